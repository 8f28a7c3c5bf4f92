#pragma once

#include <QSize>

#include <memory>

class QQmlApplicationEngine;
class QQuickWindow;

namespace fragstack {

class App;

/// The app's window, as the program and the interface tests open it.
class MainWindow {
public:
    /// Chooses OpenGL, or Qt Quick's software back end where there is none. Call it once, first.
    static void chooseGraphics();

    MainWindow();
    ~MainWindow();

    /// There before the window is, so that the first frame already shows the right scene.
    App& app() const { return *m_app; }
    /// An empty size suits the screen. Returns null if the interface cannot be loaded.
    QQuickWindow* open(QSize size);
    /// Runs the event loop until the frames are checked and nothing moves, for at most a minute.
    void settle() const;

private:
    std::unique_ptr<QQmlApplicationEngine> m_engine;
    App* m_app = nullptr;
    QQuickWindow* m_window = nullptr;
};

} // namespace fragstack
