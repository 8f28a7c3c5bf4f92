#include "app/models/practice/planner.h"

#include "app/text/wording.h"
#include "core/quiz/pool.h"

namespace fragstack {
namespace {

using namespace quiz;

constexpr int kRightToMoveOn = 2;
constexpr int kRightPerLevel = 4;

TopicProgress progressIn(const Progress& progress, Topic topic) {
    return progress.topics.value(toQString(idOf(topic)));
}

Topic chooseTopic(Random& random, const Progress& progress) {
    constexpr int kTicketsForNewTopic = 4;
    std::vector<Topic> tickets;
    bool hasNewTopic = false;
    for (const Topic topic : allTopics()) {
        const TopicProgress results = progressIn(progress, topic);
        const bool isNext = !hasNewTopic && results.right < kRightToMoveOn;
        hasNewTopic |= isNext;
        if (isNext || results.answered > 0)
            tickets.insert(tickets.end(),
                           (isNext ? kTicketsForNewTopic : 1) + results.recent.count(false), topic);
    }
    return random.pick(tickets);
}

} // namespace

int suggestedLevel(const TopicProgress& topic) {
    const int earned = std::min(1 + topic.right / kRightPerLevel, kLevels);
    const bool struggling = topic.recent.size() >= 2 && !topic.recent.last(2).contains(true);
    return struggling ? std::max(earned - 1, 1) : earned;
}

std::vector<Misconception> openSlips(const Progress& progress) {
    std::vector<Misconception> open = allMisconceptions();
    std::erase_if(open, [&](Misconception misconception) {
        return !progress.misconceptions.value(toQString(idOf(misconception))).needsPractice();
    });
    return open;
}

PlannedQuestion planQuestion(Random& random, const Progress& progress, const PracticeWish& wish) {
    const Topic topic = wish.topic   ? *wish.topic
                        : wish.mixed ? random.pick(allTopics())
                                     : chooseTopic(random, progress);
    const int level = wish.level.value_or(suggestedLevel(progressIn(progress, topic)));
    const Pool pool(newestEdition());
    std::vector<Misconception> slips = openSlips(progress);
    if (!wish.mixed && random.oneIn(2)) {
        random.shuffle(slips);
        for (const Misconception slip : slips) {
            const Code code =
                pool.codeTesting(random, slip, wish.topic ? level : wish.level.value_or(1));
            if ((!wish.topic || generators()[code.generator].topic == topic) &&
                (!wish.level || code.level == level))
                return {code, slip};
        }
    }
    Code code = pool.randomCode(random, topic, level);
    // A topic's first question is its plainest kind.
    if (!wish.mixed && progressIn(progress, topic).answered == 0)
        code.generator = static_cast<int>(
            std::ranges::find(generators(), topic, &Generator::topic) - generators().begin());
    return {code};
}

} // namespace fragstack
