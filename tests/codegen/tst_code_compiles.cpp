#include "core/verify/random_scene.h"
#include "tests/codegen/awkward_scene.h"
#include "tests/codegen/compiler.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

namespace {

/// Every enumerator in every place that takes one, awkward names, and random states.
QString everything(Api api) {
    std::vector<Scene> scenes{awkwardScene(), Scene{}};
    for (std::size_t i = 0; i < allOf<ColorFormat>().size(); ++i) {
        const auto pick = [i]<class Enum>(Enum& value) {
            value = allOf<Enum>()[i % allOf<Enum>().size()];
        };
        Scene& scene = scenes.emplace_back();
        pick(scene.framebuffer.targets[0].emplace().format);
        PipelineState& state = scene.draws.emplace_back().ownState;
        RenderTargetBlend& target = state.blend.renderTarget[0];
        target.blendEnable = target.logicOpEnable = state.depthStencil.stencilEnable = true;
        pick(target.srcBlend);
        pick(target.blendOp);
        pick(target.logicOp);
        pick(state.depthStencil.depthFunc);
        pick(state.depthStencil.backFace.passOp);
        pick(state.rasterizer.cullMode);
    }
    for (std::uint32_t seed = 0; seed < 80; ++seed)
        scenes.push_back(randomScene(seed, Features::All));
    return sourceFor(scenes, api);
}

} // namespace

class CodeCompilesTest : public QObject {
    Q_OBJECT

private slots:
    void direct3D12() {
        QCOMPARE(compile(everything(Api::Direct3D12),
                         {"-fsyntax-only", "-isystem", "/usr/include/wsl/stubs"}),
                 QString());
    }

    // MinGW's Windows headers can be parsed on Linux, once the calling conventions are gone.
    void direct3D11() {
        QCOMPARE(compile(everything(Api::Direct3D11),
                         {"-fsyntax-only", "-nostdinc", "-isystem", "/usr/share/mingw-w64/include",
                          "-isystem", compilerHeaders(), "-fshort-wchar", "-D_WIN32", "-D_WIN64",
                          "-D__MINGW32__", "-DWIN32_LEAN_AND_MEAN",
                          "-D__cdecl=", "-D__stdcall=", "-D__declspec(x)="}),
                 QString());
    }

    void openGl() { QCOMPARE(compile(everything(Api::OpenGL), {"-fsyntax-only"}), QString()); }

    void vulkan() { QCOMPARE(compile(everything(Api::Vulkan), {"-fsyntax-only"}), QString()); }

    void aWrongNameIsNoticed() {
        QString source = sourceFor({awkwardScene()}, Api::Vulkan);
        QVERIFY(
            compile(source.replace("OP_LESS", "OP_FEWER"), {"-fsyntax-only"}).contains("FEWER"));
    }
};

QTEST_GUILESS_MAIN(CodeCompilesTest)
#include "tst_code_compiles.moc"
