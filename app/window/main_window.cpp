#include "app/window/main_window.h"

#include "app/gpu/offscreen_gpu.h"
#include "app/models/frame/gpu_view.h"
#include "app/models/shell/app.h"
#include "app/window/icon_provider.h"

#include <QDeadlineTimer>
#include <QEventLoop>
#include <QGuiApplication>
#include <QIcon>
#include <QQmlApplicationEngine>
#include <QQmlComponent>
#include <QQuickWindow>
#include <QScreen>
#include <QThreadPool>
#include <QtQml/qqmlextensionplugin.h>

Q_IMPORT_QML_PLUGIN(FragstackPlugin)
Q_IMPORT_QML_PLUGIN(Fragstack_ModelsPlugin)

namespace fragstack {
namespace {

constexpr QSize kUsualSize(1440, 900);
constexpr QMargins kLargestFrame(8, 48, 8, 8);

} // namespace

void MainWindow::chooseGraphics() {
    const bool openGl =
        qEnvironmentVariable("QT_QUICK_BACKEND") != u"software" && hasUsableOpenGl();
    if (openGl)
        QSurfaceFormat::setDefaultFormat(requiredSurfaceFormat());
    QQuickWindow::setGraphicsApi(openGl ? QSGRendererInterface::OpenGL
                                        : QSGRendererInterface::Software);
    QGuiApplication::setWindowIcon(QPixmap::fromImage(logoImage(128)));
    QGuiApplication::setDesktopFileName("fragstack");
}

MainWindow::MainWindow() : m_engine(std::make_unique<QQmlApplicationEngine>()) {
    m_engine->addImportPath("qrc:/qt/qml");
    m_engine->addImageProvider("icon", new IconProvider);
    // Loading a component that imports the module registers its types.
    QQmlComponent importer(m_engine.get());
    importer.setData("import QtQml\nimport Fragstack.Models\nQtObject {}", {});
    m_app = m_engine->singletonInstance<App*>(qmlTypeId("Fragstack.Models", 1, 0, "App"));
    QObject::connect(m_app->preferences(), &Preferences::languageChanged, m_engine.get(),
                     &QQmlEngine::retranslate);
}

MainWindow::~MainWindow() {
    m_engine.reset();
    QThreadPool::globalInstance()->waitForDone();
}

QQuickWindow* MainWindow::open(QSize size) {
    // A title bar's height is not known before the window shows. Where the usual size might not fit
    // with one, the window manager does the fitting.
    const QSize room = QGuiApplication::primaryScreen()->availableSize().shrunkBy(kLargestFrame);
    const bool maximised = size.isEmpty() && kUsualSize.boundedTo(room) != kUsualSize;
    if (size.isEmpty())
        size = kUsualSize.boundedTo(room);
    m_engine->setInitialProperties(
        {{"width", size.width()},
         {"height", size.height()},
         {"visibilityBefore", maximised ? QWindow::Maximized : QWindow::Windowed}});
    m_engine->load(QUrl("qrc:/qt/qml/Fragstack/Main.qml"));
    m_window = qobject_cast<QQuickWindow*>(m_engine->rootObjects().value(0));
    return m_window;
}

void MainWindow::settle() const {
    constexpr int kQuietMilliseconds = 60;
    const QDeadlineTimer deadline(60'000);
    // Asking for a frame makes sure that pending layouts and jobs are seen through.
    bool drawn = false;
    bool moved = true;
    QEventLoop loop;
    QObject::connect(m_window, &QQuickWindow::afterAnimating, &loop, [&] { moved = true; });
    QObject::connect(m_window, &QQuickWindow::frameSwapped, &loop, [&] { drawn = true; });
    m_window->update();
    while (!deadline.hasExpired() &&
           (std::exchange(moved, false) || !drawn || !framesSettled(*m_window->contentItem()) ||
            QThreadPool::globalInstance()->activeThreadCount() > 0)) {
        QTimer::singleShot(kQuietMilliseconds, &loop, &QEventLoop::quit);
        loop.exec();
    }
}

} // namespace fragstack
