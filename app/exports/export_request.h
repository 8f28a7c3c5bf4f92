#pragma once

#include "app/text/wording.h"
#include "core/quiz/generator.h"

#include <functional>

namespace fragstack {

enum class ExportFormat : std::uint8_t { Pdf, Moodle, Gift };
enum class Paper : std::uint8_t { A4, Letter };

/// They are lettered A to Z.
inline constexpr int kMostVariants = 26;

struct ExportRequest {
    ExportFormat format = ExportFormat::Pdf;
    /// None stands for all.
    std::vector<quiz::Topic> topics;
    /// If absent, the levels are mixed.
    std::optional<int> level;
    /// In each variant.
    int count = 10;
    int variants = 1;
    std::uint64_t seed = 1;
    /// The teacher's own. It is the last of the count, and the same in every variant.
    std::optional<quiz::Question> ownQuestion;
    /// Plain text. If empty, there is a general one.
    QString title;
    Paper paper = Paper::A4;
    Wording wording;
    /// Of the pool that the seed chooses from.
    int edition = quiz::kFirstEdition;
};

/// A list of questions for each variant. Those at one position are of one kind and level.
using Variants = std::vector<std::vector<quiz::Question>>;

/// Called after each question is written, or made for a later variant. It may throw, to end the
/// work.
using Tick = std::function<void()>;

/// The same on every platform and in every language, whatever the format.
Variants makeVariants(const ExportRequest& request, const Tick& tick = [] {});

/// On one line.
QString titleOf(const ExportRequest& request);
/// "Variant A"
QString variantName(int index);
/// "Question 1", counted from an index of 0.
QString questionName(int index);

} // namespace fragstack
