#include "app/exports/export_job.h"
#include "core/quiz/from_scene.h"
#include "tests/support/program.h"
#include "tests/ui/driver.h"

#include <QDir>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class ExportSheetTest : public QObject {
    Q_OBJECT

    static void open(const Driver& ui) {
        ui.key(Qt::Key_E, Qt::ControlModifier);
        ui.settle();
    }

    static void saveAs(const Driver& ui, const QString& path) {
        ui.click("exportSave");
        ui.pickFile(path);
    }

private slots:
    void twoClicksGiveAWorksheetAndItsKey() {
        const Scratch folder;
        const Driver ui({1024, 768});
        open(ui);
        QCOMPARE(ui.item("exportPreview").property("count").toInt(), 8);
        saveAs(ui, folder.filePath("week.pdf"));
        ui.settle();
        QCOMPARE(ui.text("exportMessage"),
                 "Saved as week.pdf, with the answer key in week-answers.pdf.");
        QVERIFY(readAll(folder.filePath("week.pdf")).startsWith("%PDF"));
        QVERIFY(readAll(folder.filePath("week-answers.pdf")).startsWith("%PDF"));
        QCOMPARE(ui.layoutFaults(), QStringList());
    }

    void everyChoiceReachesTheFileAndIsKept() {
        const Scratch folder;
        const Driver ui;
        open(ui);
        for (const char* control : {"exportFormat.2", "exportTopic.1", "exportTopic.2",
                                    "exportLevel.2", "exportScene", "exportQuantity.1"})
            ui.click(control);
        ui.enter("exportTitle", "Week <5>");
        ui.enter("exportCount", "5");
        ui.enter("exportVariants", "2");
        ui.enter("exportSeed", "42");
        ui.settle();
        QVERIFY(ui.text("exportPreview").endsWith("5 The open scene Final depth"));
        saveAs(ui, folder.filePath("week.txt"));
        ui.settle();

        const ExportContents expected =
            makeExport({.format = ExportFormat::Gift,
                        .topics = {quiz::Topic::Stencil, quiz::Topic::Blending},
                        .level = 2,
                        .count = 5,
                        .variants = 2,
                        .seed = 42,
                        .ownQuestion = std::get<quiz::Question>(
                            quiz::questionFrom(ui.workbench().scene(), Quantity::Depth)),
                        .title = "Week <5>"})
                .value_or(ExportContents{});
        QCOMPARE(readAll(folder.filePath("week.txt")), expected.questions);
        QVERIFY(ui.text("exportMessage").endsWith(expected.notes.at(0)));

        ui.click("exportClose");
        open(ui);
        QCOMPARE(ui.text("exportCount"), "5");
        QVERIFY(ui.item("exportTopic.2").property("chosen").toBool());
        QVERIFY(ui.text("exportSeed") != u"42");
    }

    void cancellingByButtonOrKeyLeavesTheOldFile() {
        const Scratch folder;
        const Driver ui;
        open(ui);
        ui.enter("exportCount", "200");
        ui.enter("exportVariants", "26");
        // Each file appears once the file dialog has closed, so that the dialog asks nothing.
        saveAs(ui, folder.filePath("a.pdf"));
        const QString cancelled = folder.write("a.pdf", "old");
        QVERIFY(ui.shows("exportProgress"));
        ui.click("exportClose");
        ui.settle();
        QCOMPARE(ui.text("exportMessage"), "The export was cancelled, and no file was changed.");

        saveAs(ui, folder.filePath("b.pdf"));
        const QString closed = folder.write("b.pdf", "old");
        QVERIFY(ui.shows("exportProgress"));
        ui.key(Qt::Key_Escape);
        ui.settle();
        QCOMPARE(ui.text("exportMessage"), "The export was cancelled, and no file was changed.");
        ui.key(Qt::Key_Escape);
        QVERIFY(!ui.shows("exportSave"));
        QCOMPARE(readAll(cancelled) + readAll(closed), "oldold");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), (QStringList{"a.pdf", "b.pdf"}));
    }

    void aStrangersKeyIsReplacedOnlyAfterAsking() {
        const Scratch folder;
        const QString key = folder.write("week-answers.pdf", "old");
        const Driver ui;
        open(ui);
        saveAs(ui, folder.filePath("week.pdf"));
        ui.settle();
        QVERIFY(ui.text("exportMessage").contains("would replace week-answers.pdf"));
        QCOMPARE(readAll(key), "old");
        ui.click("exportSave");
        ui.settle();
        QVERIFY(readAll(key).startsWith("%PDF"));
    }

    void eachRefusalNamesItsCause() {
        const Scratch folder;
        const Driver ui;
        ui.key(Qt::Key_N, Qt::ControlModifier);
        open(ui);
        ui.enter("exportVariants", "27");
        QCOMPARE(ui.text("exportRefusal"), "“27” is not a whole number from 1 to 26.");
        QCOMPARE(ui.text("exportVariants"), "1");

        // The new scene has no fragment to ask about.
        ui.click("exportScene");
        QVERIFY(ui.shows("sceneProblem") && !ui.item("exportSave").isEnabled());
        ui.click("exportScene");

        QVERIFY(QDir(folder.path()).mkdir("week-answers.pdf"));
        saveAs(ui, folder.filePath("week.pdf"));
        ui.click("exportSave");
        ui.settle();
        QVERIFY(ui.text("exportMessage").contains("week-answers.pdf could not be saved"));
    }
};

QTEST_MAIN(ExportSheetTest)
#include "tst_export_sheet.moc"
