#include "app/quiz/answers.h"
#include "app/quiz/prompt.h"
#include "core/quiz/generator.h"
#include "core/scene/writer.h"

#include <QRegularExpression>
#include <QTest>

using namespace fragstack;
using namespace fragstack::quiz;

namespace {

std::vector<Question> sample() {
    return makeQuiz({.count = 400, .seed = 11});
}

/// The question with one number of its scene changed, for every number that a draft may set.
std::vector<Question> variantsOf(const Question& question) {
    std::vector<Question> variants;
    const auto scene = [&]() -> Scene& { return variants.emplace_back(question).scene; };
    for (std::size_t state = 0; state < question.scene.states.size(); ++state) {
        for (int setting = 0; setting <= static_cast<int>(Setting::SampleMask); ++setting) {
            for (const int value : {0, 1})
                setValue(scene().states[state].state, static_cast<Setting>(setting), value);
        }
        scene().states[state].state.blendFactor.fill(0.3F);
        scene().states[state].state.blend.independentBlendEnable ^= true;
    }
    for (int draw = 0; draw < question.scene.drawCount(); ++draw) {
        scene().draws[draw].depth = 0.05F;
        for (int c = 0; c < 4; ++c)
            (*scene().draws[draw].shader.outputs.back())[c] = 0.3F;
    }
    scene().framebuffer.targets.back()->clear.fill(0.3F);
    if (question.scene.framebuffer.depthStencil) {
        scene().framebuffer.depthStencil->clearDepth = 0.05F;
        scene().framebuffer.depthStencil->clearStencil = 9;
    }
    return variants;
}

} // namespace

class QuizPromptsTest : public QObject {
    Q_OBJECT

private slots:
    void whateverChangesTheAnswerShowsInThePrompt() {
        for (const Question& question : sample()) {
            if (question.hasGoal())
                continue;
            const QString prompt = plainText(promptFor(question));
            for (const Question& variant : variantsOf(question)) {
                if (workOut(variant) != question.solution)
                    QVERIFY2(plainText(promptFor(variant)) != prompt,
                             qPrintable(prompt + writeScene(variant.scene).c_str()));
            }
        }
    }

    void aPromptIsTheSameWhateverItsBlanksHold() {
        for (const Question& question : sample()) {
            if (question.kind != Kind::ChooseState)
                continue;
            const QString prompt = plainText(promptFor(question));
            for (const Answer& candidate : candidateAnswers(question)) {
                Question other = question;
                other.scene = sceneWith(question, candidate);
                QCOMPARE(plainText(promptFor(other)), prompt);
            }
        }
    }

    void tablesAreWholeAndNumbersShort() {
        const QRegularExpression unfit(R"(%\d|\d\.\d{5})");
        for (const Question& question : sample()) {
            const Prompt prompt = promptFor(question);
            for (const PromptBlock& block : prompt.given) {
                for (const CellRow& row : block.table)
                    QCOMPARE(row.size(), block.table[0].size());
            }
            const QString text = plainText(prompt) + answerText(question, question.solution);
            QVERIFY2(!text.contains(unfit), qPrintable(text));
            QVERIFY(!workedSteps(question).isEmpty());
        }
    }

    void namesFollowTheChosenApi() {
        Random random(1);
        const Question question = *generate(codeTesting(random, Misconception::IncrSaturates, 2));
        const QString text = plainText(promptFor(question, {Vocabulary::OpenGL}));
        QVERIFY2(text.contains("CR_WRAP") && text.contains("OpenGL"), qPrintable(text));
    }
};

QTEST_GUILESS_MAIN(QuizPromptsTest)
#include "tst_quiz_prompts.moc"
