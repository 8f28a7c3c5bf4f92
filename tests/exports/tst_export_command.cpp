#include "app/exports/export_job.h"
#include "tests/support/program.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class ExportCommandTest : public QObject {
    Q_OBJECT

private slots:
    void moodleFormatsGoToStandardOutputAndTheirNotesDoNot() {
        for (const ExportFormat format : {ExportFormat::Moodle, ExportFormat::Gift}) {
            const ProgramRun run = runProgram(
                {"quiz", "--format", format == ExportFormat::Gift ? "gift" : "moodle", "--topic",
                 "Transparency, depth", "--level", "2", "--count", "12", "--variants", "2",
                 "--seed", "7", "--title", "Week 5", "--names", "opengl"});
            const ExportContents expected =
                makeExport({.format = format,
                            .topics = {quiz::Topic::Transparency, quiz::Topic::Depth},
                            .level = 2,
                            .count = 12,
                            .variants = 2,
                            .seed = 7,
                            .title = "Week 5",
                            .wording = {Vocabulary::OpenGL}})
                    .value_or(ExportContents{});
            QCOMPARE(run.status, 0);
            QCOMPARE(run.out.toUtf8().trimmed(), expected.questions.trimmed());
            QVERIFY(run.out.contains("ONE_MINUS_SRC_ALPHA"));
            QCOMPARE(run.err.trimmed(), expected.notes.at(0));
        }
    }

    void aWorksheetNeedsNoDisplayAndGetsAKey() {
        const Scratch folder;
        const ProgramRun run =
            runProgram({"quiz", "--format", "pdf", "--count", "2", "--paper", "letter", "--scene",
                        sourcePath("app/gallery/scenes/shadow.json"), "--asks", "stencil", "-o",
                        folder.filePath("week.pdf")});
        QCOMPARE(run.status, 0);
        QVERIFY(run.out.isEmpty() && run.err.contains("week-answers.pdf"));
        QVERIFY(readAll(folder.filePath("week.pdf")).startsWith("%PDF"));
        QVERIFY(readAll(folder.filePath("week-answers.pdf")).startsWith("%PDF"));
    }

    void aRefusalNamesItsCauseAndLeavesTheFileAlone() {
        const Scratch folder;
        const QString path = folder.write("old.xml", "old");
        const std::tuple<QStringList, int, const char*> cases[] = {
            {{"--topic", "depth,fog"}, 2, "fog"},
            {{"--variants", "27"}, 2, "26"},
            {{"--paper", "a5"}, 2, "letter"},
            {{"--asks", "depth"}, 2, "--scene"},
            {{"--scene", folder.write("empty.json", "{}")}, 1, "empty.json"}};
        for (const auto& [options, status, cause] : cases) {
            const ProgramRun run =
                runProgram(QStringList{"quiz", "--format", "moodle", "-o", path} + options);
            QCOMPARE(run.status, status);
            QVERIFY2(run.err.contains(cause), qPrintable(run.err));
            QCOMPARE(readAll(path), "old");
        }
        QCOMPARE(runProgram({"quiz", "--format", "pdf"}).status, 2);
        QCOMPARE(
            runProgram({"quiz", "--format", "pdf", "-o", folder.filePath("no/such.pdf")}).status,
            1);
    }
};

QTEST_GUILESS_MAIN(ExportCommandTest)
#include "tst_export_command.moc"
