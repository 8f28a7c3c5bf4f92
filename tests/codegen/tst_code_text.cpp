#include "app/exports/code_text.h"
#include "app/files/scene_file.h"
#include "core/verify/random_scene.h"
#include "tests/codegen/awkward_scene.h"
#include "tests/support/program.h"
#include "tests/support/scenes.h"

#include <QJSEngine>
#include <QTest>

#include <set>

using namespace fragstack;
using namespace fragstack::test;

namespace {

constexpr Api kApis[] = {Api::Direct3D12, Api::Direct3D11, Api::OpenGL, Api::Vulkan, Api::WebGpu};

/// No two neighbouring members hold the same value, so a writer that mixes two up is caught.
constexpr char kBusyState[] = R"({
    "BlendState": {"AlphaToCoverageEnable": true, "RenderTarget": [{"BlendEnable": true,
        "SrcBlend": "DEST_COLOR", "DestBlend": "INV_BLEND_FACTOR", "BlendOp": "REV_SUBTRACT",
        "SrcBlendAlpha": "SRC_ALPHA_SAT", "DestBlendAlpha": "ONE", "BlendOpAlpha": "SUBTRACT",
        "RenderTargetWriteMask": "RB"}]},
    "DepthStencilState": {"DepthWriteMask": "ZERO", "DepthFunc": "GREATER_EQUAL",
        "StencilEnable": true, "StencilReadMask": 15, "StencilWriteMask": 240,
        "FrontFace": {"StencilFunc": "LESS", "StencilFailOp": "INCR",
                      "StencilDepthFailOp": "DECR_SAT", "StencilPassOp": "REPLACE"},
        "BackFace": {"StencilPassOp": "INVERT"}},
    "RasterizerState": {"CullMode": "FRONT", "DepthBias": -3, "SlopeScaledDepthBias": 1.5},
    "SampleMask": 5, "StencilRef": 7, "BlendFactor": [0.1, 0.2, 0.3, 0.4],
    "Viewport": {"MinDepth": 0.25}, "ScissorRect": [1, 2, 5, 8]})";

Scene sceneWith(const std::string& state) {
    return sceneFrom(R"({"size": [20, 10], "samples": 4, "draws": [{"state": )" + state + "}]}");
}

/// Calls a generated function on a device and a pass that only record what they are given.
QJSValue runWebGpu(QJSEngine& engine, const Scene& scene, const std::string& function) {
    return engine.evaluate(sceneCodeText(scene, Api::WebGpu).join(u'\n') + R"(
        var GPUColorWrite = {RED: 1, GREEN: 2, BLUE: 4, ALPHA: 8, ALL: 15};
        var calls = {}, pass = {};
        ["setPipeline", "setStencilReference", "setBlendConstant", "setViewport", "setScissorRect"]
            .forEach(name => pass[name] = (...values) => calls[name] = values);
        )" + function.c_str() +
                           R"(({createRenderPipeline: d => d}, pass, {fragment: {}});
        JSON.stringify(calls))");
}

bool hasNote(const Scene& scene, Api api, CodeNote note) {
    return std::ranges::count(drawCode(scene, 0, api).lines, note, &CodeLine::note) > 0;
}

} // namespace

