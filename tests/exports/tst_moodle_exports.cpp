#include "app/exports/export_job.h"
#include "app/quiz/answers.h"
#include "app/quiz/names.h"
#include "app/quiz/prompt.h"
#include "tests/codegen/awkward_scene.h"
#include "tests/exports/moodle_reader.h"
#include "tests/exports/own_question.h"

#include <QTest>

#include <set>

using namespace fragstack;
using namespace fragstack::quiz;
using namespace fragstack::test;

namespace {

constexpr ExportFormat kFormats[] = {ExportFormat::Moodle, ExportFormat::Gift};

QList<ImportedQuestion> roundTrip(const ExportRequest& request) {
    const QByteArray bytes = makeExport(request).value_or(ExportContents{}).questions;
    return request.format == ExportFormat::Gift ? importGift(bytes) : importXml(bytes);
}

QStringList rightTexts(const ImportedField& field) {
    QStringList texts;
    for (const ImportedAnswer& answer : field.answers) {
        if (answer.right)
            texts << shown(answer.text);
    }
    return texts;
}

/// Moodle must pass the answer rounded as the prompt allows, and explain each slip's answer.
void checkNumbers(const Question& question, const ImportedQuestion& imported) {
    QCOMPARE(imported.fields.size(), std::ssize(question.result));
    const double scale = question.reading.quantity == Quantity::Depth ? 1000 : 100;
    for (qsizetype i = 0; i < imported.fields.size(); ++i) {
        const ImportedField& field = imported.fields[i];
        const double right = question.result[i];
        QVERIFY(field.answers[0].right);
        QCOMPARE(field.match(std::round(right * scale) / scale), field.answers.data());
        QVERIFY(field.match(right + 0.02) != field.answers.data());
        for (const Mistake& mistake : question.mistakes) {
            const double wrong = mistake.answer.numbers[i];
            const ImportedAnswer* found = field.match(wrong);
            if (std::abs(wrong - right) > 2 * question.tolerance())
                QVERIFY(found && !found->right && !found->feedback.isEmpty());
        }
    }
}

void checkChoices(const Question& question, const ImportedField& field) {
    std::set<QString> texts;
    for (const ImportedAnswer& answer : field.answers) {
        texts.insert(shown(answer.text));
        QVERIFY(!answer.feedback.isEmpty());
    }
    QVERIFY(texts.size() >= 2);
    QCOMPARE(std::ssize(texts), field.answers.size());
    QCOMPARE(rightTexts(field).size(), 1);
    if (question.kind != Kind::Grid)
        QCOMPARE(rightTexts(field)[0], answerText(question, question.solution));
}

} // namespace

class MoodleExportsTest : public QObject {
    Q_OBJECT

private slots:
    void everyKindComesBackAndGradesAsTheEngineDoes() {
        for (const ExportFormat format : kFormats) {
            const ExportRequest request{.format = format, .count = 160, .seed = 5};
            const std::vector<Question> questions = makeVariants(request)[0];
            const QList<ImportedQuestion> imported = roundTrip(request);
            QCOMPARE(imported.size(), 160);
            std::set<Kind> kinds;
            for (int i = 0; i < 160 && !QTest::currentTestFailed(); ++i) {
                const Question& question = questions[i];
                kinds.insert(question.kind);
                QCOMPARE(shown(imported[i].name), questionTitle(question));
                QVERIFY(shown(imported[i].text).contains(promptFor(question).task.text));
                QVERIFY(shown(imported[i].generalFeedback).startsWith("1. "));
                if (imported[i].type == u"multichoice")
                    checkChoices(question, imported[i].fields[0]);
                else if (question.takesNumbers())
                    checkNumbers(question, imported[i]);
                for (int draw = 0;
                     imported[i].type == u"cloze" && draw < std::ssize(question.solution.picks);
                     ++draw)
                    QCOMPARE(rightTexts(imported[i].fields.at(draw)),
                             QStringList{fateName(question.fates[question.solution.picks[draw]])});
            }
            QCOMPARE(kinds.size(), 8U);
        }
    }

