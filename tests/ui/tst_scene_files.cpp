#include "tests/support/program.h"
#include "tests/support/says.h"
#include "tests/ui/driver.h"

using namespace fragstack;
using namespace fragstack::test;

class SceneFilesTest : public QObject {
    Q_OBJECT

private slots:
    void unsavedWorkIsGuardedAndSaved() {
        Driver ui;
        const Scratch folder;
        const QString path = folder.filePath("งาน 1.json");
        ui.enter("depth.0", "0.7");
        ui.key(Qt::Key_N, Qt::ControlModifier);
        ui.click("unsaved.cancel");
        QCOMPARE(ui.workbench().scene().drawCount(), 4);

        ui.key(Qt::Key_N, Qt::ControlModifier);
        ui.click("unsaved.save");
        ui.pickFile(path);
        QCOMPARE(ui.workbench().scene().drawCount(), 0);

        ui.click("mainMenu");
        ui.click("recent.0");
        QCOMPARE(ui.workbench().scene().draws.at(2).depth, 0.7F);
        ui.enter("depth.0", "0.1");
        ui.window().close();
        ui.redraw();
        QVERIFY(ui.shows("unsaved.discard"));
    }

    void aNameWithoutItsSuffixReplacesNothingUnasked() {
        const Driver ui;
        const Scratch folder;
        const QString taken = folder.write("lab1.json", "earlier work");
        const auto saveAs = [&](const QString& name) {
            ui.key(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
            ui.pickFile(folder.filePath(name));
        };
        saveAs("lab1");
        QVERIFY(ui.text("replaceQuestion").contains("lab1.json"));
        ui.key(Qt::Key_Escape);
        saveAs("lab1");
        ui.click("replace.no");
        ui.pickFile(folder.filePath("lab1.2"));
        QVERIFY(readAll(folder.filePath("lab1.2.json")).contains("draws"));
        QCOMPARE(readAll(taken), "earlier work");

        saveAs("lab1");
        ui.click("replace.yes");
        QVERIFY(readAll(taken).contains("draws"));
    }

    void theFileDialogIsModalToTheWindowAlone() {
        const Driver ui;
        ui.key(Qt::Key_O, Qt::ControlModifier);
        // macOS shows no panel for one that is modal to the application.
        const QWindow* dialog = QGuiApplication::modalWindow();
        QVERIFY(dialog);
        QCOMPARE(dialog->modality(), Qt::WindowModal);
        QCOMPARE(dialog->transientParent(), &ui.window());
        ui.pickFile(sourcePath("app/gallery/scenes/wipe.json"));
    }

    void aBadFileNamesItsLineAndLeavesTheScene() {
        Driver ui;
        const Scratch folder;
        ui.key(Qt::Key_O, Qt::ControlModifier);
        ui.pickFile(folder.write("bad.json", "{\n\"draws\": [\n{\"colr\": [1, 0, 0]}]}"));
        QVERIFY2(ui.text("failure").endsWith("bad.json:3: error: draws[0].colr: There is no member "
                                             "“colr” here. Did you mean “color”?"),
                 qPrintable(ui.text("failure")));
        QVERIFY(!ui.shows("openToMend"));
        ui.click("dismiss");
        QCOMPARE(ui.text("finalColor"), "(0.5, 0.25, 0.5, 1)");

        // A state that Direct3D rejects can still be opened, so that a saved mistake is not lost.
        ui.key(Qt::Key_O, Qt::ControlModifier);
        ui.pickFile(folder.write("invalid.json",
                                 R"({"draws": [{"state": {"Viewport": {"MaxDepth": 2}}}]})"));
        ui.click("openToMend");
        ui.click("tab.more");
        QVERIFY(ui.text("MaxDepth.issue").contains("between 0 and 1"));
    }

    void reopeningTheOpenFileShowsWhatWasJustSaved() {
        const Driver ui;
        const Scratch folder;
        const QString path = folder.write("a.json", R"({"draws": [{"depth": 0.5}]})");
        ui.key(Qt::Key_O, Qt::ControlModifier);
        ui.pickFile(path);
        ui.enter("depth.0", "0.25");
        ui.key(Qt::Key_O, Qt::ControlModifier);
        ui.pickFile(path);
        ui.click("unsaved.save");
        QCOMPARE(ui.scene().draws.at(0).depth, 0.25F);
    }

    void anotherProgramsChangesAreNotOverwritten() {
        const Driver ui;
        const Scratch folder;
        const QString path = folder.write("a.json", R"({"draws": [{}]})");
        ui.key(Qt::Key_O, Qt::ControlModifier);
        ui.pickFile(path);
        ui.enter("depth.0", "0.25");
        const QByteArray theirs = R"({"title": "from the editor"})";
        folder.write("a.json", theirs);
        ui.key(Qt::Key_S, Qt::ControlModifier);
        VERIFY_SAYS(ui.text("notice"), "Another program has changed a.json");
        ui.pickFile(folder.filePath("mine.json"));
        QCOMPARE(readAll(path), theirs);
        QVERIFY(readAll(folder.filePath("mine.json")).contains("0.25"));
    }

    void closingAsksAboutAHalfTypedValue() {
        const Driver ui;
        ui.click("depth.0");
        ui.type("0.7");
        ui.window().close();
        ui.redraw();
        QVERIFY(ui.shows("unsaved.discard"));
        QCOMPARE(ui.scene().draws.at(2).depth, 0.7F);
    }

    void savingWorksWhileTheScenesSettingsAreOpen() {
        const Driver ui;
        const Scratch folder;
        const QString path = folder.write("a.json", "{}");
        ui.key(Qt::Key_O, Qt::ControlModifier);
        ui.pickFile(path);
        ui.click("sceneSettings");
        ui.click("sceneTitle");
        ui.type("Week 5");
        ui.key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(readAll(path).contains("Week 5"));
        ui.key(Qt::Key_Escape);
        QVERIFY(!ui.shows("sceneTitle"));
    }
};

QTEST_MAIN(SceneFilesTest)
#include "tst_scene_files.moc"
