#include "app/gpu/native/gl_reader.h"
#include "app/gpu/offscreen_gpu.h"
#include "app/text/agreement.h"
#include "core/render/renderer.h"
#include "core/scene/validation.h"
#include "core/scene/writer.h"
#include "core/verify/random_scene.h"
#include "tests/codegen/compiler.h"
#include "tests/support/program.h"
#include "tests/support/scenes.h"

#include <QLibrary>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLShaderProgram>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

namespace {

/// A random scene's states and buffers, drawn as whole-pixel rectangles of plain colour. It leaves
/// out what the generated comments say OpenGL does differently.
Scene plainScene(std::uint32_t seed) {
    Scene scene = randomScene(seed, Features::CommonToGpus);
    Framebuffer& framebuffer = scene.framebuffer;
    if (framebuffer.depthStencil)
        framebuffer.depthStencil->stencilPatches.clear();
    framebuffer.width = framebuffer.height = 13;
    float corner = 0;
    for (Draw& draw : scene.draws) {
        draw.figure = Rect{corner, corner, 6, 7};
        // llvmpipe's scissor test cuts through the pixels of a multisampled target.
        if (framebuffer.samples > 1)
            draw.ownState.scissorRect.reset();
        ++corner;
        // These depths survive the trip through a clip space from −1 to 1.
        draw.depth = std::round(draw.depth * 128) / 128;
        // Direct3D lets a logic op truncate or saturate a value that is too wide for the channel.
        for (std::optional<Color>& output : draw.shader.outputs) {
            for (int c = 0; output && c < 4 && draw.ownState.blend.renderTarget[0].logicOpEnable;
                 ++c)
                (*output)[c] = std::clamp((*output)[c], 0.0F, 255.0F);
        }
        draw.pattern.reset();
        draw.vertexColors.clear();
        draw.shader = {draw.shader.outputs};
        draw.ownState.blend.alphaToCoverageEnable &= framebuffer.samples > 1;
        draw.ownState.rasterizer.depthClipEnable &= !draw.ownState.rasterizer.hasBias();
    }
    return scene;
}

/// Shaders as a student would write them: y up, z from −1 to 1, and only the outputs in use.
void link(QOpenGLShaderProgram& program, const Scene& scene, const Draw& draw) {
    const bool dualSource = scene.stateOf(draw).blend.renderTarget[0].uses(isSecondSourceFactor);
    QString outputs;
    QString body;
    for (int slot = 0; slot < kMaxTargets; ++slot) {
        if (!draw.shader.output(slot) || (dualSource && slot > 1))
            continue;
        const Target* target = scene.framebuffer.target(slot);
        const Encoding encoding = target ? layoutOf(target->format).encoding : Encoding::Float;
        const QString type = encoding == Encoding::Uint   ? "uvec4"
                             : encoding == Encoding::Sint ? "ivec4"
                                                          : "vec4";
        outputs += QString(dualSource ? "layout(location = 0, index = %1) out %2 out%1;\n"
                                      : "layout(location = %1) out %2 out%1;\n")
                       .arg(slot)
                       .arg(type);
        body += QString(encoding == Encoding::Uint ? "out%1 = %2(max(colors[%1], 0.0));\n"
                                                   : "out%1 = %2(colors[%1]);\n")
                    .arg(slot)
                    .arg(type);
    }
    program.addShaderFromSourceCode(QOpenGLShader::Vertex, R"(#version 330 core
        uniform vec3 corners[4];
        void main() { gl_Position = vec4(corners[gl_VertexID], 1.0); })");
    program.addShaderFromSourceCode(QOpenGLShader::Fragment,
                                    "#version 330 core\nuniform vec4 colors[8];\n" + outputs +
                                        "void main() {\n" + body + "}");
    program.bind();
}

void drawRectangle(GlDevice& gl, const Scene& scene, const Draw& draw) {
    QOpenGLShaderProgram program;
    link(program, scene, draw);
    std::array<Color, kMaxTargets> colors{};
    for (int slot = 0; slot < kMaxTargets; ++slot)
        colors[slot] = draw.shader.output(slot) ? *draw.shader.output(slot) : Color{};
    program.setUniformValueArray("colors", colors[0].data(), kMaxTargets, 4);

    const Rect rect = std::get<Rect>(draw.figure);
    const auto at = [&](float right, float down) {
        return Vec3{
            2 * (rect.x + right * rect.width) / static_cast<float>(scene.framebuffer.width) - 1,
            1 - 2 * (rect.y + down * rect.height) / static_cast<float>(scene.framebuffer.height),
            2 * draw.depth - 1};
    };
    std::array clockwise{at(0, 0), at(1, 0), at(1, 1), at(0, 1)};
    if ((draw.face == Face::Front) == scene.stateOf(draw).rasterizer.frontCounterClockwise)
        std::ranges::reverse(clockwise);
    program.setUniformValueArray("corners", clockwise[0].data(), 4, 3);
    gl.glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
}

void selectDrawBuffers(GlDevice& gl, const Framebuffer& framebuffer) {
    std::array<GLenum, kMaxTargets> buffers{};
    int count = 1;
    for (int slot = 0; slot < kMaxTargets; ++slot) {
        if (framebuffer.target(slot)) {
            buffers[slot] = GL_COLOR_ATTACHMENT0 + slot;
            count = slot + 1;
        }
    }
    gl.glDrawBuffers(count, buffers.data());
}

/// OpenGL's row 0 is the bottom one.
Frame upright(const Frame& read) {
    Frame frame = read;
    const Framebuffer& layout = read.framebuffer;
    const auto flip = [&](const Plane& from, Plane& to) {
        const std::size_t row = static_cast<std::size_t>(layout.width) * layout.samples;
        for (std::size_t i = 0; !from.empty() && i < read.sampleCount(); ++i)
            to.store((layout.height - 1 - i / row) * row + i % row, 1, std::array{from.at(i)});
    };
    for (int slot = 0; slot < kMaxTargets; ++slot) {
        for (int c = 0; c < 4; ++c)
            flip(read.color[slot][c], frame.color[slot][c]);
    }
    flip(read.depth, frame.depth);
    flip(read.stencil, frame.stencil);
    return frame;
}

/// The generated functions, and an entry point that calls the right one for a scene's draw.
QString librarySource(const std::vector<Scene>& scenes) {
    QString source =
        sourceFor(scenes, Api::OpenGL) + "extern \"C\" void setState(int scene, int draw) {\n";
    for (std::size_t i = 0; i < scenes.size(); ++i) {
        for (const StateFunction& function : sceneCode(scenes[i], Api::OpenGL).functions) {
            for (const int draw : function.draws)
                source += QString("if (scene == %1 && draw == %2) scene%1::%3();\n")
                              .arg(i)
                              .arg(draw)
                              .arg(function.name.c_str());
        }
    }
    // libGL exports only older functions by name; a program gets the rest from its loader.
    return source + R"(}
        extern "C" void (*glXGetProcAddress(const char*))();
        extern "C" void glPolygonOffsetClamp(GLfloat slope, GLfloat units, GLfloat clamp) {
            ((PFNGLPOLYGONOFFSETCLAMPPROC)glXGetProcAddress("glPolygonOffsetClamp"))(slope, units, clamp);
        })";
}

} // namespace

