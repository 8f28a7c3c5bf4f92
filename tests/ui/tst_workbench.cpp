#include "tests/ui/driver.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class WorkbenchTest : public QObject {
    Q_OBJECT

    /// The middle of the followed pixel, (32, 24) of 64 × 48.
    static QPoint followedPixel(const Driver& ui) {
        return ui.reach("view.color", {32.5 / 64, 24.5 / 48});
    }

    static bool isAbout(const QColor& color, int red, int green, int blue) {
        return std::abs(color.red() - red) <= 1 && std::abs(color.green() - green) <= 1 &&
               std::abs(color.blue() - blue) <= 1;
    }

    static QStringList order(const Driver& ui) {
        QStringList names;
        for (const Draw& draw : ui.workbench().scene().draws)
            names << toQString(draw.name);
        return names;
    }

    static void dragCard(const Driver& ui, int from, int to) {
        ui.drag(ui.reach(QString("fragment.%1").arg(from)),
                ui.reach(QString("fragment.%1").arg(to)));
    }

private slots:
    void aStudentBuildsThePracticeAndStepsThroughIt() {
        Driver ui;
        ui.key(Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(ui.text("finalColor"), "(0, 0, 0, 1)");

        const QList<QStringList> fragments{{"1", "0", "0", "0.5", "0.2"},
                                           {"0", "1", "1", "1/2", ".4"},
                                           {"0", "0", "1", "1", "0,6"},
                                           {"1", "0", "1", "50%", "0.8"}};
        for (const QStringList& numbers : fragments) {
            ui.click("add");
            const QStringList fields{"color.0", "color.1", "color.2", "alpha.0", "depth.0"};
            for (int i = 0; i < fields.size(); ++i)
                ui.enter(fields[i], numbers[i]);
        }
        ui.choose("blendPreset", "Alpha blend");
        QCOMPARE(ui.text("stateMenu"), "“A”, shared by 4");
        ui.click("sort");
        ui.click("sort.2");
        QCOMPARE(order(ui), QStringList({"f3", "f4", "f2", "f1"}));

        // f3 takes four steps; f4 is covered, and then fails.
        ui.click("toStart");
        QVERIFY(isAbout(ui.colorAt(followedPixel(ui)), 0, 0, 0));
        for (int step = 0; step < 6; ++step)
            ui.click("forward");
        QCOMPARE(ui.text("headline"), "f4 lies behind the stored depth, so it is hidden.");
        QVERIFY2(ui.text("stepTable").endsWith("0.8 < 0.6 false"),
                 qPrintable(ui.text("stepTable")));
        QCOMPARE(ui.text("stage.2"), "Depth 0.8 < 0.6 is false");
        QVERIFY(isAbout(ui.colorAt(followedPixel(ui)), 0, 0, 255));

        ui.key(Qt::Key_Right, {}, 3);
        QVERIFY2(ui.text("stepTable").contains("G 1 × 0.5 + 0 × 0.5 = 0.5 B 1 × 0.5 + 1 × 0.5 = 1"),
                 qPrintable(ui.text("stepTable")));
        QCOMPARE(ui.text("historyRow.3/colorAfter"), "(0, 0.5, 1, 1)");
        QCOMPARE(ui.text("historyRow.4/colorAfter"), "?");
        QVERIFY(isAbout(ui.colorAt(followedPixel(ui)), 0, 128, 255));
        QCOMPARE(ui.text("readBack"), "Read back from the GPU: (0, 0.5, 1, 1)");

        ui.key(Qt::Key_End);
        QCOMPARE(ui.text("historyRow.4/colorAfter"), "(0.5, 0.25, 0.5, 1)");
        QVERIFY(isAbout(ui.colorAt(followedPixel(ui)), 128, 64, 128));
        QCOMPARE(ui.text("readBack"), "Read back from the GPU: (0.5, 0.25, 0.5, 1)");
        QCOMPARE(ui.text("agreement"), "GPU agrees");
    }

    void draggingIntoFrontToBackOrderHidesAllButTheNearest() {
        Driver ui;
        dragCard(ui, 3, 0);
        dragCard(ui, 3, 1);
        QCOMPARE(order(ui), QStringList({"f1", "f2", "f3", "f4"}));
        QCOMPARE(ui.text("finalColor"), "(0.5, 0, 0, 1)");
        QVERIFY(isAbout(ui.colorAt(followedPixel(ui)), 128, 0, 0));

        // Each drag passed several places, and is one step to undo.
        ui.key(Qt::Key_Z, Qt::ControlModifier, 2);
        QCOMPARE(order(ui), QStringList({"f3", "f4", "f2", "f1"}));
        QVERIFY(!ui.workbench().canUndo());
        ui.click("redo");
        QCOMPARE(order(ui), QStringList({"f1", "f3", "f4", "f2"}));
    }

    void fragmentsAreDuplicatedRenamedAndDeleted() {
        Driver ui;
        ui.click("fragment.0");
        ui.key(Qt::Key_D, Qt::ControlModifier);
        ui.key(Qt::Key_F2);
        ui.type("<b>wall %2");
        ui.key(Qt::Key_Return);
        QCOMPARE(order(ui), QStringList({"f3", "<b>wall %2", "f4", "f2", "f1"}));
        ui.click("fragment.1");
        QCOMPARE(ui.text("headline"),
                 "<b>wall %2 ties with the stored depth, and a tie fails LESS.");
        ui.key(Qt::Key_Delete);
        QCOMPARE(order(ui), QStringList({"f3", "f4", "f2", "f1"}));
        ui.click("shuffle");
        QVERIFY(order(ui) != QStringList({"f3", "f4", "f2", "f1"}));
    }

    void slidersPanesAndThePickerChangeTheSelectedFragment() {
        Driver ui;
        const auto f2 = [&] { return ui.workbench().scene().draws[2]; };
        ui.drag(ui.reach("alpha.slider"), ui.reach("alpha.slider", {0.99, 0.5}));
        QCOMPARE(f2().mainColor()[kAlpha], 1.0F);
        ui.click("color.picker");
        ui.click("pick.#ffff00");
        QCOMPARE(ui.text("historyRow.3/colorAfter"), "(1, 1, 0, 1)");

        // f2's pane goes from 0.4 to where f4 stands, behind f3.
        ui.drag(ui.reach("pane.f2"), ui.reach("pane.f4"));
        QCOMPARE(f2().depth, 0.8F);
        QCOMPARE(ui.text("finalColor"), "(0.5, 0, 0.5, 1)");
        ui.key(Qt::Key_Z, Qt::ControlModifier, 3);
        QVERIFY(!ui.app().files()->modified());
    }

    void halfTypedTextStaysWithItsFragment() {
        const Driver ui;
        ui.click("alpha.0");
        ui.type("0.3");
        ui.click("historyRow.4");
        QCOMPARE(ui.scene().draws[2].mainColor()[kAlpha], 0.3F);
        QCOMPARE(ui.text("alpha.0"), "0.5");
    }

    void aSplitStateChangesOnlyItsFragment() {
        Driver ui;
        ui.click("fragment.0");
        ui.click("stateMenu");
        ui.click("splitState");
        ui.click("tab.depth");
        ui.click("DepthWriteMask");
        // f3 leaves no depth, so f4 blends as well.
        QCOMPARE(ui.text("finalColor"), "(0.625, 0.25, 0.5, 1)");
        ui.click("stateMenu");
        ui.click("useState.over");
        QCOMPARE(ui.text("finalColor"), "(0.5, 0.25, 0.5, 1)");
        QCOMPARE(ui.workbench().scene().states.size(), 1U);
    }

    void stagesRowsAndPlayJumpToSteps() {
        Driver ui;
        ui.click("stage.2");
        QCOMPARE(ui.text("headline"), "f2 is nearer than the stored depth, so it passes.");
        ui.click("historyRow.1");
        QCOMPARE(ui.text("stepPosition"), "f3 · step 5 of 15");
        ui.click("stepSlider", {0.99, 0.5});
        QCOMPARE(ui.workbench().step(), 14);
        ui.click("play");
        QTRY_VERIFY_WITH_TIMEOUT(ui.workbench().step() > 0 && ui.workbench().step() < 14, 60'000);
    }

    void anInvalidStateIsExplainedBesideItsControlAndLosesNothing() {
        Driver ui;
        ui.choose("SrcBlendAlpha", "SRC_COLOR");
        QVERIFY(ui.text("SrcBlendAlpha.issue").contains("colour factor"));
        QCOMPARE(ui.text("fragment.0/status"), "invalid");
        QCOMPARE(ui.text("finalColor"), "(0, 0, 0, 1)");
        ui.choose("SrcBlendAlpha", "ONE");
        QVERIFY(!ui.shows("SrcBlendAlpha.issue"));
        QCOMPARE(ui.text("finalColor"), "(0.5, 0.25, 0.5, 1)");

        ui.enter("alpha.0", "half");
        QCOMPARE(ui.text("alpha.issue"), "“half” is not a number.");
        QCOMPARE(ui.text("alpha.0"), "0.5");
        ui.enter("color.0", "255");
        QVERIFY(ui.text("color.issue").contains("divide by 255"));
    }
};

QTEST_MAIN(WorkbenchTest)
#include "tst_workbench.moc"
