#include "app/models/frame/frame_canvas.h"
#include "tests/support/program.h"
#include "tests/ui/driver.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class FrameTest : public QObject {
    Q_OBJECT

    /// A point of the practice's 64 × 48 frame.
    static QPoint at(const Driver& ui, double x, double y, const QString& view = "view.color") {
        return ui.reach(view, {x / 64, y / 48});
    }
    static FrameCanvas& canvas(const Driver& ui, const QString& view) {
        return static_cast<FrameCanvas&>(ui.item(view + "/canvas"));
    }

private slots:
    void aClickFollowsAnotherPixelAndIsNoEdit() {
        Driver ui;
        ui.click("view.color", {50.5 / 64, 10.5 / 48});
        QVERIFY(ui.scene().probePixel() == (Pixel{50, 10}));
        QCOMPARE(ui.text("finalColor"), "(0.5, 0, 0.5, 1)");
        ui.key(Qt::Key_Down, {}, 10);
        QCOMPARE(ui.text("finalColor"), "(0, 0, 1, 1)");
        QVERIFY(!ui.app().files()->modified());
    }

    void figuresAreMovedResizedAndAdded() {
        Driver ui;
        const auto f2 = [&] { return std::get<Rect>(ui.scene().draws[2].figure); };
        ui.drag(at(ui, 12, 30), at(ui, 8, 35));
        QVERIFY(f2() == (Rect{5, 18, 32, 24}));
        ui.drag(at(ui, 37, 42), at(ui, 20, 30));
        QVERIFY(f2() == (Rect{5, 18, 15, 12}));
        ui.key(Qt::Key_Right, Qt::ShiftModifier);
        ui.key(Qt::Key_Down, Qt::ControlModifier);
        QVERIFY(f2() == (Rect{6, 18, 15, 13}));

        ui.click("tool.triangle");
        ui.drag(at(ui, 2, 2), at(ui, 22, 12));
        const float z = ui.scene().draws.at(4).depth;
        QVERIFY(std::get<TriangleList>(ui.scene().draws[4].figure) ==
                (TriangleList{{{{12, 2, z}, {22, 12, z}, {2, 12, z}}}}));
        ui.click("tool.rectangle");
        ui.drag(at(ui, 60, 40), at(ui, 50, 46));
        QVERIFY(std::get<Rect>(ui.scene().draws.at(5).figure) == (Rect{50, 40, 10, 6}));
        ui.key(Qt::Key_Z, Qt::ControlModifier, 2);
        QCOMPARE(ui.scene().drawCount(), 4);
    }

    void paintedStencilLetsFragmentsThrough() {
        Driver ui;
        ui.click("tab.stencil");
        ui.choose("stencilPreset", "Only where 1");
        QCOMPARE(ui.text("finalColor"), "(0, 0, 0, 1)");
        ui.click("tool.paint");
        ui.drag(at(ui, 10.5, 24.5, "view.stencil"), at(ui, 50.5, 24.5, "view.stencil"));
        QCOMPARE(ui.text("finalColor"), "(0.5, 0.25, 0.5, 1)");
        ui.settle();
        QCOMPARE(ui.text("agreement"), "GPU agrees");
        QCOMPARE(canvas(ui, "view.stencil").cellText(20, 24), QStringList{"1"});
        QCOMPARE(canvas(ui, "view.stencil").cellText(20, 5), QStringList{"0"});
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(ui.scene().framebuffer.stencilPatches().empty());
    }

    void viewsStandSideBySideAndShareTheirZoom() {
        Driver ui;
        ui.key(Qt::Key_End);
        ui.click("largeFrame");
        for (const char* view : {"alpha", "depth", "overdraw", "rejected"})
            ui.click(QString("show.") + view);
        ui.settle();
        QCOMPARE(canvas(ui, "view.color").cellText(32, 24), QStringList({"0.5", "0.25", "0.5"}));
        QCOMPARE(canvas(ui, "view.alpha").cellText(32, 24), QStringList{"1"});
        QCOMPARE(canvas(ui, "view.depth").cellText(32, 24), QStringList{"0.2"});
        QCOMPARE(canvas(ui, "view.overdraw").cellText(32, 24), QStringList{"3"});
        QCOMPARE(canvas(ui, "view.rejected").cellText(32, 24), QStringList{"1"});

        ui.wheel(ui.reach("view.color"), 6);
        const QRectF zoomed = canvas(ui, "view.depth").area();
        QVERIFY(zoomed.width() > 4 * ui.item("view.depth").width());
        ui.drag(ui.reach("view.color"), ui.reach("view.color") + QPoint(30, 0), Qt::RightButton);
        QVERIFY(std::abs(canvas(ui, "view.depth").area().x() - zoomed.x() - 30) < 1.5);
    }

    void twoOrdersAreComparedPixelByPixel() {
        Driver ui;
        ui.key(Qt::Key_F, Qt::ControlModifier);
        ui.click("compare");
        ui.click("compare.pin");
        ui.settle();
        QVERIFY(ui.text("framePanel").contains("Pixels that differ: 0"));
        // f1 and f2 overlap in 21 × 15 pixels.
        ui.drag(ui.reach("fragment.3"), ui.reach("fragment.2"));
        ui.settle();
        QVERIFY2(ui.text("framePanel").contains("Pixels that differ: 315"),
                 qPrintable(ui.text("framePanel")));
        ui.click("stopComparing");
        QVERIFY(!ui.shows("pinnedView"));
    }

    void theReversedOrderFollowsEdits() {
        const Driver ui;
        ui.key(Qt::Key_F, Qt::ControlModifier);
        ui.click("compare");
        ui.click("compare.reversed");
        // With one fragment left, no order can differ from another.
        ui.click("fragment.0");
        ui.key(Qt::Key_Delete, {}, 3);
        ui.settle();
        QCOMPARE(ui.scene().drawCount(), 1);
        QVERIFY2(ui.text("framePanel").contains("Pixels that differ: 0"),
                 qPrintable(ui.text("framePanel")));
    }

    void aNewScenePutsTheBrushAway() {
        const Driver ui;
        ui.click("tool.paint");
        ui.key(Qt::Key_N, Qt::ControlModifier);
        ui.click("view.color", {50.5 / 64, 10.5 / 48});
        QVERIFY(ui.scene().probePixel() == (Pixel{50, 10}) && !ui.app().files()->modified());
    }

    void aContactAppliesItsFactors() {
        Driver ui;
        ui.click("contactSheet");
        ui.settle();
        ui.click("contact.11");
        QCOMPARE(ui.text("SrcBlend") + ui.text("DestBlend"), "ONEONE");
        QCOMPARE(ui.text("historyRow.3/colorAfter"), "(0, 1, 1, 1)");
    }

    void samplesAreFollowedOneByOne() {
        Driver ui;
        ui.key(Qt::Key_End);
        ui.click("sceneSettings");
        ui.choose("samples", "4");
        ui.choose("targets", "2");
        ui.choose("slotChoice", "Target 1");
        ui.choose("format", "R8G8B8A8_UNORM");
        ui.click("closeScene");
        ui.click("tab.more");
        ui.click("SampleMask.bit2");
        // Three samples hold (128, 64, 128), and one is black.
        QCOMPARE(ui.text("finalColor"), "(0.3765, 0.1882, 0.3765, 1)");
        ui.click("sidePanel/sample.2");
        QCOMPARE(ui.text("historyRow.4/happened"), "masked");
        ui.settle();
        QCOMPARE(ui.text("readBack"), "Read back from the GPU: (0, 0, 0, 1)");
    }

    void aGallerySceneOrbitsAndStillTracesAnyPixel() {
        Driver ui;
        ui.click("page.gallery");
        ui.click("gallery.glass-sorted");
        const float yaw = ui.scene().camera.yaw;
        ui.drag(ui.reach("view.color"), ui.reach("view.color") + QPoint(60, 0));
        QVERIFY(ui.scene().camera.yaw < yaw - 5);
        ui.click("view.color", {0.45, 0.6});
        ui.settle();
        QCOMPARE(ui.text("agreement"), "GPU agrees");
        QVERIFY(std::ranges::count(ui.workbench().analysis()->trace.fragments, 1U,
                                   &FragmentTrace::rasterCoverage) >= 2);
        ui.click("agreement");
        QVERIFY(ui.text("agreementDetails").contains("\n0 of "));
    }

    void whatTheGpuCannotRunIsShownAsTheCpusPicture() {
        Driver ui;
        const Scratch folder;
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(folder.write(
            "s.json",
            R"({"size": [400, 300], "samples": 4, "targets": [{"format": "R8G8B8A8_UINT"}],
            "draws": [{"color": [0, 255, 0, 1], "state": {"BlendState": {"AlphaToCoverageEnable": true}}}]})"))});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop({300, 300}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QGuiApplication::sendEvent(&ui.window(), &enter);
        QGuiApplication::sendEvent(&ui.window(), &drop);
        ui.redraw();
        QCOMPARE(ui.colorAt(ui.reach("view.color", {0.2, 0.2})), QColor(Qt::green));
        QVERIFY(ui.text("framePanel").startsWith("Drawn by the CPU CPU picture"));
        QVERIFY(ui.text("readBack").contains("alpha-to-coverage"));
    }

    void panelsAreCopiedAsPictures() {
        Driver ui;
        for (const char* button : {"framePicture", "stepPicture", "historyPicture"}) {
            QGuiApplication::clipboard()->clear();
            ui.click(button);
            ui.click("copyPicture");
            QTRY_VERIFY_WITH_TIMEOUT(!QGuiApplication::clipboard()->image().isNull(), 60'000);
            // Each shows the pixel after f2.
            const QImage picture =
                QGuiApplication::clipboard()->image().convertToFormat(QImage::Format_RGB32);
            const auto* pixels = reinterpret_cast<const QRgb*>(picture.constBits());
            const auto isAzure = [](QRgb pixel) {
                return pixel == qRgb(0, 128, 255) || pixel == qRgb(0, 127, 255);
            };
            QVERIFY2(std::count_if(pixels, pixels + picture.width() * picture.height(), isAzure) >
                         200,
                     button);
        }
    }
};

QTEST_MAIN(FrameTest)
#include "tst_frame.moc"
