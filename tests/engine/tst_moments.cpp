#include "core/render/renderer.h"
#include "core/render/steps.h"
#include "core/verify/random_scene.h"
#include "tests/support/scenes.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class MomentsTest : public QObject {
    Q_OBJECT

    /// Two triangles, then an entry with none, then two triangles that lie on each other.
    const Geometry m_geometry = buildGeometry(sceneFrom(R"({"size": [2, 2], "draws": [
        {"depth": 0.9}, {"triangles": []},
        {"triangles": [[[0, 0, 0.5], [9, 0, 0.5], [0, 9, 0.5]], [[0, 0, 0.4], [9, 0, 0.4], [0, 9, 0.4]]]}]})"));

private slots:
    void anEntryWithoutTrianglesHasABeforeAndAnAfter() {
        const PixelTrace trace = tracePixel(m_geometry, {0, 0});
        const std::pair<Moment, Moment> spans[] = {
            {{0, 0}, {1, 0}}, {{1, 0}, {2, 0}}, {{2, 0}, {2, 1}}, {{2, 1}, {3, 0}}};
        QCOMPARE(trace.fragmentCount(), 4);
        for (int i = 0; i < 4; ++i) {
            QVERIFY(std::pair(trace.fragments[i].begins, trace.fragments[i].ends) == spans[i]);
            QCOMPARE(trace.fragmentsBy(spans[i].first), i);
            QCOMPARE(trace.fragmentsBy(spans[i].second), i + 1);
        }
        QCOMPARE(m_geometry.entriesBy(Moment::before(1)), 1);
        QCOMPARE(m_geometry.entriesBy(Moment::after(1)), 2);
        QCOMPARE(m_geometry.entriesBy({2, 1}), 3);
        QCOMPARE(m_geometry.entriesBy(kEndOfFrame), 3);
    }

    void aMomentAndACountOfTrianglesConvert() {
        QCOMPARE(m_geometry.trianglesBy(Moment::before(1)), 2);
        QCOMPARE(m_geometry.trianglesBy(Moment::after(1)), 2);
        QCOMPARE(m_geometry.trianglesBy(kEndOfFrame), 4);
        QVERIFY(m_geometry.momentAfter(1) == (Moment{0, 1}));
        QVERIFY(m_geometry.momentAfter(2) == Moment::before(2));
        QVERIFY(m_geometry.momentAfter(kAllTriangles) == kEndOfFrame);
    }

    void theFrameAtEachStepHoldsWhatTheTraceDoes() {
        for (std::uint32_t seed = 0; seed < 200; ++seed) {
            const Geometry geometry = buildGeometry(randomScene(seed, Features::All));
            const PixelTrace trace = tracePixel(geometry, {0, 0});
            for (const Step& step : listSteps(geometry, trace, {})) {
                const Moment moment = momentAt(trace, step);
                QCOMPARE(trace.fragmentsBy(moment), step.fragmentsDone);
                QCOMPARE(geometry.trianglesBy(moment), trianglesAt(trace, step));
                QVERIFY2(render(geometry, {.until = moment}).sampleAt(0) ==
                             trace.after(step.fragmentsDone, 0),
                         QByteArray::number(seed));
            }
        }
    }
};

QTEST_APPLESS_MAIN(MomentsTest)
#include "tst_moments.moc"
