#include "tests/ui/driver.h"

#include <QAccessible>
#include <QQmlEngine>
#include <QQmlExpression>
#include <QTest>
#include <private/qguiapplication_p.h>
#include <qpa/qplatformaccessibility.h>
#include <qpa/qplatformintegration.h>

using namespace fragstack;
using namespace fragstack::test;

class AccessibilityTest : public QObject {
    Q_OBJECT

    static double contrast(const QColor& a, const QColor& b) {
        const auto luminance = [](const QColor& color) {
            const auto linear = [](double c) {
                return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
            };
            return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) +
                   0.0722 * linear(color.blueF()) + 0.05;
        };
        return std::max(luminance(a), luminance(b)) / std::min(luminance(a), luminance(b));
    }

private slots:
    void theKeyboardAloneBuildsAndReadsAScene() {
        Driver ui;
        ui.key(Qt::Key_N, Qt::ControlModifier);
        ui.tabTo("add");
        ui.key(Qt::Key_Space, {}, 2);
        ui.tabTo("alpha.slider");
        ui.key(Qt::Key_Left, {}, 50);
        ui.tabTo("depth.0");
        ui.type("0.3");
        ui.tabTo("blendPreset");
        ui.key(Qt::Key_Down);
        // Half of cyan f2 over red f1.
        QCOMPARE(ui.text("finalColor"), "(0.5, 0.5, 0.5, 1)");
        ui.tabTo("pane.f2");
        ui.key(Qt::Key_Right, {}, 11);
        QCOMPARE(ui.text("finalColor"), "(1, 0, 0, 1)");
        ui.tabTo("fragmentList");
        ui.key(Qt::Key_Up, Qt::ControlModifier);
        QCOMPARE(ui.scene().draws[0].name, "f2");
        ui.tabTo("historyList");
        ui.key(Qt::Key_Up);
        QCOMPARE(ui.text("stepPosition"), "f2 · step 5 of 9");

        ui.key(Qt::Key_F1);
        QVERIFY(ui.allText().contains("Keyboard shortcuts"));
        ui.key(Qt::Key_Escape);
        ui.key(Qt::Key_4, Qt::ControlModifier);
        ui.tabTo("gallery.wipe");
        ui.key(Qt::Key_Return);
        ui.tabTo("unsaved.discard");
        ui.key(Qt::Key_Space);
        QCOMPARE(ui.scene().framebuffer.width, 6);
    }

    void everyStopOfTheTabKeyHasAName() {
        QAccessible::setActive(true);
        Driver ui;
        for (const char* tab : {"tab.depth", "tab.stencil", "tab.blend", "tab.more", "tab.code"}) {
            ui.click(tab);
            QSet<QQuickItem*> seen;
            for (QQuickItem* item = ui.window().activeFocusItem(); !seen.contains(item);
                 item = ui.window().activeFocusItem()) {
                seen << item;
                const QAccessibleInterface* accessible =
                    QAccessible::queryAccessibleInterface(item);
                QVERIFY2(accessible && !accessible->text(QAccessible::Name).isEmpty(),
                         qPrintable(item->metaObject()->className() + item->objectName()));
                QTest::keyClick(&ui.window(), Qt::Key_Tab);
            }
            QVERIFY(seen.size() > 40);
        }
    }

    void whatIsOnIsReadAsOn() {
        const auto state = [](QQuickItem& item) {
            return QAccessible::queryAccessibleInterface(&item)->state();
        };
        const auto setReader = [](bool running) {
            QGuiApplicationPrivate::platformIntegration()->accessibility()->setActive(running);
        };
        // A reader may run from the start, or be started later.
        for (const bool fromTheStart : {true, false}) {
            setReader(fromTheStart);
            const Driver ui;
            ui.click("tab.depth");
            setReader(true);
            QVERIFY(state(ui.item("tab.depth")).checked && !state(ui.item("tab.blend")).checked);
            QVERIFY(state(ui.item("DepthEnable")).checked);
            ui.click("DepthEnable");
            QVERIFY(state(ui.item("DepthEnable")).checkable);
            QVERIFY(!state(ui.item("DepthEnable")).checked);
            ui.key(Qt::Key_H, Qt::ControlModifier);
            ui.click("mainMenu");
            QVERIFY(state(ui.item("menu.hideResults")).checked);
            QVERIFY(!state(ui.item("menu.save")).checkable);
        }
    }

    void textStandsOutInBothThemes() {
        Driver ui;
        const auto color = [&](const char* name) {
            return QQmlExpression(qmlContext(&ui.window()), nullptr, QString("Theme.") + name)
                .evaluate()
                .value<QColor>();
        };
        for (const bool dark : {false, true}) {
            ui.app().preferences()->setDark(dark);
            for (const char* fill :
                 {"page", "panel", "raised", "accentFill", "goodFill", "badFill", "cautionFill"}) {
                for (const char* ink : {"ink", "muted", "accent", "good", "bad", "caution"})
                    QVERIFY2(contrast(color(ink), color(fill)) >= 4.5,
                             qPrintable(QString("%1 on %2").arg(ink, fill)));
            }
            for (const auto& [ink, fill] : {std::pair{"ink", "source"}, std::pair{"ink", "stored"},
                                            std::pair{"accentInk", "accent"}})
                QVERIFY2(contrast(color(ink), color(fill)) >= 4.5, fill);
        }
    }
};

QTEST_MAIN(AccessibilityTest)
#include "tst_accessibility.moc"
