#pragma once

#include "core/quiz/generator.h"

namespace fragstack::quiz {

/// The generators of one edition, and how a seed chooses among them.
class Pool {
public:
    explicit Pool(int edition, std::span<const Generator> all = generators())
        : m_all(all), m_edition(edition) {}

    /// Those that have a generator, in the order of allTopics().
    std::vector<Topic> topics() const;
    /// Any kind of question on the topic. A topic that came later is asked as it first was.
    Code randomCode(Random& random, Topic topic, int level) const;
    /// A question among whose mistakes is this misconception, at the level or the lowest above it
    /// that has one.
    Code codeTesting(Random& random, Misconception misconception, int level) const;

private:
    std::span<const Generator> m_all;
    int m_edition;
};

} // namespace fragstack::quiz
