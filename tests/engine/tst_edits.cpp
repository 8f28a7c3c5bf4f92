#include "core/render/renderer.h"
#include "core/scene/edits.h"
#include "core/scene/stencil_paint.h"
#include "core/scene/validation.h"
#include "tests/support/scenes.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class EditsTest : public QObject {
    Q_OBJECT

    static QString names(const Scene& scene) {
        std::string all;
        for (const Draw& draw : scene.draws)
            all += draw.name;
        return QString::fromStdString(all);
    }

private slots:
    void newFiguresCoverTheFollowedPixel() {
        for (const auto add : {addCard, addTriangle}) {
            for (const Pixel probe : {Pixel{32, 24}, Pixel{0, 0}, Pixel{63, 47}, Pixel{63, 0}}) {
                Scene scene = blankScene();
                scene.probe = probe;
                for (int i = 0; i < 8; ++i)
                    add(scene, i - 1);
                for (const FragmentTrace& fragment :
                     tracePixel(buildGeometry(scene), probe).fragments)
                    QCOMPARE(fragment.rasterCoverage, 1U);
                QCOMPARE(countUsers(scene, "A"), 8);
                QVERIFY(validate(scene).empty());
            }
        }
    }

    void eachNewCardPeeksOutFromThoseBefore() {
        Scene scene = blankScene();
        const auto untouched = [&] {
            std::vector<PixelTally> tallies;
            render(buildGeometry(scene), {.tallies = &tallies});
            return std::ranges::count_if(tallies, [](const PixelTally& tally) {
                return tally.written + tally.rejected == 0;
            });
        };
        for (int i = 0; i < 8; ++i) {
            const auto before = untouched();
            addCard(scene, -1);
            QVERIFY(untouched() < before);
        }
    }

    void sortingGivesEachOrder() {
        const auto sorted = [](SortOrder order) {
            Scene scene = practice("2413");
            sortDraws(scene, order);
            return names(scene);
        };
        QCOMPARE(sorted(SortOrder::BackToFront), "f4f3f2f1");
        QCOMPARE(sorted(SortOrder::FrontToBack), "f1f2f3f4");
        QCOMPARE(sorted(SortOrder::OpaqueFirst), "f3f4f2f1");
        QCOMPARE(sorted(SortOrder::Reverse), "f3f1f4f2");
        Scene scene = sceneFrom(R"({"draws": [{"name": "f10"}, {"name": "f9"}, {"name": "a"}]})");
        sortDraws(scene, SortOrder::ByName);
        QCOMPARE(names(scene), "af9f10");
    }

    void statesAreSplitSharedAndRenamedWithoutChangingThePicture() {
        Scene scene = practice("3421");
        const StoredSample before = finalSample(scene);
        splitState(scene, 0);
        QCOMPARE(countUsers(scene, "over"), 3);
        QVERIFY(!renameState(scene, 0, "over"));
        QVERIFY(renameState(scene, 1, "glass"));
        QCOMPARE(countUsers(scene, "glass"), 3);
        QVERIFY(finalSample(scene) == before);
        shareState(scene, 0, "glass");
        QCOMPARE(scene.states.size(), 1U);
    }

    void resizingScalesFiguresAndKeepsThePixelInside() {
        Scene scene =
            sceneFrom(R"({"size": [8, 8], "probe": [7, 0], "draws": [{"rect": [2, 2, 4, 6]}]})");
        resizeScene(scene, 4, 16);
        QVERIFY(std::get<Rect>(scene.draws[0].figure) == (Rect{1, 4, 2, 12}));
        QVERIFY(scene.probe == (Pixel{3, 1}));
    }

    void paintIsKeptAsFewRectangles() {
        Framebuffer framebuffer{6, 5};
        paintStencil(framebuffer, {4, -3}, {4, 9}, 1, 1);
        paintStencil(framebuffer, {5, 0}, {5, 4}, 1, 1);
        QVERIFY(framebuffer.depthStencil->stencilPatches ==
                (std::vector<StencilPatch>{{{4, 0, 2, 5}, 1}}));
        paintStencil(framebuffer, {5, 2}, {5, 2}, 9, 0);
        QVERIFY(framebuffer.depthStencil->stencilPatches.empty());
    }
};

QTEST_APPLESS_MAIN(EditsTest)
#include "tst_edits.moc"
