#include "app/gpu/shaders.h"

namespace fragstack {
namespace {

constexpr char kVersion[] = "#version 330 core\n";

// Varyings come as the planes that the CPU engine uses, so both shaders see the same inputs.
constexpr char kShading[] = R"(
flat in vec2 firstCorner;
flat in vec3 planes[7];
uniform vec4 outputs[8];
uniform vec4 patternColor;
uniform vec2 patternRepeat;
uniform float shaderDepth;
uniform float discardBelow;
uniform uint coverage;
uniform uint sampleMask;
uniform ivec4 scissor;

float planeValue(int index) {
    vec2 d = floor(gl_FragCoord.xy) + 0.5 - firstCorner;
    return planes[index].x + planes[index].z * d.y + planes[index].y * d.x;
}
float interpolated(int index) { return planeValue(index) / planeValue(6); }
float saturate(float x) { return clamp(x, 0.0, 1.0); }
float zigzag(float x) { return 1.0 - 4.0 * abs(x - floor(x) - 0.5); }
float square(float t) { return 2.0 * saturate(0.5 + 8.0 * zigzag(t + 0.25)) - 1.0; }
float cube(float x) { return x * x * x; }
vec4 zeroForNan(vec4 value) { return mix(value, vec4(0.0), isnan(value)); }
)";

const char* patternAmount(PatternKind kind) {
    switch (kind) {
    case PatternKind::Checker: return "0.5 - 0.5 * square(uv.x) * square(uv.y)";
    case PatternKind::Stripes: return "0.5 - 0.5 * square(uv.x)";
    case PatternKind::Grid: return "saturate(24.0 * (max(abs(p.x), abs(p.y)) - 0.92))";
    case PatternKind::Disc: return "saturate(16.0 * (p.x * p.x + p.y * p.y - 0.9))";
    case PatternKind::Glow: return "1.0 - cube(saturate(1.0 - (p.x * p.x + p.y * p.y)))";
    case PatternKind::Leaf:
        return "saturate(0.5 + 8.0 * (abs(p.x) - 0.62 * (0.88 - p.y * p.y) * (1.0 - 0.35 * p.y)))";
    }
    return "0.0";
}

QByteArray typePrefix(Encoding encoding) {
    if (encoding == Encoding::Uint)
        return "u";
    return encoding == Encoding::Sint ? "i" : "";
}

/// OpenGL leaves NaN on a normalized target and an integer too wide for its channel undefined, so
/// the shader settles them as Direct3D does.
QByteArray outputValue(const TargetSetup& target, const QByteArray& value) {
    const ColorLayout& layout = layoutOf(target.format);
    if (layout.encoding == Encoding::Float)
        return value;
    const QByteArray number = "zeroForNan(" + value + ")";
    if (layout.isNormalized())
        return number;
    const QByteArray largest = QByteArray::number(layout.channel(0).largestCode());
    if (target.combine == Combine::Logic)
        return "uvec4(clamp(" + number + ", 0.0, 4294967040.0)) & " + largest + "u";
    const QByteArray lowest =
        layout.encoding == Encoding::Sint ? "-1.0 - " + largest : QByteArray("0");
    return typePrefix(layout.encoding) + "vec4(clamp(" + number + ", " + lowest + ".0, " + largest +
           ".0))";
}

QByteArray colorStatements(const DrawShader& shader) {
    QByteArray code = "    vec4 color = outputs[0];\n";
    if (shader.pattern) {
        code += "    vec2 uv = vec2(interpolated(4), interpolated(5)) * patternRepeat;\n"
                "    vec2 p = 2.0 * (uv - floor(uv)) - 1.0;\n"
                "    color += (patternColor - color) * (" +
                QByteArray(patternAmount(*shader.pattern)) + ");\n";
    }
    if (shader.varies)
        code += "    color *= vec4(interpolated(0), interpolated(1), interpolated(2), "
                "interpolated(3));\n";
    return code;
}

/// With one sample OpenGL ignores every coverage mask. That is a test that the hardware does
/// not do.
QByteArray coverageStatements(const MergerSetup& setup) {
    QByteArray code = setup.discardBelow ? "    if (color.a < discardBelow) discard;\n" : "";
    if (scissorsInShader(setup))
        code += "    if (any(lessThan(vec4(gl_FragCoord.xy, scissor.zw), vec4(scissor.xy, "
                "gl_FragCoord.xy)))) discard;\n";
    if (setup.samples > 1)
        return code + (setup.shaderCoverage ? "    gl_SampleMask[0] = int(coverage);\n" : "");
    if (setup.shaderCoverage || (setup.state.sampleMask & 1) == 0)
        code += "    if ((coverage & sampleMask & 1u) == 0u) discard;\n";
    return code + (setup.alphaToCoverage ? "    if (!(color.a >= 0.5)) discard;\n" : "");
}

} // namespace

