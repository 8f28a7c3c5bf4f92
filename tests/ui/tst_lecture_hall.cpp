#include "app/models/settings/settings_model.h"
#include "core/scene/controls.h"
#include "tests/support/program.h"
#include "tests/ui/driver.h"

#include <QAccessible>
#include <QQmlEngine>
#include <QQmlExpression>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class LectureHallTest : public QObject {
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
    void aClickerStepsThroughLargeNumbers_data() {
        QTest::addColumn<QSize>("screen");
        for (const QSize size : {QSize(1024, 768), QSize(1366, 768), QSize(1920, 1080)})
            QTest::addRow("%d", size.width()) << size;
    }

    void aClickerStepsThroughLargeNumbers() {
        QFETCH(QSize, screen);
        Driver ui(screen);
        ui.key(Qt::Key_F5);
        QCOMPARE(ui.window().visibility(), QWindow::FullScreen);
        ui.window().resize(screen);
        ui.settle();
        QVERIFY(!ui.shows("fragmentList") && !ui.shows("mainMenu"));
        ui.key(Qt::Key_PageUp, {}, 20);
        for (int step = 0; step <= 14; ++step) {
            QCOMPARE(ui.workbench().step(), step);
            for (const QQuickItem* number : ui.findAll("cellValue")) {
                const double size =
                    number
                        ->mapRectToScene({0, 0, 1,
                                          static_cast<double>(
                                              number->property("font").value<QFont>().pixelSize())})
                        .height();
                QVERIFY2(size >= screen.height() / 30.0,
                         qPrintable(QString("step %1 has numbers of %2").arg(step).arg(size)));
            }
            QCOMPARE(ui.layoutFaults(), QStringList());
            ui.key(Qt::Key_PageDown);
        }
        ui.key(Qt::Key_Escape);
        QVERIFY(ui.shows("fragmentList"));
    }

    void hiddenResultsShowNowhereUntilRevealed() {
        Driver ui;
        ui.click("hideResults");
        ui.settle();
        QVERIFY2(!ui.allText().contains("(0, 0.5, 1") && !ui.allText().contains("0.25"),
                 qPrintable(ui.allText()));
        QCOMPARE(ui.text("headline"), "What does blending f2 with the pixel give?");
        const QPoint pixel = ui.reach("view.color", {32.5 / 64, 24.5 / 48});
        QCOMPARE(ui.colorAt(pixel), QColor(Qt::blue));
        ui.key(Qt::Key_PageDown);
        QVERIFY(!ui.text("headline").endsWith(u'?') && !ui.allText().contains("(0, 0.5, 1, 1)"));

        // The buffers would give away what the write step is about to ask.
        QCOMPARE(ui.colorAt(pixel), QColor(Qt::blue));
        ui.key(Qt::Key_PageDown);
        QCOMPARE(ui.text("headline"), "What does the pixel hold after f2?");
        QCOMPARE(ui.colorAt(pixel), QColor(Qt::blue));
        ui.key(Qt::Key_PageDown);
        QVERIFY(ui.allText().contains("(0, 0.5, 1, 1)"));
        QVERIFY(ui.colorAt(pixel).green() > 120);

        ui.key(Qt::Key_PageUp, {}, 4);
        QCOMPARE(ui.text("headline"), "Does f4 pass the depth test?");
        QVERIFY(!ui.allText().contains("false") && !ui.allText().contains("not reached") &&
                !ui.allText().contains("fails"));
        QCOMPARE(ui.text("fragment.1/status"), "now");
        ui.click("forward");
        QCOMPARE(ui.text("fragment.1/status"), "depth");
    }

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
        QCOMPARE(scene(ui).draws[0].name, "f2");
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
        QCOMPARE(scene(ui).framebuffer.width, 6);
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

    void preferencesApplyAtOnceAndAreKept() {
        {
            Driver ui;
            const double before = ui.item("forward").height();
            ui.key(Qt::Key_Comma, Qt::ControlModifier);
            ui.click("theme.1");
            ui.click("textSize.3");
            ui.click("names.1");
            ui.click("closePreferences");
            QVERIFY(ui.item("forward").height() > 1.25 * before);
            QCOMPARE(ui.layoutFaults(), QStringList());
        }
        Driver ui({1440, 900}, Driver::KeepStoredData);
        QVERIFY(ui.window().color().lightness() < 64);
        QCOMPARE(ui.text("DestBlend"), "ONE_MINUS_SRC_ALPHA");
        QVERIFY(!ui.allText().contains("INV_SRC_ALPHA"));
    }

    // The sample is never edited: it stands for the settings that users have.
    void theFrozenVersion1SettingsOpenWhole() {
        {
            const Driver makesTheFolder;
        }
        QFile::remove(QSettings().fileName());
        const QSettings frozen(sourcePath("tests/ui/frozen/settings-v1.conf"),
                               QSettings::IniFormat);
        for (const QString& key : frozen.allKeys())
            QSettings().setValue(key, frozen.value(key));
        const Driver ui({1440, 900}, Driver::KeepStoredData);
        const Preferences& read = *ui.app().preferences();
        QVERIFY(read.dark() && read.textPercent() == 115 && read.language() == u"ko");
        QVERIFY(read.wording() == (Wording{Vocabulary::Vulkan, ColorScale::Hex}));
        QCOMPARE(read.recentFiles(), QStringList({"/class/a.json", "/class/b.json"}));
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

    void everySettingThatALessonMayNameExists() {
        QSet<QString> keys;
        for (const auto group : {fragmentSettings, depthSettings, stencilSettings, blendSettings,
                                 moreSettings, sceneSettings}) {
            for (const Setting& setting : group())
                keys << setting.key;
        }
        for (const std::string_view key : kSettings)
            QVERIFY2(keys.contains(toQString(key)), qPrintable(toQString(key)));
    }

private:
    static const Scene& scene(const Driver& ui) { return ui.workbench().scene(); }
};

QTEST_MAIN(LectureHallTest)
#include "tst_lecture_hall.moc"