class CodeTextTest : public QObject {
    Q_OBJECT

private slots:
    void eachValueGoesToItsOwnMember() {
        const std::pair<Api, QStringList> cases[] = {
            {Api::Direct3D12,
             {"rt.SrcBlend = D3D12_BLEND_DEST_COLOR;",
              "rt.DestBlend = D3D12_BLEND_INV_BLEND_FACTOR;",
              "rt.BlendOp = D3D12_BLEND_OP_REV_SUBTRACT;",
              "rt.SrcBlendAlpha = D3D12_BLEND_SRC_ALPHA_SAT;",
              "rt.BlendOpAlpha = D3D12_BLEND_OP_SUBTRACT;",
              "D3D12_COLOR_WRITE_ENABLE_RED | D3D12_COLOR_WRITE_ENABLE_BLUE;",
              "DepthFunc = D3D12_COMPARISON_FUNC_GREATER_EQUAL;", "StencilReadMask = 0x0F;",
              "StencilWriteMask = 0xF0;", "FrontFace.StencilFailOp = D3D12_STENCIL_OP_INCR;",
              "FrontFace.StencilDepthFailOp = D3D12_STENCIL_OP_DECR_SAT;",
              "BackFace.StencilPassOp = D3D12_STENCIL_OP_INVERT;", "raster.DepthBias = -3;",
              "SlopeScaledDepthBias = 1.5f;", "desc.SampleMask = 0x05;", "OMSetStencilRef(7);",
              "{0.1f, 0.2f, 0.3f, 0.4f}", "{0, 0, 20, 10, 0.25f, 1.0f}", "{1, 2, 5, 8}"}},
            {Api::Direct3D11,
             {"D3D11_COMPARISON_GREATER_EQUAL;", "D3D11_CULL_FRONT;", "ScissorEnable = TRUE;",
              "sampleMask = 0x05;", "stencilRef = 7;", "{0.1f, 0.2f, 0.3f, 0.4f}"}},
            {Api::Vulkan,
             {"srcColorBlendFactor = VK_BLEND_FACTOR_DST_COLOR;",
              "dstColorBlendFactor = VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_COLOR;",
              "colorBlendOp = VK_BLEND_OP_REVERSE_SUBTRACT;",
              "srcAlphaBlendFactor = VK_BLEND_FACTOR_SRC_ALPHA_SATURATE;",
              "dstAlphaBlendFactor = VK_BLEND_FACTOR_ONE;",
              "alphaBlendOp = VK_BLEND_OP_SUBTRACT;",
              "VK_COLOR_COMPONENT_R_BIT | VK_COLOR_COMPONENT_B_BIT;",
              "depthWriteEnable = VK_FALSE;",
              "front.failOp = VK_STENCIL_OP_INCREMENT_AND_WRAP;",
              "front.depthFailOp = VK_STENCIL_OP_DECREMENT_AND_CLAMP;",
              "back.passOp = VK_STENCIL_OP_INVERT;",
              "compareMask = 0x0F;",
              "writeMask = 0xF0;",
              "VK_FRONT_FACE_CLOCKWISE;",
              "depthClampEnable = VK_FALSE;",
              "ConstantFactor = -3.0f;",
              "SlopeFactor = 1.5f;",
              "sampleMask = 0x05;",
              "alphaToCoverageEnable = VK_TRUE;",
              "FRONT_AND_BACK, 7);",
              "{0, 10, 20, -10, 0.25f, 1.0f}",
              "{{1, 2}, {4, 6}}"}}};
        for (const auto& [api, pieces] : cases) {
            const QString code = drawCodeText(sceneWith(kBusyState), 0, api).join(u'\n');
            for (const QString& piece : pieces)
                QVERIFY2(code.contains(piece), qPrintable(piece + " is not in\n" + code));
        }
    }

