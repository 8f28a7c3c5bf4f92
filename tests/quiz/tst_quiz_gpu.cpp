#include "app/gpu/offscreen_gpu.h"
#include "core/quiz/generator.h"
#include "core/quiz/grading.h"
#include "core/state/convert.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::quiz;

namespace {

Values readBack(const GpuResult& result, const Reading& reading) {
    const bool resolves = result.resolved && !reading.sample;
    const Frame& frame = resolves ? *result.resolved : *result.frame;
    const Framebuffer& layout = result.frame->framebuffer;
    Values values;
    for (int pixel = 0; pixel < layout.width * layout.height; ++pixel) {
        const std::size_t index =
            resolves ? pixel : pixel * layout.samples + reading.focus().sample;
        if (reading.quantity == Quantity::Stencil) {
            values.push_back(frame.stencil.at(index));
        } else if (reading.quantity == Quantity::Depth) {
            values.push_back(decode(layout.depthChannel(), frame.depth.at(index)));
        } else {
            const ColorLayout& format = layoutOf(layout.target(reading.slot)->format);
            for (int c = 0; c < reading.channels; ++c)
                values.push_back(
                    storedValue(format.channel(c), frame.colorAt(reading.slot, index)[c]));
        }
    }
    return values;
}

} // namespace

class QuizGpuTest : public QObject {
    Q_OBJECT

private slots:
    void theGpuGivesEachGeneratorsResults() {
        OffscreenGpu gpu;
        for (int generator = 0; generator < std::ssize(generators()); ++generator) {
            for (int seed = 0; seed < 4; ++seed) {
                const Code code{generator, std::min(seed + 1, kLevels), seed};
                const Question question = *generate(code);
                const GpuResult result = gpu.render(sceneWith(question, question.solution));
                QVERIFY2(result.ran(), qPrintable(result.unsupported));
                QVERIFY2(agree(readBack(result, question.reading), question.result,
                               question.tolerance()),
                         toText(code).c_str());
            }
        }
    }
};

QTEST_MAIN(QuizGpuTest)
#include "tst_quiz_gpu.moc"
