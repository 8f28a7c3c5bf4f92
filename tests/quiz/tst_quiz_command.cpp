#include "tests/support/program.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace fragstack::test;

namespace {

QJsonArray quiz(const QStringList& arguments) {
    const ProgramRun run = runProgram(QStringList{"quiz", "--format", "json"} + arguments);
    return QJsonDocument::fromJson(run.out.toUtf8()).array();
}

/// What a dump of a one-pixel scene says that the answer is.
QJsonValue answerFrom(const QJsonObject& dump, const QJsonValue& question) {
    if (question["asks"] == "stencil")
        return dump["stencil"][0];
    if (question["asks"] == "depth")
        return dump["depth"][0].toDouble() / 0xFFFFFF;
    const QJsonValue target = dump["targets"][question["target"].toInt()];
    const bool resolved = dump["samples"].toInt() > 1 && question["sample"].isUndefined();
    const QJsonValue codes =
        resolved ? target["resolved"][0] : target["values"][question["sample"].toInt()];
    const QString format = target["format"].toString();
    const double largest = format.endsWith("FLOAT") ? 1 : format.startsWith("R8") ? 0xFF : 0xFFFF;
    QJsonArray color;
    for (int c = 0; c < question["answer"].toArray().size(); ++c)
        color << codes[c].toDouble() / largest;
    return color;
}

} // namespace

class QuizCommandTest : public QObject {
    Q_OBJECT

private slots:
    // Teachers keep seeds, and students codes. The sample is never edited; only words may change.
    void aSeedStillGivesItsQuestions() {
        QJsonArray now;
        for (const char* level : {"1", "2", "3"}) {
            for (const QJsonValue entry :
                 quiz({"--level", level, "--count", "28", "--seed", "11"})) {
                QJsonObject question = entry.toObject();
                question.remove("prompt");
                question.remove("mistakes");
                now << question;
            }
        }
        const QJsonArray frozen =
            QJsonDocument::fromJson(readAll(sourcePath("tests/quiz/frozen_quiz.json"))).array();
        QCOMPARE(now.size(), 84);
        for (int i = 0; i < now.size(); ++i)
            QCOMPARE(now.at(i), frozen.at(i));
    }

    void eachAnswerIsWhatItsSceneDumps() {
        const Scratch scratch;
        QStringList arguments{"dump"};
        QList<QJsonValue> questions;
        for (const QJsonValue question : quiz({"--count", "200", "--seed", "5"})) {
            if (!QStringList{"color", "depth", "stencil"}.contains(question["asks"].toString()))
                continue;
            arguments << scratch.write(QString("%1.json").arg(questions.size()),
                                       QJsonDocument(question["scene"].toObject()).toJson());
            questions << question;
        }
        const QStringList dumps = runProgram(arguments).out.split(u'\n', Qt::SkipEmptyParts);
        QVERIFY(questions.size() > 100);
        QCOMPARE(dumps.size(), questions.size());
        for (qsizetype i = 0; i < dumps.size(); ++i) {
            const QJsonValue& question = questions[i];
            QCOMPARE(question["answer"],
                     answerFrom(QJsonDocument::fromJson(dumps[i].toUtf8()).object(), question));
            for (const QJsonValue mistake : question["mistakes"].toArray()) {
                QVERIFY(mistake["answer"] != question["answer"]);
                QVERIFY(mistake["feedback"].toString().startsWith("You probably"));
            }
        }
    }

    void theSeedDecidesAndTheLanguageDoesNot() {
        const QJsonArray first = quiz({"--count", "8", "--seed", "9"});
        const QJsonArray korean = quiz({"--count", "8", "--seed", "9", "--lang", "ko"});
        QCOMPARE(first.size(), 8);
        for (qsizetype i = 0; i < first.size(); ++i) {
            QCOMPARE(korean[i]["scene"], first[i]["scene"]);
            QCOMPARE(korean[i]["answer"], first[i]["answer"]);
        }
        QVERIFY(quiz({"--count", "8", "--seed", "10"}) != first);
    }

    void topicAndLevelNarrowTheQuiz() {
        const QJsonArray questions = quiz({"--topic", "Stencil", "--level", "2", "--count", "12"});
        QCOMPARE(questions.size(), 12);
        for (const QJsonValue question : questions) {
            QCOMPARE(question["topic"].toString(), "stencil");
            QCOMPARE(question["level"].toInt(), 2);
        }
    }

    void wrongUsageIsNamed() {
        const ProgramRun topic = runProgram({"quiz", "--topic", "shadows"});
        QCOMPARE(topic.status, 2);
        QVERIFY2(topic.err.contains("multisampling"), qPrintable(topic.err));
        QCOMPARE(runProgram({"quiz", "--count", "0"}).status, 2);
        QCOMPARE(runProgram({"quiz", "--format", "csv"}).status, 2);
    }

    void theOutputCanGoToAFile() {
        const Scratch scratch;
        QCOMPARE(runProgram({"quiz", "--format", "json", "-o", scratch.filePath("q.json")}).status,
                 0);
        QCOMPARE(QJsonDocument::fromJson(readAll(scratch.filePath("q.json"))).array(), quiz({}));
        QCOMPARE(runProgram({"quiz", "-o", scratch.filePath("missing/q.json")}).status, 1);
    }
};

QTEST_GUILESS_MAIN(QuizCommandTest)
#include "tst_quiz_command.moc"
