#include "app/files/scene_file.h"
#include "app/gallery/gallery.h"
#include "app/gpu/offscreen_gpu.h"
#include "core/render/renderer.h"
#include "core/scene/controls.h"
#include "core/verify/comparison.h"
#include "tests/support/program.h"
#include "tests/support/scenes.h"

#include <QDir>
#include <QTest>
#include <QTranslator>

using namespace fragstack;
using namespace fragstack::test;

namespace {

using Rgb = std::array<double, 3>;
using Outcomes = QList<Outcome>;

/// The most samples that a scene may leave unchecked for a reason. docs/gallery.md has the counts.
std::int64_t allowance(const GalleryEntry& entry, Latitude reason) {
    if (reason == Latitude::AlphaToCoverage && entry.id == u"foliage-coverage")
        return 7000;
    if (reason != Latitude::DepthTie || entry.group != GalleryGroup::ThreeD)
        return 0;
    // Where one solid cuts another, a few samples tie. Z-fighting is made of ties.
    return entry.id == u"z-fighting" ? 200 : 10;
}

bool endsAs(const Scene& scene, const Rgb& expected) {
    const std::array<double, 4> codes = finalColor(scene);
    return std::ranges::equal(expected, std::span(codes).first(3), [](double value, double code) {
        return std::abs(code / 65535 - value) < 0.00005;
    });
}

/// What becomes of each fragment that covers the probe, in the draws with this name.
Outcomes outcomes(const Scene& scene, std::string_view draw) {
    Outcomes found;
    for (const FragmentTrace& fragment :
         tracePixel(buildGeometry(scene), scene.probePixel()).fragments) {
        if (scene.draws[fragment.draw].name == draw && fragment.rasterCoverage != 0)
            found << fragment.samples[0].outcome;
    }
    return found;
}

class FakeTranslator : public QTranslator {
public:
    explicit FakeTranslator(QString pattern) : m_pattern(std::move(pattern)) {
        QCoreApplication::installTranslator(this);
    }
    bool isEmpty() const override { return false; }
    QString translate(const char*, const char* source, const char*, int) const override {
        return QString(m_pattern).replace(u'*', source);
    }

private:
    QString m_pattern;
};

} // namespace

class GalleryScenesTest : public QObject {
    Q_OBJECT

private slots:
    void everyFileHasOneEntryAndNoWarning() {
        QStringList files;
        for (const GalleryEntry& entry : galleryEntries()) {
            files << entry.id + ".json";
            const SceneFile file = loadScene(":/gallery/" + files.last());
            QCOMPARE(file.errors() + file.warnings(), QStringList());
            QCOMPARE(QString::fromStdString(file.scene.value_or(Scene{}).title), entry.title);
            QVERIFY(!entry.summary.isEmpty() && !entry.note.isEmpty());
            QVERIFY(entry.partner.isEmpty() || !galleryScene(entry.partner).draws.empty());
            for (const View::Kind view : entry.views)
                QCOMPARE(std::ranges::count(kBufferViews, View::idOf(view)), 1);
        }
        files.sort();
        QCOMPARE(files, QDir(sourcePath("app/gallery/scenes")).entryList(QDir::Files, QDir::Name));
    }

    void bothEnginesAgreeOnEveryScene() {
        OffscreenGpu gpu;
        for (const GalleryEntry& entry : galleryEntries()) {
            const auto geometry = std::make_shared<Geometry>(buildGeometry(galleryScene(entry.id)));
            const GpuResult result = gpu.render(geometry);
            QVERIFY2(result.ran(), qPrintable(entry.id + ": " + result.unsupported));
            const Comparison found = compareFrames(*geometry, render(*geometry), *result.frame);
            QVERIFY2(found.agrees(), qPrintable(entry.id));
            for (int reason = 0; reason < kLatitudeKinds; ++reason) {
                const QString counted = QString("%1: %2 samples excused for reason %3")
                                            .arg(entry.id)
                                            .arg(found.excused[reason])
                                            .arg(reason);
                if (found.excused[reason] > 0)
                    qInfo().noquote() << counted;
                QVERIFY2(found.excused[reason] <= allowance(entry, static_cast<Latitude>(reason)),
                         qPrintable(counted));
            }
        }
    }

