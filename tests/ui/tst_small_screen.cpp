#include "tests/ui/driver.h"

#include <QScreen>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

// On a laptop's desktop, with a window manager that adds a title bar.
class SmallScreenTest : public QObject {
    Q_OBJECT

    static bool fitsTheScreen(const QQuickWindow& window) {
        return window.frameMargins().top() > 0 &&
               window.screen()->availableGeometry().contains(window.frameGeometry());
    }

private slots:
    void theWindowOpensWithinTheScreen() {
        const Driver ui(QSize{});
        QTRY_COMPARE(ui.window().visibility(), QWindow::Maximized);
        QTRY_VERIFY(fitsTheScreen(ui.window()));
        ui.settle();
        QCOMPARE(ui.layoutFaults(), QStringList());

        ui.window().showNormal();
        QTRY_VERIFY(ui.window().width() < ui.window().screen()->size().width());
        QTRY_VERIFY(fitsTheScreen(ui.window()));
    }

    void itIsWithinTheScreenAfterStartingInPresenterMode() {
        const Driver ui(QSize{}, Driver::Fresh, [](App& app) { app.setPresenting(true); });
        QTRY_COMPARE(ui.window().size(), ui.window().screen()->size());
        ui.key(Qt::Key_Escape);
        QTRY_COMPARE(ui.window().visibility(), QWindow::Maximized);
        QTRY_VERIFY(fitsTheScreen(ui.window()));
    }
};

QTEST_MAIN(SmallScreenTest)
#include "tst_small_screen.moc"
