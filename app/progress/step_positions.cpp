#include "app/progress/step_positions.h"

namespace fragstack {
namespace {

/// Frozen: it stays as it is when a lesson changes.
constexpr std::pair<const char*, const char*> kFirstReleasesSteps[] = {
    {"last-stage",
     "pipeline fragments last-wins painter inputs state buffers quiz-input quiz-state"},
    {"depth-test", "cleared red blue walk reversed to-front quiz-three quiz-clear"},
    {"test-and-write",
     "tie functions greater write-off test-off always clamp no-buffer quiz-winner quiz-depth"},
    {"precision", "steps too-close more-bits fighting near bias quiz-bias quiz-behind"},
    {"stencil-test",
     "mask paint reference greater both read-mask one-bit no-bits quiz-less quiz-mask"},
    {"stencil-operations",
     "replace branches wrap write-mask faces wipe moving interface quiz-fail quiz-invert"},
    {"stencil-in-3d",
     "silhouette outline hidden mirror mirror-depth twice once quiz-count quiz-portal"},
    {"blend-equation",
     "equation over keep add multiply subtract max constant quiz-glow quiz-darken"},
    {"order-matters", "blue-over-red red-over-blue no-sorting sort opaque-first alpha-zero "
                      "alpha-test quiz-layers quiz-rule"},
    {"four-fragments", "as-listed first f4 f2 f1 order quiz-no-depth quiz-moved"},
    {"alpha-channel",
     "stored own-equation squared coverage premultiplied fringe write-mask quiz-zero quiz-mask"},
    {"formats",
     "clamp float rounding stall small-floats nan signed-zero srgb quiz-unorm quiz-float"},
    {"multisampling", "jagged coverage resolve per-sample sample-mask alpha-to-coverage foliage "
                      "quiz-blend quiz-cost"},
    {"several-targets",
     "slots match shared independent one-depth logic set-bits quiz-mask quiz-view"},
    {"two-sources", "one-alpha second tint green text rules quiz-targets quiz-text"},
    {"find-the-bug", "method nothing sky one-side see-through ghost bands quiz-constant quiz-bias"},
};

} // namespace

QString positionName(int position) {
    return u'#' + QString::number(position);
}

void nameSteps(LessonProgress& lesson, const QStringList& stepIds) {
    for (int position = 0; position < stepIds.size(); ++position) {
        const QString name = positionName(position);
        if (lesson.currentStep == name)
            lesson.currentStep = stepIds[position];
        if (lesson.steps.contains(name))
            lesson.steps[stepIds[position]] = lesson.steps.take(name);
    }
}

QStringList firstReleasesSteps(const QString& lessonId) {
    for (const auto& [lesson, steps] : kFirstReleasesSteps) {
        if (lessonId == QLatin1String(lesson))
            return QString(steps).split(u' ');
    }
    return {};
}

} // namespace fragstack