    void theWebGpuCodeBuildsItsDescriptor() {
        QJSEngine engine;
        QCOMPARE(runWebGpu(engine, sceneWith(kBusyState), "setState").toString(),
                 QString(R"({
            "setPipeline": [{
                "fragment": {"targets": [{"format": "rgba8unorm", "blend": {
                    "color": {"srcFactor": "dst", "dstFactor": "one-minus-constant",
                              "operation": "reverse-subtract"},
                    "alpha": {"srcFactor": "src-alpha-saturated", "dstFactor": "one",
                              "operation": "subtract"}}, "writeMask": 5}]},
                "depthStencil": {"format": "depth24plus-stencil8", "depthCompare": "greater-equal",
                    "depthWriteEnabled": false,
                    "stencilFront": {"compare": "less", "failOp": "increment-wrap",
                                     "depthFailOp": "decrement-clamp", "passOp": "replace"},
                    "stencilBack": {"compare": "always", "failOp": "keep", "depthFailOp": "keep",
                                    "passOp": "invert"},
                    "stencilReadMask": 15, "stencilWriteMask": 240,
                    "depthBias": -3, "depthBiasSlopeScale": 1.5, "depthBiasClamp": 0},
                "primitive": {"topology": "triangle-list", "cullMode": "front", "frontFace": "cw",
                              "unclippedDepth": false},
                "multisample": {"count": 4, "mask": 5, "alphaToCoverageEnabled": true}}],
            "setStencilReference": [7], "setBlendConstant": [[0.1, 0.2, 0.3, 0.4]],
            "setViewport": [0, 0, 20, 10, 0.25, 1], "setScissorRect": [1, 2, 4, 6]})")
                     .remove(u' ')
                     .remove(u'\n'));
    }

    void allWebGpuCodeRunsAndNamesEveryValue() {
        QJSEngine engine;
        for (std::uint32_t seed = 0; seed < 200; ++seed) {
            const Scene scene = seed == 0 ? awkwardScene() : randomScene(seed, Features::All);
            for (const StateFunction& function : sceneCode(scene, Api::WebGpu).functions) {
                const QJSValue calls = runWebGpu(engine, scene, function.name);
                QVERIFY2(!calls.isError() && !calls.toString().contains("\"\""),
                         qPrintable(calls.toString()));
            }
        }
    }

    void alphaFactorBecomesAGreyConstantWhereTheApiLacksIt() {
        Scene scene = sceneWith(R"({"BlendFactor": [0.1, 0.2, 0.3, 0.4], "BlendState":
            {"RenderTarget": [{"BlendEnable": true, "DestBlend": "INV_ALPHA_FACTOR"}]}})");
        const QString code = drawCodeText(scene, 0, Api::Direct3D11).join(u'\n');
        QVERIFY(code.contains("rt.DestBlend = D3D11_BLEND_INV_BLEND_FACTOR;"));
        QVERIFY(code.contains("{0.4f, 0.4f, 0.4f, 0.4f}"));
        QVERIFY(hasNote(scene, Api::WebGpu, CodeNote::AlphaFactorByConstant));

        scene.draws[0].ownState.blend.renderTarget[0].srcBlend = Blend::BlendFactor;
        QVERIFY(hasNote(scene, Api::Direct3D11, CodeNote::ConstantsClash));
        QVERIFY(!hasNote(scene, Api::Vulkan, CodeNote::ConstantsClash));
    }

    void aDifferenceIsNotedOnlyWhereItApplies() {
        using enum CodeNote;
        const std::tuple<Api, const char*, CodeNote> cases[] = {
            {Api::OpenGL, kBusyState, StencilNamesDiffer},
            {Api::OpenGL, kBusyState, OriginAtBottom},
            {Api::Vulkan, kBusyState, NoDepthClamp},
            {Api::Vulkan, R"({"StencilRef": 257})", StencilRefMasked},
            {Api::Direct3D12, R"({"RasterizerState": {"DepthBias": 0.5}})", BiasIsWhole},
            {Api::Direct3D11, R"({"DepthStencilState": {"DepthBoundsTestEnable": true}})", Missing},
            {Api::WebGpu, R"({"DepthStencilState": {"DepthEnable": false}})", NoDepthSwitch},
            {Api::WebGpu,
             R"({"BlendState": {"RenderTarget": [{"BlendEnable": true, "BlendOp": "MIN"}]}})",
             MinMaxNeedOne}};
        for (const auto& [api, state, note] : cases) {
            QVERIFY2(hasNote(sceneWith(state), api, note), state);
            QVERIFY2(!hasNote(sceneWith("{}"), api, note), state);
        }
    }

    void everyNoteHasASentenceOfItsOwn() {
        std::set<QString> sentences;
        for (int note = 0; note < kCodeNotes; ++note)
            sentences.insert(describe(static_cast<CodeNote>(note), {"a", "b"}, Api::Vulkan));
        QCOMPARE(std::ssize(sentences), kCodeNotes);
        QVERIFY(std::ranges::none_of(
            sentences, [](const QString& text) { return text.isEmpty() || text.contains(u'%'); }));
    }

    void thereIsOneFunctionForEachStateInUse() {
        const Scene scene = sceneFrom(R"({"states": {"far glass": {}, "unused": {}}, "draws": [
            {"state": "far glass"}, {}, {"state": "far glass"}, {},
            {"name": "far-glass", "state": {"StencilRef": 1}}, {"outputs": []}]})");
        const auto names = [&](Api api) {
            QStringList found;
            for (const StateFunction& function : sceneCode(scene, api).functions)
                found << function.name.c_str() + QString(" %1").arg(function.draws.size());
            return found.join(u", ");
        };
        QCOMPARE(names(Api::Direct3D12),
                 "setFarGlassState 2, setDefaultState 3, setFarGlassState3 1");
        // The last draw writes no colour, which takes a write mask outside Direct3D.
        QCOMPARE(names(Api::OpenGL),
                 "setFarGlassState 2, setDefaultState 2, setFarGlassState3 1, setDefaultState4 1");
    }

    void aStateWithANanIsStillOneState() {
        const Scene scene = sceneFrom(
            R"({"states": {"a": {"BlendFactor": ["NaN", 0, 0, 1]}}, "draws": [{"state": "a"}, {"state": "a"}]})");
        for (const Api api : kApis)
            QCOMPARE(sceneCode(scene, api).functions.size(), 1U);
    }

    void direct3DWritesNothingThroughAReadOnlyView() {
        const Scratch folder;
        const QString path = folder.write(
            "s.json", R"({"depthStencil": {"readOnlyDepth": true, "readOnlyStencil": true},
            "draws": [{"state": {"DepthStencilState": {"StencilEnable": true}}}]})");
        for (const char* api : {"d3d12", "d3d11"}) {
            const QString code = runProgram({"code", path, "--api", api}).out;
            QVERIFY2(code.contains("DEPTH_WRITE_MASK_ZERO") &&
                         code.contains("StencilWriteMask = 0x00;") && code.contains("read-only"),
                     qPrintable(code));
        }
    }

    void namesStayInsideComments() {
        for (const Api api : kApis) {
            const QString code = sceneCodeText(awkwardScene(), api).join(u'\n');
            QVERIFY(code.contains("<b>a & b</b> ]]> {x} ~y =z #1 :: -> %1 $"));
            QVERIFY(!code.contains(u'\r') && !code.contains(QChar::LineSeparator));
            for (const QString& line : code.split(u'\n')) {
                QVERIFY2(!line.contains("oops") || line.startsWith("// "), qPrintable(line));
                QVERIFY2(!line.trimmed().endsWith(u'\\'), qPrintable(line));
            }
        }
    }

    void aRejectedStateSaysSo() {
        Scene scene = sceneWith(kBusyState);
        QVERIFY(!drawCodeText(scene, 0, Api::OpenGL)[0].contains("rejects"));
        scene.draws[0].ownState.blend.renderTarget[0].srcBlendAlpha = Blend::SrcColor;
        QVERIFY(drawCodeText(scene, 0, Api::OpenGL)[0].startsWith("// Direct3D rejects"));
    }

    void theCommandPrintsTheCode() {
        const QString path = sourcePath("app/gallery/scenes/mirror.json");
        for (const Api api : kApis) {
            const ProgramRun run = runProgram(
                {"code", path, "--api", std::string(kApiNames[static_cast<int>(api)].id).c_str()});
            QCOMPARE(run.status, 0);
            QCOMPARE(run.out,
                     sceneCodeText(loadScene(path).scene.value_or(Scene{}), api).join(u'\n') +
                         u'\n');
        }
        const ProgramRun unknown = runProgram({"code", path, "--api", "metal"});
        QCOMPARE(unknown.status, 2);
        QVERIFY(unknown.err.contains("webgpu") && unknown.out.isEmpty());
        QCOMPARE(runProgram({"code", path + ".missing", "--api", "opengl"}).status, 1);
    }
};

QTEST_GUILESS_MAIN(CodeTextTest)
#include "tst_code_text.moc"