    void thePracticeEndsAsTheLectureSays() {
        Scene scene = galleryScene(kPracticeId);
        QVERIFY(endsAs(scene, {0.5, 0.25, 0.5}));
        QCOMPARE(outcomes(scene, "f4"), Outcomes{Outcome::DepthFailed});

        Scene eightBits = scene;
        eightBits.framebuffer.targets = {Target{ColorFormat::Rgba8Unorm}};
        QCOMPARE(finalColor(eightBits), (std::array<double, 4>{128, 64, 128, 255}));

        Scene untested = scene;
        untested.states[0].state.depthStencil.depthEnable = false;
        QVERIFY(endsAs(untested, {0.625, 0.25, 0.5}));

        scene.draws.pop_back();
        QVERIFY(endsAs(scene, {0, 0.5, 1}));
    }

    void bothDepthOrdersEndAlike() {
        const Scene nearFirst = galleryScene("depth-near-first");
        QVERIFY(render(galleryScene("depth-far-first")) == render(nearFirst));
        QVERIFY(endsAs(nearFirst, {0, 0, 1}));
        QCOMPARE(finalSample(nearFirst).depth, 8388608U);
        QCOMPARE(outcomes(nearFirst, "red triangle"), Outcomes{Outcome::DepthFailed});
    }

    void theWipeStartsInTheTwoRightColumnsAndMoves() {
        Scene scene = galleryScene("wipe");
        for (const int firstMarked : {4, 0}) {
            const Frame frame = render(scene);
            QCOMPARE(frame.sampleCount(), 30U);
            for (int i = 0; i < 30; ++i) {
                const bool marked = i % 6 >= firstMarked;
                QCOMPARE(frame.stencil.at(i), marked ? 1U : 0U);
                // The new scene is red, and the old one blue.
                QCOMPARE(frame.colorAt(0, i)[0] > frame.colorAt(0, i)[2], marked);
            }
            scene.time = 1;
        }
    }

    void theBlendExamplesGiveTheirNumbers() {
        QVERIFY(endsAs(galleryScene("keep-destination"), {0.2, 0.6, 1}));
        QVERIFY(endsAs(galleryScene("red-over-blue"), {0.9, 0, 0.1}));
        Scene order = galleryScene("blue-over-red");
        QVERIFY(endsAs(order, {0.1, 0, 0.9}));
        order.draws[0].stateName = "over";
        QVERIFY(endsAs(order, {0.09, 0, 0.9}));

        // Alpha's factors are ONE and ZERO, so the last sheet's 0.25 is what stays.
        QCOMPARE(finalColor(galleryScene("alpha-blending"))[kAlpha], 16384);

        Scene subtract = galleryScene("subtract");
        QVERIFY(endsAs(subtract, {0.5, 0.25, 0}));
        subtract.probe = Pixel{46, 24};
        QVERIFY(endsAs(subtract, {0, 0, 0.5}));
    }

    void eachProbeShowsWhatItsSceneIsAbout() {
        using enum Outcome;
        const std::tuple<const char*, const char*, Outcomes> cases[] = {
            {"stencil-mask", "lake", {StencilFailed}},
            {"stencil-unmasked", "lake", {Written}},
            {"interface-mask", "lake", {StencilFailed}},
            {"glass-sorted", "far glass", {Written}},
            {"glass-unsorted", "far glass", {DepthFailed}},
            {"z-fighting", "rug", {DepthFailed}},
            {"z-fighting-cured", "rug", {Written}},
            {"outline", "gem", {DepthFailed}},
            {"outline", "outline", {StencilFailed}},
            {"mirror", "ball's reflection", {Written}},
            {"shadow", "ring's shadow", {Written, StencilFailed}},
            {"shadow-twice", "ring's shadow", {Written, Written}},
            {"particles", "clouds", {Written, Written, Written, Written}},
            {"foliage-coverage", "leaves", {Written}}};
        for (const auto& [id, draw, expected] : cases)
            QVERIFY2(outcomes(galleryScene(id), draw) == expected, id);
    }

    void everyNameIsTranslatedApartFromTheLecturesFragments() {
        const FakeTranslator translator("«*»");
        for (const GalleryEntry& entry : galleryEntries()) {
            const Scene scene = galleryScene(entry.id);
            QVERIFY(scene.title.starts_with("«"));
            for (const NamedState& state : scene.states)
                QVERIFY2(state.name.starts_with("«"), state.name.c_str());
            for (const Draw& draw : scene.draws) {
                QVERIFY2(draw.name.starts_with(entry.id == kPracticeId ? "f" : "«"),
                         draw.name.c_str());
                QVERIFY(draw.stateName.empty() || scene.findState(draw.stateName));
            }
        }
    }

    void statesThatTranslateAlikeStayApart() {
        const Frame english = render(galleryScene("wipe"));
        const FakeTranslator translator("one word for everything");
        QVERIFY(render(galleryScene("wipe")) == english);
    }
};

QTEST_MAIN(GalleryScenesTest)
#include "tst_gallery_scenes.moc"
