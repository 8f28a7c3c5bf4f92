#include "tests/ui/driver.h"

#include <QQmlEngine>
#include <QQmlExpression>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class MacKeyboardTest : public QObject {
    Q_OBJECT

    static void poseAsMac(const Driver& ui) {
        QQmlExpression(qmlContext(&ui.window()), nullptr, "Keyboard.mac = true").evaluate();
    }

private slots:
    void commandHIsLeftToTheSystem() {
        const Driver ui;
        poseAsMac(ui);
        ui.key(Qt::Key_H, Qt::ControlModifier);
        QVERIFY(!ui.workbench().property("hidesResults").toBool());
        ui.key(Qt::Key_H, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(ui.workbench().property("hidesResults").toBool());
    }

    void theDeleteKeyDeletesAFragment() {
        const Driver ui;
        poseAsMac(ui);
        ui.tabTo("fragmentList");
        ui.key(Qt::Key_Backspace);
        QCOMPARE(ui.scene().drawCount(), 3);
    }

    void keysHaveTheirMacNames() {
        const Driver ui;
        poseAsMac(ui);
        ui.click("mainMenu");
        QVERIFY(ui.allText().contains("Hide results ⌘⇧H"));
        ui.click("menu.shortcuts");
        QVERIFY(ui.allText().contains("⌘D Duplicate"));
        QVERIFY(!ui.allText().contains("Ctrl"));
    }
};

QTEST_MAIN(MacKeyboardTest)
#include "tst_mac_keyboard.moc"
