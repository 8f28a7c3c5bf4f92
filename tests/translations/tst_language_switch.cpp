#include "app/text/language.h"
#include "tests/ui/driver.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class LanguageSwitchTest : public QObject {
    Q_OBJECT

private slots:
    void aSwitchOfLanguageKeepsTheSceneAndTheStep() {
        const Driver ui;
        ui.enter("color.0", "０。２５");
        ui.enter("depth.0", "๐.๓");
        const QString english = ui.text("headline");
        const Scene scene = ui.workbench().scene();
        QVERIFY(scene.draws[2].mainColor()[0] == 0.25F && scene.draws[2].depth == 0.3F);
        for (const QString& language : languageCodes().mid(1) + QStringList{"en"}) {
            const QString before = ui.text("headline") + ui.text("SrcBlend") + ui.text("add");
            ui.click("language");
            ui.click("language." + language);
            QVERIFY(ui.text("headline") + ui.text("SrcBlend") + ui.text("add") != before);
            QVERIFY(ui.workbench().scene() == scene && ui.workbench().step() == 9);
        }
        QCOMPARE(ui.text("headline"), english);
    }

    void aNumberFieldWaitsForTheInputMethod() {
        const Driver ui;
        ui.click("alpha.0");
        ui.type("0.");
        QInputMethodEvent composing("２５", {});
        QCoreApplication::sendEvent(ui.window().focusObject(), &composing);
        ui.redraw();
        QVERIFY(!ui.workbench().canUndo() && !ui.shows("alpha.issue"));
        ui.type("２５");
        ui.key(Qt::Key_Return);
        QCOMPARE(ui.workbench().scene().draws[2].mainColor()[kAlpha], 0.25F);
    }
};

QTEST_MAIN(LanguageSwitchTest)
#include "tst_language_switch.moc"
