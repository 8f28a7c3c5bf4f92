#include "core/render/renderer.h"
#include "core/render/steps.h"
#include "core/verify/random_scene.h"
#include "tests/support/scenes.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class TraceTest : public QObject {
    Q_OBJECT

    static std::vector<StepKind> kindsOf(const std::string& json) {
        const Scene scene = sceneFrom(json);
        std::vector<StepKind> kinds;
        for (const Step& step : listSteps(buildGeometry(scene), traceProbe(scene), {}))
            kinds.push_back(step.kind);
        return kinds;
    }

private slots:
    void everyPixelsTraceEndsInWhatTheRenderStores() {
        for (std::uint32_t seed = 0; seed < 1500; ++seed) {
            const Geometry geometry = buildGeometry(randomScene(seed, Features::All));
            const Frame frame = render(geometry);
            const Framebuffer& size = geometry.framebuffer;
            for (int pixel = 0; pixel < size.width * size.height; ++pixel) {
                const PixelTrace trace =
                    tracePixel(geometry, {pixel % size.width, pixel / size.width});
                for (int sample = 0; sample < size.samples; ++sample)
                    QVERIFY2(trace.end(sample) == frame.sampleAt(frame.indexOf(
                                                      trace.pixel.x, trace.pixel.y, sample)),
                             QByteArray::number(seed));
            }
        }
    }

    void theFrameAsOfAStepHoldsWhatTheStepShows() {
        for (std::uint32_t seed = 0; seed < 300; ++seed) {
            const Scene scene = randomScene(seed, Features::All);
            const Geometry geometry = buildGeometry(scene);
            const PixelTrace trace = tracePixel(geometry, scene.probePixel());
            for (const Step& step : listSteps(geometry, trace, {})) {
                const Frame frame = render(geometry, {.triangleLimit = trianglesAt(trace, step)});
                QVERIFY2(trace.after(step.fragmentsDone, 0) ==
                             frame.sampleAt(frame.indexOf(trace.pixel.x, trace.pixel.y)),
                         QByteArray::number(seed));
            }
        }
    }

    void longRunsAndThreadsGiveWhatSingleSamplesGive() {
        Scene scene = practice("3421", ColorFormat::Rgba8Srgb);
        scene.framebuffer.width = 333;
        scene.framebuffer.height = 111;
        for (Draw& draw : scene.draws)
            draw.figure =
                TriangleList{{{{-20, -9, draw.depth}, {700, 3, 1 - draw.depth}, {11, 250, 0.5F}}}};
        const Geometry geometry = buildGeometry(scene);
        const Frame frame = render(geometry);
        for (int x = 0; x < 333; ++x)
            QVERIFY(tracePixel(geometry, {x, x / 3}).end() ==
                    frame.sampleAt(frame.indexOf(x, x / 3)));
    }

    void thePracticesTraceHoldsEveryIntermediateValue() {
        const PixelTrace trace = traceProbe(practice("3421", ColorFormat::Rgba32Float));
        QCOMPARE(trace.fragments[1].samples[0].outcome, Outcome::DepthFailed);
        const TargetTrace& f2 = *trace.fragments[2].samples[0].target(0);
        QCOMPARE(f2.source, (Color{0, 1, 1, 0.5F}));
        QCOMPARE(f2.sourceFactor, (Color{0.5F, 0.5F, 0.5F, 1}));
        QCOMPARE(f2.dest, (Color{0, 0, 1, 1}));
        QCOMPARE(f2.destFactor, (Color{0.5F, 0.5F, 0.5F, 0.5F}));
        QCOMPARE(f2.result, (Color{0, 0.5F, 1, 1}));
    }

    void aDrawThatDoesNotArriveSaysWhy() {
        const PixelTrace trace = traceProbe(
            sceneFrom(R"({"draws": [{"rect": [5, 5, 1, 1]}, {"depth": 2}, {"face": "back"},
            {"state": {"ScissorRect": [1, 1, 2, 2]}}, {"coverage": 0}]})"));
        std::vector<Outcome> outcomes;
        for (const FragmentTrace& fragment : trace.fragments)
            outcomes.push_back(fragment.samples[0].outcome);
        QCOMPARE(outcomes, (std::vector{Outcome::Missed, Outcome::Clipped, Outcome::Culled,
                                        Outcome::Scissored, Outcome::Masked}));
    }

    void cullingComesBeforeTheScissor() {
        const PixelTrace trace =
            traceProbe(sceneFrom(R"({"states": {"s": {"ScissorRect": [1, 1, 2, 2]}}, "draws": [
            {"face": "back", "state": "s"},
            {"state": "s", "triangles": [[[0, 0, 0], [0, 3, 0], [3, 0, 0]], [[0, 0, 0], [3, 0, 0], [0, 3, 0]]]}]})"));
        QCOMPARE(trace.fragments[0].samples[0].outcome, Outcome::Culled);
        QCOMPARE(trace.fragments[1].samples[0].outcome, Outcome::Scissored);
    }

    void aFailureOnAnyThreadReachesTheCaller() {
        // Each thread makes its job first, so the helpers fail however the work is shared.
        const bool alone = std::thread::hardware_concurrency() < 2;
        const auto failing = [alone, caller = std::this_thread::get_id()] {
            if (alone || std::this_thread::get_id() != caller)
                throw std::bad_alloc();
            return [](int) {};
        };
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, forEachInParallel(8, true, failing));
    }

    void aRectanglesTwoHalvesAreOneFragment() {
        const PixelTrace trace = traceProbe(sceneFrom(R"({"samples": 4, "draws": [{}]})"));
        QCOMPARE(trace.fragmentCount(), 1);
        QCOMPARE(trace.fragments[0].rasterCoverage, 0xFU);
    }

    void stepsAppearOnlyWhereTheyChangeSomething() {
        using enum StepKind;
        QCOMPARE(kindsOf(R"({"draws": [{}]})"), (std::vector{Start, Coverage, DepthTest, Write}));
        QCOMPARE(kindsOf(R"({"draws": [{"color": [0.5, 0, 0], "shaderDepth": 0}]})"),
                 (std::vector{Start, Coverage, DepthValue, DepthTest, Convert, Write}));
        QCOMPARE(
            kindsOf(
                R"({"samples": 2, "depthStencil": null, "draws": [{"color": [2, 0, 0], "state": {"BlendState": {"RenderTarget": [{"BlendEnable": true}]}}}]})"),
            (std::vector{Start, Coverage, BlendInputs, Blend, Write, Resolve}));
        QCOMPARE(
            kindsOf(
                R"({"draws": [{"state": {"DepthStencilState": {"StencilEnable": true, "FrontFace": {"StencilFunc": "NEVER", "StencilFailOp": "INCR"}}}}]})"),
            (std::vector{Start, Coverage, StencilTest, StencilOp}));
    }

    void talliesCountWhatWasWrittenAndRejected() {
        std::vector<PixelTally> tallies;
        render(buildGeometry(practice("3421")), {.tallies = &tallies});
        QCOMPARE(tallies[0].written, 3);
        QCOMPARE(tallies[0].rejected, 1);
        QCOMPARE(tallies[0].lastRejection, Outcome::DepthFailed);
    }
};

QTEST_APPLESS_MAIN(TraceTest)
#include "tst_trace.moc"
