#include "app/course/lesson_folder.h"
#include "app/course/step_wording.h"
#include "core/course/goal.h"
#include "core/course/prediction.h"
#include "tests/support/program.h"
#include "tests/support/says.h"

#include <QFile>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

namespace {

/// version1/ is frozen: it stands for the lessons that teachers have written. Never edit it.
QByteArray sampleFile(const QString& name) {
    return readAll(sourcePath("tests/course/version1/" + name));
}

/// A copy of the sample to spoil, in a folder that has room for files outside it.
class Copy {
public:
    Copy() {
        for (const char* name : {"lesson.json", "glass.json", "en.md"})
            write(name, sampleFile(name));
    }

    QString path() const { return scratch.filePath("lesson"); }
    void write(const QString& name, const QByteArray& bytes) const {
        scratch.write("lesson/" + name, bytes);
    }
    void replace(const QString& name, const QByteArray& from, const QByteArray& to) const {
        QByteArray bytes = readAll(path() + u'/' + name);
        QVERIFY2(bytes.contains(from), from);
        write(name, bytes.replace(from, to));
    }
    void translate() const {
        const QString fingerprint = parseScript(sampleFile("en.md")).fingerprint;
        write("ko.md", "<!-- english: " + fingerprint.toUtf8() + " -->\n" + sampleFile("en.md") +
                           "\n## names\n\n- glass: 유리\n- over: 덮기\n");
    }
    QString errors() const { return loadLessonFolder(path(), Scrutiny::Check).errors.join(u'\n'); }

    Scratch scratch;
};

} // namespace

