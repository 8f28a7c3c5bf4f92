#include "app/exports/export_request.h"
#include "core/quiz/pool.h"

namespace fragstack {
namespace {

using namespace quiz;

/// The chosen topics take turns.
std::vector<Question> firstVariant(const ExportRequest& request, int count) {
    if (request.topics.empty() || request.topics == Pool(request.edition).topics())
        return makeQuiz({.level = request.level,
                         .count = count,
                         .seed = request.seed,
                         .edition = request.edition});
    const int topics = static_cast<int>(request.topics.size());
    std::vector<Question> questions(count);
    for (int turn = 0; turn < topics; ++turn) {
        int at = turn;
        for (Question& question : makeQuiz({.topic = request.topics[turn],
                                            .level = request.level,
                                            .count = (count - turn + topics - 1) / topics,
                                            .seed = request.seed + turn,
                                            .edition = request.edition})) {
            questions[at] = std::move(question);
            at += topics;
        }
    }
    return questions;
}

/// A question of the same kind and level that sets the same trap, with an answer that no earlier
/// variant has at this position, if one can be found.
Question another(const Variants& earlier, int position, Random& random) {
    constexpr int kTries = 8;
    const Question& model = earlier[0][position];
    if (!model.code)
        return model;
    Code code = *model.code;
    const Generator& generator = generators()[code.generator];
    const std::optional<Slip> aim = generator.aimFor(code.level, code.seed);
    Question question;
    for (int tries = 0; tries < kTries; ++tries) {
        do
            code.seed = random.below(kSeeds);
        while (generator.aimFor(code.level, code.seed) != aim);
        question = generate(code).value_or(model);
        if (std::ranges::none_of(earlier, [&](const std::vector<Question>& variant) {
                return variant[position].solution == question.solution;
            }))
            break;
    }
    return question;
}

} // namespace

Variants makeVariants(const ExportRequest& request, const Tick& tick) {
    Variants variants{firstVariant(request, request.count - (request.ownQuestion ? 1 : 0))};
    if (request.ownQuestion)
        variants[0].push_back(*request.ownQuestion);
    Random random(~request.seed);
    while (std::ssize(variants) < request.variants) {
        std::vector<Question> variant;
        for (int position = 0; position < request.count; ++position) {
            variant.push_back(another(variants, position, random));
            tick();
        }
        variants.push_back(std::move(variant));
    }
    return variants;
}

} // namespace fragstack
