#include "core/quiz/generator.h"
#include "core/scene/writer.h"
#include "tests/support/program.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace fragstack;
using namespace fragstack::quiz;
using namespace fragstack::test;

class QuizCodesTest : public QObject {
    Q_OBJECT

private slots:
    void aCodeReadsBackAsPeopleTypeIt() {
        const Code last{127, 3, kSeeds - 1};
        QVERIFY(parseCode(toText(last)) == last);
        QVERIFY(!generate(last));
        QVERIFY(parseCode("FVKT-0NY3"));
        QVERIFY(parseCode(" fvkt ony3 ") == parseCode("FVKT-0NY3"));
        for (const char* text : {"", "FVKT", "FVKT-0NY33", "FVKT-0NY!", "0000-0000"})
            QVERIFY2(!parseCode(text), text);
    }

    void aTypingSlipNeverGivesAnotherQuestion() {
        Random random(3);
        for (int run = 0; run < 200; ++run) {
            const std::string text = toText(randomCode(random, Topic::Stencil, 2)).erase(4, 1);
            for (std::size_t i = 0; i < text.size(); ++i) {
                for (const char digit : std::string_view("0123456789ABCDEFGHJKMNPQRSTVWXYZ")) {
                    std::string typed = text;
                    typed[i] = digit;
                    QCOMPARE(parseCode(typed).has_value(), typed == text);
                }
                std::string swapped = text;
                std::swap(swapped[i], swapped[i == 0 ? 0 : i - 1]);
                QCOMPARE(parseCode(swapped).has_value(), swapped == text);
            }
        }
    }

    // Students and teachers keep codes. If this fails, add a generator and leave the old one alone.
    void codesStillGiveTheirQuestions() {
        const QJsonArray frozen =
            QJsonDocument::fromJson(readAll(sourcePath("tests/quiz/frozen_questions.json")))
                .array();
        QSet<int> covered;
        for (const QJsonValue entry : frozen) {
            const std::optional<Code> code = parseCode(entry["code"].toString().toStdString());
            QVERIFY(code);
            const Question question = *generate(*code);
            QCOMPARE(QJsonDocument::fromJson(writeScene(question.scene).c_str()).object(),
                     entry["scene"].toObject());
            QCOMPARE(std::string(idOf(question.kind)), entry["asks"].toString().toStdString());
            covered << code->generator;
        }
        QCOMPARE(covered.size(), std::ssize(generators()));
    }
};

QTEST_GUILESS_MAIN(QuizCodesTest)
#include "tst_quiz_codes.moc"
