#include "app/models/teacher/export_form.h"
#include "tests/support/program.h"
#include "tests/ui/driver.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class PreferencesTest : public QObject {
    Q_OBJECT

    /// The samples are never edited: they stand for the settings that users have.
    static void store(const QString& sample) {
        {
            const Driver makesTheFolder;
        }
        QFile::remove(QSettings().fileName());
        const QSettings frozen(sourcePath("tests/ui/frozen/" + sample), QSettings::IniFormat);
        for (const QString& key : frozen.allKeys())
            QSettings().setValue(key, frozen.value(key));
    }

private slots:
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

    void theFrozenVersion1SettingsOpenWhole() {
        store("settings-v1.conf");
        const Driver ui({1440, 900}, Driver::KeepStoredData);
        const Preferences& read = *ui.app().preferences();
        QVERIFY(read.dark() && read.textPercent() == 115 && read.language() == u"ko");
        QVERIFY(read.wording() == (Wording{Vocabulary::Vulkan, ColorScale::Hex}));
        QCOMPARE(read.recentFiles(), QStringList({"/class/a.json", "/class/b.json"}));
    }

    void theFrozenVersion1TeachersChoicesOpenWhole() {
        store("settings-v1-teacher.conf");
        const Driver ui({1440, 900}, Driver::KeepStoredData);
        ui.click("tab.code");
        QCOMPARE(ui.text("codeApi"), "Vulkan");
        ExportForm form;
        form.setSession(&ui.workbench());
        const ExportRequest request = form.request();
        QVERIFY(request.format == ExportFormat::Moodle && request.paper == Paper::Letter);
        QVERIFY(request.count == 5 && request.variants == 3 && request.level == 2);
        QVERIFY(request.topics == (std::vector{quiz::Topic::Stencil, quiz::Topic::Blending}));
    }
};

QTEST_MAIN(PreferencesTest)
#include "tst_preferences.moc"
