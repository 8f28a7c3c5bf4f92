#include "app/text/language.h"
#include "tests/support/program.h"
#include "tests/translations/catalogue.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class CataloguesTest : public QObject {
    Q_OBJECT

    static void addLanguages() {
        QTest::addColumn<QString>("language");
        for (const QString& code : languageCodes().mid(1))
            QTest::newRow(qPrintable(code)) << code;
    }

    static Catalogue oneMessage(const QByteArray& source, const QByteArray& translation,
                                const QByteArray& attributes = {}) {
        return readCatalogue("<TS><context><name>C</name><message><source>" + source +
                             "</source><translation" + attributes + '>' + translation +
                             "</translation></message></context></TS>");
    }

    Catalogue m_sources;

private slots:
    void initTestCase() {
        const Scratch folder;
        QCOMPARE(QProcess::execute(FRAGSTACK_LUPDATE,
                                   {"-silent", "-I", sourcePath("."), sourcePath("app"),
                                    sourcePath("qml"), "-ts", folder.filePath("now.ts")}),
                 0);
        m_sources = readCatalogue(readAll(folder.filePath("now.ts")));
        QVERIFY(m_sources.size() > 1000);
    }

    void everyMessageIsTranslatedAndCurrent_data() { addLanguages(); }
    void everyMessageIsTranslatedAndCurrent() {
        QFETCH(QString, language);
        const QStringList faults = faultsOf(
            readCatalogue(readAll(sourcePath("translations/fragstack_" + language + ".ts"))),
            m_sources);
        QVERIFY2(faults.isEmpty(),
                 qPrintable("Run ./dev translations, and mend:\n" + faults.mid(0, 8).join(u'\n')));
    }

    void eachKindOfFaultIsCaught() {
        const Catalogue source = oneMessage("%1 uses SRC_ALPHA", "");
        const auto fault = [&](const Catalogue& translated) {
            return faultsOf(translated, source).join(u'|');
        };
        QCOMPARE(fault(oneMessage("%1 uses SRC_ALPHA", "%1: SRC_ALPHA 사용")), "");
        QVERIFY(fault({}).endsWith("is missing"));
        QVERIFY(fault(oneMessage("older words", "x")).endsWith("is stale"));
        QVERIFY(fault(oneMessage("%1 uses SRC_ALPHA", "%1 SRC_ALPHA", " type='unfinished'"))
                    .endsWith("is unfinished"));
        QVERIFY(fault(oneMessage("%1 uses SRC_ALPHA", "%2 SRC_ALPHA"))
                    .endsWith("has other placeholders"));
        QVERIFY(fault(oneMessage("%1 uses SRC_ALPHA", "%1 알파")).endsWith("loses an API name"));
        QVERIFY(
            fault(oneMessage("%1 uses SRC_ALPHA", "%1은 SRC_ALPHA")).endsWith("on a placeholder"));
    }

    // The check finds steps and placeholders that differ, and English that changed since.
    void everyLessonIsTranslatedAndCurrent() {
        QStringList arguments{"check"};
        for (const QFileInfo& folder :
             QDir(sourcePath("lessons")).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            arguments << folder.filePath();
            for (const QString& code : languageCodes())
                QVERIFY2(QFile::exists(folder.filePath() + u'/' + code + ".md"),
                         qPrintable(folder.fileName() + u' ' + code));
        }
        const ProgramRun run = runProgram(arguments);
        QVERIFY2(run.status == 0 && !run.out.contains(": warning: "), qPrintable(run.out));
        QCOMPARE(run.out.count("no errors or warnings"), 18);
    }

    void commandsSpeakTheLanguage_data() { addLanguages(); }
    void commandsSpeakTheLanguage() {
        QFETCH(QString, language);
        const QString scene = sourcePath("app/gallery/scenes/practice.json");
        static const QRegularExpression english("\\b(the|and|of|is|with|for|this)\\b",
                                                QRegularExpression::CaseInsensitiveOption);
        for (const QStringList& command :
             QList<QStringList>{{"trace", scene},
                                {"check", "none.json"},
                                {"--help"},
                                {"quiz", "--help"},
                                {"dump"},
                                {"quiz", "--count", "60", "--seed", "1", "--format", "gift"},
                                {"code", scene, "--api", "webgpu"}}) {
            const ProgramRun run = runProgram(command + QStringList{"--lang", language});
            const QString said = run.out + run.err;
            QVERIFY2(said.toUtf8().size() > said.size() && !said.contains(english),
                     qPrintable(said.mid(std::max<qsizetype>(said.indexOf(english) - 60, 0), 200)));
        }
    }

    void standardButtonsAreTranslated_data() { addLanguages(); }
    void standardButtonsAreTranslated() {
        QFETCH(QString, language);
        setLanguage(language);
        for (const char* button : {"OK", "Cancel", "Save", "Open", "&Yes", "&No"})
            QVERIFY2(QCoreApplication::translate("QPlatformTheme", button) != QLatin1String(button),
                     button);
        setLanguage("en");
    }
};

QTEST_GUILESS_MAIN(CataloguesTest)
#include "tst_catalogues.moc"
