#include "core/course/scene_change.h"
#include "core/json/document.h"
#include "core/quiz/settings.h"
#include "core/scene/controls.h"
#include "core/scene/reader.h"
#include "core/scene/setting_table.h"
#include "core/scene/writer.h"
#include "core/state/keyed.h"
#include "tests/support/scenes.h"

#include <QTest>

#include <set>

using namespace fragstack;
using namespace fragstack::test;

class SettingTableTest : public QObject {
    Q_OBJECT

    static constexpr SettingPlace kPlace{0, 1};

    static Scene start() {
        return sceneFrom(
            R"({"size": [4, 4], "time": 0.5, "targets": [{}, {}], "draws": [{"name": "a",
            "outputs": [[1, 0, 0], [0, 1, 0]], "rect": [0, 0, 2, 2], "shaderDepth": 0.5, "coverage": 1,
            "discardBelow": 0.5, "state": {"ScissorRect": [0, 0, 4, 4]}}]})");
    }

    /// Every value of a setting that has few, and otherwise one that differs from the start.
    static std::vector<Numbers> valuesToTry(const SceneSetting& setting) {
        std::vector<Numbers> tries;
        for (const double value : setting.values)
            tries.push_back({value});
        if (tries.empty())
            tries.emplace_back(setting.get(start(), kPlace).size(),
                               setting.type == SettingType::Whole ? 3 : 0.25);
        return tries;
    }

    static Scene changed(const std::string& change) {
        Scene scene = start();
        applyChange(JsonDocument(change).root(), 0, scene);
        return scene;
    }

private slots:
    void everyReleasedNameIsThereOnce() {
        QCOMPARE(std::set(settingIds().begin(), settingIds().end()).size(), settingTable().size());
        for (const std::string_view id : kSettings)
            QCOMPARE(settingNamed(id).id, id);
        for (const quiz::Setting setting : enumeratorsOf<quiz::Setting>(quiz::idOf))
            QCOMPARE(settingNamed(idOf(setting)).scope, SettingScope::State);
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, settingNamed("depthfunc"));
    }

    void typesAndValuesFollowFromTheMembers() {
        QCOMPARE(settingNamed("BackFace.StencilFunc").values.size(), 8U);
        QCOMPARE(settingNamed("SrcBlend").values.size(), 19U);
        QCOMPARE(settingNamed("blendPreset").values.size(), 10U);
        QCOMPARE(settingNamed("StencilReadMask").highest, 255.0);
        QVERIFY(settingNamed("ScissorRect").optional && !settingNamed("DepthBounds").optional);
        QVERIFY(settingNamed("LogicOp").perBlendSlot && !settingNamed("SampleMask").perBlendSlot);
        QCOMPARE(settingNamed("readOnlyDepth").scope, SettingScope::Scene);
    }

    void everyValueIsKeptAndSurvivesSaving() {
        for (const SceneSetting& setting : settingTable()) {
            for (const Numbers& value : valuesToTry(setting)) {
                Scene scene = start();
                setting.set(scene, kPlace, value);
                QVERIFY2(setting.get(scene, kPlace) == value, setting.id.c_str());
                const std::optional<Scene> saved = readScene(writeScene(scene)).scene;
                QVERIFY2(saved && setting.get(*saved, kPlace) == value, setting.id.c_str());
            }
        }
    }

    void aStatesSettingChangesNoOther() {
        const auto isPlain = [](const SceneSetting& setting) {
            return setting.scope == SettingScope::State && setting.type != SettingType::Preset;
        };
        for (const SceneSetting& setting : settingTable() | std::views::filter(isPlain)) {
            Scene scene = start();
            setting.set(scene, kPlace, valuesToTry(setting).back());
            for (const SceneSetting& other : settingTable() | std::views::filter(isPlain))
                QVERIFY2(&other == &setting ||
                             other.get(scene, kPlace) == other.get(start(), kPlace),
                         other.id.c_str());
        }
    }

    void aLessonSpellsAValueAsASceneDoes() {
        const Scene scene =
            changed(R"({"clearStencil": "0x10", "a": {"depthfunc": "D3D12_COMPARISON_FUNC_EQUAL",
            "StencilEnable": 1.0, "SampleMask": -1, "DepthBias": "NaN", "ScissorRect": null,
            "BackFace.StencilPassOp": "incr", "target": 1, "RenderTargetWriteMask": "RB", "alpha": 0.25}})");
        const PipelineState& state = scene.draws[0].ownState;
        QCOMPARE(scene.framebuffer.depthStencil->clearStencil, 16);
        QCOMPARE(state.depthStencil.depthFunc, ComparisonFunc::Equal);
        QVERIFY(state.depthStencil.stencilEnable && state.sampleMask == ~0U && !state.scissorRect);
        QVERIFY(std::isnan(state.rasterizer.depthBias));
        QCOMPARE(state.depthStencil.backFace.passOp, StencilOp::Incr);
        QCOMPARE(state.blend.renderTarget[0].writeMask.bits, 15);
        QCOMPARE(state.blend.renderTarget[1].writeMask.bits, 5);
        QVERIFY(*scene.draws[0].shader.output(1) == (Color{0, 1, 0, 0.25F}));

        for (const char* bad :
             {R"({"clearDepth": "NaN"})", R"({"format": null})", R"({"a": {"blendPreset": 1}})",
              R"({"a": {"StencilReadMask": 256}})"})
            QVERIFY_THROWS_EXCEPTION(InputError, changed(bad));
    }
};

QTEST_APPLESS_MAIN(SettingTableTest)
#include "tst_setting_table.moc"