class CodeRunsTest : public QObject {
    Q_OBJECT

private slots:
    void theOpenGlCodeGivesTheEnginesPixels() {
        std::vector<Scene> scenes{practice("3421")};
        for (Draw& draw : scenes[0].draws)
            draw.figure = Rect{0, 0, 1, 1};
        for (std::uint32_t seed = 0; seed < 250; ++seed)
            scenes.push_back(plainScene(seed));
        const Scratch folder;
        QLibrary library(folder.filePath("states.so"));
        QCOMPARE(
            compile(librarySource(scenes), {"-shared", "-fPIC", "-o", library.fileName(), "-lGL"}),
            QString());
        const auto setState = reinterpret_cast<void (*)(int, int)>(library.resolve("setState"));
        QVERIFY2(setState, qPrintable(library.errorString()));

        QOffscreenSurface surface;
        surface.setFormat(requiredSurfaceFormat());
        surface.create();
        QOpenGLContext context;
        context.setFormat(requiredSurfaceFormat());
        QVERIFY(context.create() && context.makeCurrent(&surface));
        GlDevice gl;
        GlReader reader(gl);
        const GlObject noVertices(gl, GlObject::VertexArray);

        int changed = 0;
        QList<int> failures;
        Comparison total;
        for (int i = 0; i < std::ssize(scenes); ++i) {
            const Scene& scene = scenes[i];
            QVERIFY(!hasError(validate(scene)));
            const GlSurfaces surfaces(gl, scene.framebuffer);
            selectDrawBuffers(gl, scene.framebuffer);
            surfaces.clear(scene.framebuffer);
            gl.glBindVertexArray(noVertices.id());
            // Nothing is reset between draws: each function has to undo the one before it.
            for (int draw = 0; draw < scene.drawCount(); ++draw) {
                setState(i, draw);
                drawRectangle(gl, scene, scene.draws[draw]);
            }
            QCOMPARE(gl.glGetError(), GLenum{GL_NO_ERROR});
            for (const GLenum feature :
                 {GL_SAMPLE_MASK, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_COLOR_LOGIC_OP})
                gl.glDisable(feature);
            const Frame found =
                upright(reader.read(surfaces, scene.framebuffer, scene.framebuffer.bounds()));
            reader.finish();

            const Geometry geometry = buildGeometry(scene);
            const Frame expected = render(geometry);
            const Comparison comparison = compareFrames(geometry, expected, found);
            if (!comparison.agrees()) {
                failures << i;
                qWarning().noquote()
                    << describe(comparison).join(u' ') << toJson(scene).oneLine().c_str();
            }
            changed += expected == render(geometry, {.triangleLimit = 0}) ? 0 : 1;
            total.samples += comparison.samples;
            std::ranges::transform(total.excused, comparison.excused, total.excused.begin(),
                                   std::plus{});
        }
        qInfo() << "Scenes that change a buffer:" << changed << "Samples:" << total.samples
                << "Excused:" << total.excusedTotal();
        QCOMPARE(failures, QList<int>());
        // The agreement must not come from empty frames, or from allowances.
        QVERIFY(changed > 125);
        QVERIFY(total.excusedTotal() * 50 < total.samples);
    }
};

QTEST_MAIN(CodeRunsTest)
#include "tst_code_runs.moc"
