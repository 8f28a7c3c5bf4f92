#pragma once

#include "app/models/shell/app.h"
#include "app/window/main_window.h"

#include <QQuickItem>
#include <QQuickWindow>

namespace fragstack::test {

/// Opens the real window with fresh settings, and uses it as a person would.
/// Any warning fails the test. A control that is missing or out of reach throws, which fails it
/// too.
class Driver {
public:
    enum Start : std::uint8_t { Fresh, KeepStoredData };

    explicit Driver(QSize size = {1440, 900}, Start start = Fresh,
                    const std::function<void(App&)>& beforeOpening = {});
    ~Driver();

    App& app() const { return m_main->app(); }
    Session& workbench() const { return *app().workbench(); }
    const Scene& scene() const { return workbench().scene(); }
    QQuickWindow& window() const { return *m_window; }

    /// A visible item by its objectName. "a/b" is a b somewhere inside an a.
    QQuickItem* find(const QString& path) const;
    QQuickItem& item(const QString& path) const;
    bool shows(const QString& path) const { return find(path) != nullptr; }
    QList<QQuickItem*> findAll(const QString& name) const;
    /// Its own text, or else all the text inside it, joined by spaces.
    QString text(const QString& path) const;
    /// All visible text in the window.
    QString allText() const;

    /// Turns the wheel until the item is in view, and returns a point of it in the window.
    /// `at` is a share of the item's size.
    QPoint reach(const QString& path, QPointF at = {0.5, 0.5}) const;
    void click(const QString& path, QPointF at = {0.5, 0.5}) const;
    void drag(QPoint from, QPoint to, Qt::MouseButton button = Qt::LeftButton) const;
    void wheel(QPoint at, int notches, Qt::KeyboardModifiers modifiers = {}) const;
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}, int times = 1) const;
    /// Types into whatever has the focus. Text beyond ASCII comes as an input method sends it.
    void type(const QString& text) const;
    /// Clicks a field, replaces its text and presses Enter.
    void enter(const QString& path, const QString& text) const;
    /// Opens a drop-down list and clicks an option.
    void choose(const QString& path, const QString& option) const;
    /// Presses Tab until the item has the focus.
    void tabTo(const QString& name) const;
    /// Types a path into the open file dialog, and presses Enter.
    void pickFile(const QString& path) const;

    /// Waits for layouts and the next frame. Every action above ends with it.
    void redraw() const;
    /// Also waits for the GPU's answers and all background work.
    void settle() const { m_main->settle(); }
    QColor colorAt(QPoint point) const;
    /// Saves the settled window as NAME.png, if FRAGSTACK_PICTURES names a folder.
    void keepPicture(const QString& name) const;
    /// Visible text that is cut, overlaps, leaves the window or its panel, has no glyph, or shows
    /// Markdown marks.
    QStringList layoutFaults() const;

private:
    std::unique_ptr<MainWindow> m_main;
    QQuickWindow* m_window = nullptr;
};

} // namespace fragstack::test
