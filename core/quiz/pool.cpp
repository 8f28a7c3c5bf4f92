#include "core/quiz/pool.h"

#include <algorithm>

namespace fragstack::quiz {
namespace {

bool isRepeat(const std::vector<Question>& quiz, const Question& question) {
    return std::ranges::any_of(quiz, [&](const Question& earlier) {
        return earlier.kind == question.kind && earlier.result == question.result &&
               earlier.scene == question.scene;
    });
}

} // namespace

std::vector<Topic> Pool::topics() const {
    std::vector<Topic> topics = allTopics();
    std::erase_if(topics, [&](Topic topic) {
        return std::ranges::none_of(m_all, [&](const Generator& generator) {
            return generator.topic == topic && generator.edition <= m_edition;
        });
    });
    return topics;
}

Code Pool::randomCode(Random& random, Topic topic, int level) const {
    const int edition =
        std::max(m_edition, std::ranges::find(m_all, topic, &Generator::topic)->edition);
    // Working a value out is the core skill, so a topic's first generator comes up twice as often.
    std::vector<int> candidates;
    for (int i = 0; i < std::ssize(m_all); ++i) {
        if (m_all[i].topic == topic && m_all[i].edition <= edition)
            candidates.insert(candidates.end(), candidates.empty() ? 2 : 1, i);
    }
    return {random.pick(candidates), level, random.below(kSeeds)};
}

Code Pool::codeTesting(Random& random, Misconception misconception, int level) const {
    const int firstSeed = random.below(kSeeds / 2);
    std::vector<Code> candidates;
    for (; candidates.empty(); level = level % kLevels + 1) {
        for (int i = 0; i < std::ssize(m_all); ++i) {
            const Generator& generator = m_all[i];
            // A question with a goal is not sure to have the mistake that it aims at.
            if (generator.edition > m_edition || Question{.kind = generator.kind}.hasGoal())
                continue;
            for (int seed = firstSeed; seed < firstSeed + std::ssize(generator.aims); ++seed) {
                const std::optional<Slip> aim = generator.aimFor(level, seed);
                if (aim && misconceptionOf(*aim) == misconception)
                    candidates.push_back({i, level, seed});
            }
        }
    }
    return random.pick(candidates);
}

Code randomCode(Random& random, Topic topic, int level) {
    return Pool(kFirstEdition).randomCode(random, topic, level);
}

Code codeTesting(Random& random, Misconception misconception, int level) {
    return Pool(kFirstEdition).codeTesting(random, misconception, level);
}

std::vector<Question> makeQuiz(const QuizRequest& request) {
    constexpr int kTriesForNew = 4;
    const Pool pool(request.edition);
    Random random(request.seed);
    std::vector<Topic> topics = request.topic ? std::vector{*request.topic} : pool.topics();
    std::array levels{1, 2, 3};
    std::vector<Question> quiz;
    for (int i = 0; i < request.count; ++i) {
        // Dealt like cards, so that even a short quiz has a bit of everything.
        if (i % std::ssize(topics) == 0)
            random.shuffle(topics);
        if (i % kLevels == 0)
            random.shuffle(levels);
        const auto next = [&] {
            return *generate(pool.randomCode(random, topics[i % topics.size()],
                                             request.level.value_or(levels[i % kLevels])));
        };
        Question question = next();
        for (int tries = 1; tries < kTriesForNew && isRepeat(quiz, question); ++tries)
            question = next();
        quiz.push_back(std::move(question));
    }
    return quiz;
}

} // namespace fragstack::quiz