    void thePracticeHasTheLecturesAnswer() {
        ExportRequest request{
            .format = ExportFormat::Moodle, .count = 1, .ownQuestion = practiceQuestion("f1")};
        const ImportedQuestion cloze = roundTrip(request).at(0);
        QStringList channels;
        for (const ImportedField& field : cloze.fields)
            channels << rightTexts(field);
        QCOMPARE(channels, (QStringList{"0.5", "0.25", "0.5"}));
        // With f4 blended though it is hidden, red is 0.625.
        QVERIFY(shown(cloze.fields[0].match(0.625)->feedback).contains("f4"));
        QCOMPARE(makeExport(request).value_or(ExportContents{}).notes, QStringList());

        request.format = ExportFormat::Gift;
        QCOMPARE(rightTexts(roundTrip(request).at(0).fields[0]), QStringList{"(0.5, 0.25, 0.5)"});
        QVERIFY(makeExport(request)
                    .value_or(ExportContents{})
                    .notes.at(0)
                    .endsWith("multiple choice: Final colour (1)."));
    }

    void namesAndTitlesStayText() {
        std::vector<std::string> texts = awkwardTexts();
        texts.insert(texts.end(), {"{1:NUMERICAL:=1} #### &amp; &&058; \\n \\}", "[plain]%50%// x",
                                   "a\1b\uFFFF"});
        for (const ExportFormat format : kFormats) {
            for (const Quantity quantity : {Quantity::PixelColor, Quantity::Depth}) {
                for (const std::string& text : texts) {
                    Question question = practiceQuestion(text, quantity);
                    // The feedback on blending a hidden fragment names f4.
                    question.scene.draws[1].name = text;
                    const QList<ImportedQuestion> imported = roundTrip({.format = format,
                                                                        .count = 1,
                                                                        .variants = 2,
                                                                        .ownQuestion = question,
                                                                        .title = toQString(text)});
                    QCOMPARE(imported.size(), 1);
                    const QString name = toQString(text)
                                             .replace(QChar(1), u' ')
                                             .replace(QChar(0xFFFF), u' ')
                                             .simplified();
                    QCOMPARE(shown(imported[0].name).simplified(), name);
                    QVERIFY(shown(imported[0].text).simplified().contains(name));
                    QVERIFY(shown(imported[0].generalFeedback).simplified().contains(name));
                    QVERIFY(imported[0].category.endsWith(" · 1/Question 1"));
                    QCOMPARE(rightTexts(imported[0].fields[0]).size(), 1);
                    if (imported[0].type == u"cloze")
                        QVERIFY(shown(imported[0].fields[0].match(0.625)->feedback)
                                    .simplified()
                                    .contains(name));
                }
            }
        }
    }

    void anAnswerThatIsNoPlainNumberBecomesAChoice() {
        const Scene scene = sceneFrom(R"({"targets": [{"format": "R32G32B32A32_FLOAT"}],
                                          "draws": [{"color": ["Infinity", -2, 0]}]})");
        const auto question = std::get<Question>(questionFrom(scene, Quantity::PixelColor));
        QCOMPARE(roundTrip({.format = ExportFormat::Moodle, .count = 1, .ownQuestion = question})
                     .at(0)
                     .type,
                 "multichoice");
    }

    void variantsOfOneQuestionShareACategory() {
        for (const ExportFormat format : kFormats) {
            QStringList categories;
            for (const ImportedQuestion& question : roundTrip(
                     {.format = format, .count = 2, .variants = 2, .seed = 9, .title = "Week 1/2"}))
                categories << question.category;
            const QString path = "Fragstack · Week 1//2 · 9/Question ";
            QCOMPARE(categories, (QStringList{path + '1', path + '1', path + '2', path + '2'}));
        }
    }
};

QTEST_MAIN(MoodleExportsTest)
#include "tst_moodle_exports.moc"
