#include "app/exports/code_text.h"
#include "tests/ui/driver.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class CodeTabTest : public QObject {
    Q_OBJECT

    static void setFactor(const Driver& ui, const QString& factor) {
        ui.click("tab.blend");
        ui.choose("DestBlend", factor);
        ui.click("tab.code");
        ui.settle();
    }

private slots:
    void anEditInAnotherTabIsMarkedOnComingBack() {
        const Driver ui;
        ui.click("tab.code");
        ui.settle();
        QVERIFY(ui.text("codeListing").contains("rt.DestBlend = D3D12_BLEND_INV_SRC_ALPHA;"));
        QVERIFY(!ui.shows("markedLine"));

        setFactor(ui, "ONE");
        QCOMPARE(ui.findAll("markedLine").size(), 1);
        QCOMPARE(ui.text("markedLine"), "rt.DestBlend = D3D12_BLEND_ONE;");

        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(ui.text("markedLine"), "rt.DestBlend = D3D12_BLEND_INV_SRC_ALPHA;");

        // Another API or another scene is no change.
        ui.choose("codeApi", "OpenGL");
        ui.settle();
        QVERIFY(ui.text("codeListing").contains("glEnable(GL_BLEND);") && !ui.shows("markedLine"));
        ui.app().openFromGallery("alpha-blending");
        ui.redraw();
        QVERIFY(!ui.shows("markedLine"));
    }

    void theCopyIsTheWholeFunctionInTheRememberedApi() {
        {
            const Driver ui;
            ui.click("tab.code");
            ui.choose("codeApi", "Vulkan");
        }
        const Driver ui({1440, 900}, Driver::KeepStoredData);
        ui.click("tab.code");
        ui.click("copyCode");
        QCOMPARE(QGuiApplication::clipboard()->text(),
                 drawCodeText(ui.workbench().scene(), ui.workbench().selected(), Api::Vulkan)
                         .join(u'\n') +
                     u'\n');
    }

    void theLargeViewFollowsItsSettingsAndScrollsToTheChange() {
        const Driver ui({1024, 768});
        ui.click("tab.code");
        QCOMPARE(ui.layoutFaults(), QStringList());
        ui.click("enlargeCode");
        ui.click("largeApi.3");
        ui.click("largeGroup.0");
        ui.choose("DepthFunc", "GREATER");
        ui.settle();
        QCOMPARE(ui.text("markedLine"), "depth.depthCompareOp = VK_COMPARE_OP_GREATER;");
        QCOMPARE(ui.text("markedCount"), "Lines just changed: 1");
        const QQuickItem& listing = ui.item("codeListing");
        QVERIFY(listing.contains(listing.mapFromItem(&ui.item("markedLine"), QPointF{})));
        QCOMPARE(ui.layoutFaults(), QStringList());
        ui.key(Qt::Key_Escape);
        QVERIFY(!ui.shows("closeCode"));
    }

    void theKeyboardScrollsToTheEnd() {
        const Driver ui;
        ui.click("tab.code");
        ui.tabTo("codeListing");
        QVERIFY(!ui.text("codeListing").contains("return pipeline;"));
        ui.key(Qt::Key_Down, {}, 60);
        QVERIFY(ui.text("codeListing").contains("return pipeline;"));
    }
};

QTEST_MAIN(CodeTabTest)
#include "tst_code_tab.moc"