class TestLessonFolders : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void playsTheFrozenVersion1Sample() {
        const LessonFolder folder =
            loadLessonFolder(sourcePath("tests/course/version1"), Scrutiny::Check);
        QCOMPARE(folder.errors + folder.warnings, QStringList{});
        const std::vector<LessonStep>& steps = folder.lesson.steps;
        QCOMPARE(steps.size(), 3U);
        QVERIFY(sameAnswer(steps[1], {0.25, 0, 0.75}, rightAnswer(steps[1])));
        QVERIFY(!meetsGoal(steps[2], steps[2].scene));
        QVERIFY(meetsGoal(steps[2], steps[2].goal->solution));
        QCOMPARE(toPlainText(folder.scriptFor("en").find("mix")->text.markdown, valuesOf(steps[1])),
                 "The glass is (1, 0, 0) with alpha 0.25, and the wall is (0, 0, 1). What colour "
                 "is stored?");
        // Translations carry this, so the way it is worked out can never change.
        QCOMPARE(folder.scriptFor("en").fingerprint, "b17b4ea3");
    }

    void anUnreadableTextIsNotCalledMissing() {
        const Copy copy;
        copy.write("en.md", "# \x81\x8D\n");
        VERIFY_SAYS(copy.errors(), "encoding");
        QVERIFY2(!copy.errors().contains("has no text"), qPrintable(copy.errors()));
    }

    void theGuideShowsThatSample() {
        const QByteArray guide = readAll(sourcePath("docs/lessons.md"));
        for (const char* name : {"lesson.json", "glass.json", "en.md"})
            QVERIFY2(guide.contains(sampleFile(name)), name);
    }

    void namesFileLineAndCause_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* file, const char* from, const char* to, const char* place,
                            const char* cause) {
            QTest::newRow(cause) << file << from << to << place << cause;
        };
        const char* json = "lesson.json";
        row(json, R"("lesson": 1)", R"("lesson": 2, "x": 0)", "lesson.json:2", "format version 2");
        row(json, R"("glass",)", R"("glass")", "lesson.json:4", "comma");
        row(json, R"("glass",)", R"("My glass",)", "lesson.json:3", "small letters");
        row(json, R"("glass",)", R"("glass", "cover": "mixx",)", "lesson.json:3", "mean mix");
        row(json, R"("id": "mix")", R"("id": "look")", "lesson.json:6", "id “look” already");
        row(json, R"("predict")", R"("perdict")", "lesson.json:6", "Did you mean “predict”");
        row(json, R"(["alpha"])", R"(["alfa"])", "lesson.json:5", "Did you mean alpha");
        row(json, R"({"glass": {"alpha")", R"({"pane": {"alpha")", "lesson.json:6", "named “pane”");
        row(json, R"("DestBlend": "ONE")", R"("DestBlend": "ONEE")", "lesson.json:12", "mean ONE");
        row(json, "glass.json", "gone.json", "lesson.json:5", "does not exist");
        row(json, "[1, 0, 1]", "[0.5, 0, 0.5]", "lesson.json:7", "holds before");
        row(json, "[1, 0, 1]", "[0, 1, 0]", "lesson.json:7", "does not meet the goal");
        row(json, R"("color": [1, 0, 1],)", "", "lesson.json:12", "needs a value to reach");
        row(json, R"(["SrcBlend", )", "[", "lesson.json:12", "needs “SrcBlend”");
        row(json, R"("quiz": true)", R"("draw": "wall")", "lesson.json:12", "needs “fragments”");
        row(json, R"("quiz": true)", R"("predict": "depth")", "lesson.json:12", "cannot both");
        row(json, R"("quiz": true)", R"("target": 3)", "lesson.json:11", "no target 3");
        row(json, R"({"alpha": 0.25}})", R"({}, "samples": 3})", "lesson.json:6", "not 3");
        row(json, R"({"alpha": 0.25})", R"({"SrcBlendAlpha": "SRC_COLOR"})", "lesson.json:6",
            "colour factor");
        row(json, R"("predict": "color")", R"("predict": {"ask": "fate", "fates": ["culled"]})",
            "lesson.json:6", "gives no answer");
        row(json, R"("predict": "color")", R"("predict": {"ask": "choice", "answer": 3})",
            "en.md:9", "at least 3 choices");
        row("glass.json", R"("depth": 0.6)", R"("depht": 0.6)", "glass.json:10", "mean “depth”");
        row("en.md", "{glass.alpha}", "{glas.alpha}", "en.md:9", "no value for {glas.alpha}");
        row("en.md", "{before.color}", "{after.color}", "en.md:9", "give the answer away");
        row("en.md", "## add:", "## sum:", "en.md:22", "“add” has no section");
        row("en.md", "#blending", "#blend", "en.md:5", "no term “blend”");
        row("en.md", "stored?**", "stored?", "en.md:9", "never closed");
        row("en.md", "### hint", "### tip", "en.md:14", "may stand here");
        row("en.md", "# Glass over", "Glass over", "en.md:1", "start with its title");
    }
    void namesFileLineAndCause() {
        QFETCH(QString, file);
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, place);
        QFETCH(QString, cause);
        const Copy copy;
        copy.replace(file, from.toUtf8(), to.toUtf8());
        const QString errors = copy.errors();
        VERIFY_SAYS(errors, place + ": error: ");
        VERIFY_SAYS(errors, cause);
    }

    void readsNoSceneOutsideItsFolder() {
        for (const char* name : {"../outside.json", "sub/../../outside.json", "ABSOLUTE",
                                 "link.json", "up/outside.json", ":/gallery/practice.json"}) {
            const Copy copy;
            const QString outside = copy.scratch.write("outside.json", sampleFile("glass.json"));
            QVERIFY(QFile::link(outside, copy.path() + "/link.json"));
            QVERIFY(QFile::link(copy.scratch.path(), copy.path() + "/up"));
            copy.replace("lesson.json", "glass.json",
                         QByteArray(name).replace("ABSOLUTE", outside.toUtf8()));
            VERIFY_SAYS(copy.errors(), "lesson.json:5: error: steps[0].scene");
            VERIFY_SAYS(copy.errors(), "outside the lesson's folder");
        }
    }

    void readsNoTextOutsideItsFolder() {
        for (const QString name : {"en.md", "lesson.json"}) {
            const Copy copy;
            const QString inside = copy.path() + u'/' + name;
            QVERIFY(QFile::rename(inside, copy.scratch.filePath(name)));
            QVERIFY(QFile::link(copy.scratch.filePath(name), inside));
            VERIFY_SAYS(copy.errors(), "outside the lesson's folder");
        }
    }

    void followsLinksThatStayInside() {
        const Copy copy;
        QVERIFY(QFile::link("glass.json", copy.path() + "/link.json"));
        QVERIFY(QFile::link(copy.path(), copy.scratch.filePath("alias")));
        copy.replace("lesson.json", "glass.json", "link.json");
        QCOMPARE(loadLessonFolder(copy.scratch.filePath("alias"), Scrutiny::Check).errors,
                 QStringList{});
    }

    void readsAFolderMadeOnWindowsOrMacos() {
        const Copy copy;
        copy.translate();
        const QString hangul = QString::fromUtf8("유리");
        copy.replace("lesson.json", "glass.json", "scenes\\\\" + hangul.toUtf8() + ".json");
        copy.write("Scenes/" + hangul.normalized(QString::NormalizationForm_D) + ".JSON",
                   sampleFile("glass.json"));
        for (const auto& [from, to] :
             {std::pair{"/lesson.json", "/Lesson.JSON"}, std::pair{"/en.md", "/EN.md"},
              std::pair{"/ko.md", "/zh_tw.md"}})
            QVERIFY(QFile::rename(copy.path() + from, copy.path() + to));
        QVERIFY(isLessonFolder(copy.path()));
        QCOMPARE(copy.errors(), "");
        QCOMPARE(loadLessonFolder(copy.path(), Scrutiny::Play).languageFor("zh_TW"), "zh_TW");
    }

    void takesAnySpaceAfterAMarkAndAnyCaseInAHeading() {
        const Copy copy;
        copy.translate();
        copy.replace("ko.md", "## names", "## Names");
        copy.replace("ko.md", "# ", "#\u00A0");
        copy.replace("ko.md", "\n- ", "\n-\u3000");
        QCOMPARE(copy.errors(), "");
    }

    void whatOnlyLooksLikeAHeadingOrAnEnglishTextIsLeftAlone() {
        const Copy copy;
        copy.write("th.md", sampleFile("en.md") + "\n###\u3000Note\n##\u00A0More\n");
        QVERIFY(QFile::remove(copy.path() + "/en.md"));
        copy.write("EN.md", "to do");
        QCOMPARE(copy.errors(), "");
    }

    void aTranslationIsReadInItsOwnCodePageOrLeftOut() {
        const Copy copy;
        copy.write(
            "th.md",
            QString(sampleFile("en.md")).remove(u'×').toLatin1().replace("# Glass", "# \xCA\xD5"));
        copy.write("ko.md", "\x81\xFF");
        const LessonFolder folder = loadLessonFolder(copy.path(), Scrutiny::Play);
        QVERIFY(folder.usable() && folder.languageFor("ko") == u"en");
        QVERIFY(folder.scriptFor("th").title.startsWith(u"สี"));
        VERIFY_SAYS(folder.warnings.join(u'\n'), "ko.md:1: warning: The file's encoding");
        VERIFY_SAYS(copy.errors(), "ko.md:1: error: The file's encoding");
    }

    void anEndlessTextIsRefusedBriefly() {
        const Copy copy;
        copy.write("en.md", sampleFile("en.md") + QByteArray("\n## a: b").repeated(100'000));
        VERIFY_SAYS(copy.errors(), "more sections than the limit of 1000");
        QVERIFY(copy.errors().count(u'\n') < 50);
    }

    void fallsBackToEnglishAndThenToAnyLanguage() {
        const Copy copy;
        copy.translate();
        QCOMPARE(copy.errors(), "");
        const LessonFolder both = loadLessonFolder(copy.path(), Scrutiny::Play);
        QCOMPARE(both.languageFor("ko"), "ko");
        QCOMPARE(both.languageFor("th"), "en");
        QVERIFY(QFile::remove(copy.path() + "/en.md"));
        QCOMPARE(loadLessonFolder(copy.path(), Scrutiny::Play).languageFor("th"), "ko");
        QVERIFY(QFile::remove(copy.path() + "/ko.md"));
        VERIFY_SAYS(copy.errors(), "has no text");
    }

    void translatesTheNamesOfDrawsAndStatesBothWays() {
        const Copy copy;
        copy.translate();
        const LessonFolder folder = loadLessonFolder(copy.path(), Scrutiny::Play);
        const Scene& original = folder.lesson.steps[0].scene;
        const Scene korean = withNames(original, folder.scriptFor("ko").names);
        QCOMPARE(korean.draws[1].name, "유리");
        QVERIFY(korean.stateOf(korean.draws[1]) == original.stateOf(original.draws[1]));
        QVERIFY(withNames(korean, renaming(original, folder.scriptFor("ko"),
                                           folder.scriptFor("en"))) == original);
    }

    void findsATranslationThatDiffers() {
        const std::array<const char*, 3> cases[] = {
            {"{glass.alpha}", "0.25", "but the English has {before.color} {glass.alpha}"},
            {"### hint", "", "differ in number"},
            {"## add:", "## sum:", "“add” has no section"},
            {"<!-- english", "<!-- ", "does not say which English text"},
            {"- glass:", "- pane:", "named “pane”"}};
        for (const auto& [from, to, cause] : cases) {
            const Copy copy;
            copy.translate();
            copy.replace("ko.md", from, to);
            VERIFY_SAYS(copy.errors(), "ko.md:");
            VERIFY_SAYS(copy.errors(), cause);
            // A student can still take the lesson.
            QVERIFY(loadLessonFolder(copy.path(), Scrutiny::Play).usable());
        }
    }

    void printsTheFingerprintThatAnOutdatedTranslationNeeds() {
        const Copy copy;
        copy.translate();
        copy.replace("en.md", "\n", "\r\n");
        QCOMPARE(copy.errors(), "");
        copy.replace("en.md", "Choose the", "Pick the");
        const ProgramRun run = runProgram({"check", copy.path()});
        QCOMPARE(run.status, 1);
        VERIFY_SAYS(run.out, "ko.md:1: error: en.md has changed");
        const QByteArray korean = readAll(copy.path() + "/ko.md");
        copy.write("ko.md", run.out.mid(run.out.indexOf("<!--")).toUtf8() +
                                korean.mid(korean.indexOf('\n')));
        QCOMPARE(runProgram({"check", copy.path()}).status, 0);
    }
};

QTEST_GUILESS_MAIN(TestLessonFolders)
#include "tst_lesson_folders.moc"
