#include "app/gallery/gallery.h"
#include "tests/ui/driver.h"

#include <QScreen>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

// Under a real window manager, which resizes the window in several steps and at its own pace.
class ManagedWindowTest : public QObject {
    Q_OBJECT

    static QRectF placeOf(const Driver& ui, const QString& name) {
        const QQuickItem& item = ui.item(name);
        return item.mapRectToScene(item.boundingRect());
    }

    static double areaOf(const Driver& ui, const QString& name) {
        return placeOf(ui, name).width() * placeOf(ui, name).height();
    }

    /// The picture and the numbers are both there, whole, and the page reaches the window's foot.
    static void checkPage(const Driver& ui, const QString& lowest) {
        ui.redraw();
        QCOMPARE(ui.layoutFaults().join("; "), QString());
        const QRectF window({}, ui.window().size());
        for (const QString& name : {QString("view.color"), QString("stepCard"), lowest})
            QVERIFY2(window.contains(placeOf(ui, name)), qPrintable(name));
        QVERIFY(placeOf(ui, lowest).bottom() > 0.94 * window.height());
    }

private slots:
    void everyGallerySceneSurvivesPresenting() {
        const Driver ui({1000, 680});
        QQuickWindow& window = ui.window();
        const QSize screen = window.screen()->size();
        for (const GalleryEntry& entry : galleryEntries()) {
            qInfo("%s", qPrintable(entry.id));
            window.showMaximized();
            QTRY_COMPARE(window.width(), screen.width());
            ui.app().openFromGallery(entry.id);
            checkPage(ui, "stepSlider");

            ui.key(Qt::Key_F5);
            QTRY_COMPARE(window.size(), screen);
            ui.key(Qt::Key_PageDown);
            checkPage(ui, "pixelNumbers");
            if (ui.scene().hasMeshes())
                QVERIFY(areaOf(ui, "view.color") > areaOf(ui, "stepCard"));
            ui.keepPicture(QString("presenting-%1-%2").arg(screen.width()).arg(entry.id));

            ui.key(Qt::Key_Escape);
            QTRY_VERIFY(window.height() < screen.height());
            QTRY_COMPARE(window.visibility(), QWindow::Maximized);
            checkPage(ui, "stepSlider");
            ui.keepPicture(QString("workbench-%1-%2").arg(screen.width()).arg(entry.id));

            window.showNormal();
            QTRY_VERIFY(window.width() < screen.width());
            const QSize other(window.width() == 1000 ? 1100 : 1000, 680);
            window.resize(other);
            QTRY_COMPARE(window.size(), other);
            checkPage(ui, "stepSlider");
            if (QTest::currentTestFailed())
                return;
        }
    }
};

QTEST_MAIN(ManagedWindowTest)
#include "tst_managed_window.moc"