QByteArray drawVertexShader() {
    return kVersion + QByteArray(R"(
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 corner;
layout(location = 2) in vec3 varyings[7];
flat out vec2 firstCorner;
flat out vec3 planes[7];
void main() {
    gl_Position = vec4(position, 1.0);
    firstCorner = corner.xy;
    for (int i = 0; i < 7; ++i)
        planes[i] = varyings[i];
}
)");
}

QByteArray drawFragmentShader(const PreparedDraw& draw) {
    const MergerSetup& setup = draw.setup;
    QByteArray head = kVersion;
    if (setup.shaderCoverage && setup.samples > 1)
        head += "#extension GL_ARB_sample_shading : require\n";
    head += kShading;
    QByteArray body = colorStatements(draw.shader) + coverageStatements(setup);
    if (draw.shader.constants.depth)
        body += "    gl_FragDepth = shaderDepth;\n";

    // Alpha-to-coverage reads output 0 even when no target is bound there.
    if (setup.alphaToCoverage && !setup.target(0)) {
        head += "layout(location = 0) out vec4 target0;\n";
        body += "    target0 = color;\n";
    }
    for (const TargetSetup& target : setup.targets) {
        const QByteArray slot = QByteArray::number(target.slot);
        head += "layout(location = " + slot + ") out " +
                typePrefix(layoutOf(target.format).encoding) + "vec4 target" + slot + ";\n";
        body +=
            "    target" + slot + " = " +
            outputValue(target, target.slot == 0 ? QByteArray("color") : "outputs[" + slot + "]") +
            ";\n";
        if (target.blend.uses(isSecondSourceFactor)) {
            head += "layout(location = 0, index = 1) out vec4 secondSource;\n";
            body += "    secondSource = " + outputValue(target, "outputs[1]") + ";\n";
        }
    }
    return head + "void main() {\n" + body + "}\n";
}

QByteArray fullTargetVertexShader() {
    return kVersion + QByteArray(R"(
void main() {
    gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);
}
)");
}

QByteArray fetchShader(Encoding encoding) {
    return kVersion + ("uniform " + typePrefix(encoding)) + R"(sampler2DMS source;
uniform ivec3 from;
out vec4 value;
void main() { value = vec4(texelFetch(source, ivec2(gl_FragCoord.xy) + from.xy, from.z)); }
)";
}

QByteArray displayShader(Encoding encoding) {
    QByteArray code = kVersion + ("uniform " + typePrefix(encoding)) + R"(sampler2D source;
out vec4 shown;
void main() {
    vec3 c = vec3(texelFetch(source, ivec2(gl_FragCoord.xy), 0).rgb);
)";
    if (encoding == Encoding::Uint || encoding == Encoding::Sint)
        code += "    c /= 255.0;\n";
    // The fetch decoded it, and a monitor wants the stored codes.
    if (encoding == Encoding::Srgb)
        code += "    c = mix(1.055 * pow(c, vec3(1.0 / 2.4)) - 0.055, 12.92 * c, lessThanEqual(c, "
                "vec3(0.0031308)));\n";
    return code + "    shown = vec4(mix(c, vec3(0.0), isnan(c)), 1.0);\n}\n";
}

QByteArray weightShader() {
    return kVersion +
           QByteArray(
               "uniform float weight;\nout vec4 value;\nvoid main() { value = vec4(weight); }\n");
}

} // namespace fragstack
