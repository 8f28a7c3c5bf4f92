// Preloaded into a test, this makes the OpenGL driver behave as another maker's does, below
// everything that the product can see. FRAGSTACK_STAND_IN chooses how:
//   order    numbers the four samples as AMD's driver on Linux does
//   rotated  numbers them in an order that is not its own inverse
//   float16  rounds shader outputs toward zero to float16 for small targets, as AMD's GPUs do
//   faulty   blends with ONE where it is asked for SRC_ALPHA, as no conforming GPU does
#include <GL/gl.h>
#include <GL/glext.h>
#include <dlfcn.h>

#include <array>
#include <cstdlib>
#include <regex>
#include <string>

namespace {

using Function = void (*)();

bool standsInFor(std::string_view what) {
    const char* chosen = std::getenv("FRAGSTACK_STAND_IN");
    return chosen && what == chosen;
}

Function realAddress(const char* name) {
    using Lookup = Function (*)(const GLubyte*);
    static const auto lookup =
        reinterpret_cast<Lookup>(dlsym(dlopen("libGLX.so.0", RTLD_LAZY), "glXGetProcAddress"));
    return lookup(reinterpret_cast<const GLubyte*>(name));
}

template <class... Arguments>
void callReal(const char* name, Arguments... arguments) {
    reinterpret_cast<void (*)(Arguments...)>(realAddress(name))(arguments...);
}

/// The real driver's number for each of the stand-in's samples.
std::array<GLuint, 4> realSamples() {
    if (standsInFor("order"))
        return {0, 3, 2, 1};
    return standsInFor("rotated") ? std::array<GLuint, 4>{1, 2, 3, 0}
                                  : std::array<GLuint, 4>{0, 1, 2, 3};
}

void getMultisample(GLenum what, GLuint sample, GLfloat* position) {
    callReal("glGetMultisamplefv", what, realSamples().at(sample), position);
}

void setSampleMask(GLuint word, GLbitfield mask) {
    GLbitfield real = 0;
    for (GLuint sample = 0; sample < 4; ++sample)
        real |= (mask >> sample & 1U) << realSamples()[sample];
    callReal("glSampleMaski", word, real);
}

std::string withHelpers(const std::string& shader) {
    std::string helpers = "const int realSample[4] = int[4](";
    for (const GLuint sample : realSamples())
        helpers += std::to_string(sample) + ',';
    helpers.back() = ')';
    helpers += R"(;
int realMask(int mask) {
    int real = 0;
    for (int i = 0; i < 4; ++i) real |= (mask >> i & 1) << realSample[i];
    return real;
}
uniform int smallTargets;
vec4 exported(vec4 value, int slot) {
    if ((smallTargets >> slot & 1) == 0) return value;
    vec4 cut = uintBitsToFloat(floatBitsToUint(clamp(value, -65504.0, 65504.0)) & 0xFFFFE000u);
    return mix(cut, value, isnan(value));
}
)";
    return std::string(shader).insert(shader.rfind("void main()"), helpers);
}

void setShaderSource(GLuint shader, GLsizei count, const GLchar* const* parts,
                     const GLint* lengths) {
    std::string text;
    for (int i = 0; i < count; ++i)
        text += lengths && lengths[i] >= 0 ? std::string(parts[i], lengths[i]) : parts[i];
    const std::string original = text;
    const auto replace = [&](const std::string& pattern, const std::string& with) {
        text = std::regex_replace(text, std::regex(pattern), with);
    };
    replace(R"((texelFetch\(.*), from\.z\))", "$1, realSample[from.z])");
    replace(R"((gl_SampleMask\[0\]) = (.*);)", "$1 = realMask($2);");
    for (const char slot : std::string_view("01234567")) {
        const std::string target = std::string("target") + slot;
        if (text.find("out vec4 " + target) != std::string::npos)
            replace(target + " = (.*);", target + " = exported($1, " + slot + ");");
    }
    replace("secondSource = (.*);", "secondSource = exported($1, 0);");
    if (text != original)
        text = withHelpers(text);
    const GLchar* whole = text.c_str();
    callReal("glShaderSource", shader, 1, &whole, static_cast<const GLint*>(nullptr));
}

/// A bit for each target whose channels have at most float16's precision.
GLint smallTargets() {
    GLint small = 0;
    for (GLenum slot = 0; slot < 8; ++slot) {
        const auto ask = [&](GLenum what) {
            GLint value = 0;
            callReal("glGetFramebufferAttachmentParameteriv", GLenum{GL_DRAW_FRAMEBUFFER},
                     GL_COLOR_ATTACHMENT0 + slot, what, &value);
            return value;
        };
        if (ask(GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == GL_NONE)
            continue;
        const bool isFloat = ask(GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) == GL_FLOAT;
        if (ask(GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE) <= (isFloat ? 16 : 10))
            small |= 1 << slot;
    }
    return small;
}

void drawArrays(GLenum mode, GLint first, GLsizei count) {
    GLint program = 0;
    callReal("glGetIntegerv", GLenum{GL_CURRENT_PROGRAM}, &program);
    const auto locate =
        reinterpret_cast<PFNGLGETUNIFORMLOCATIONPROC>(realAddress("glGetUniformLocation"));
    if (const GLint location = locate(program, "smallTargets"); location >= 0)
        callReal("glUniform1i", location, smallTargets());
    callReal("glDrawArrays", mode, first, count);
}

void blendWrongly(GLenum source, GLenum dest, GLenum sourceAlpha, GLenum destAlpha) {
    callReal("glBlendFuncSeparate", source == GL_SRC_ALPHA ? GLenum{GL_ONE} : source, dest,
             sourceAlpha, destAlpha);
}

} // namespace

extern "C" Function glXGetProcAddress(const GLubyte* symbol) {
    const auto* name = reinterpret_cast<const char*>(symbol);
    const std::string_view asked = name;
    if (asked == "glGetMultisamplefv")
        return reinterpret_cast<Function>(getMultisample);
    if (asked == "glSampleMaski")
        return reinterpret_cast<Function>(setSampleMask);
    if (asked == "glShaderSource")
        return reinterpret_cast<Function>(setShaderSource);
    if (asked == "glDrawArrays" && standsInFor("float16"))
        return reinterpret_cast<Function>(drawArrays);
    if (asked == "glBlendFuncSeparate" && standsInFor("faulty"))
        return reinterpret_cast<Function>(blendWrongly);
    return realAddress(name);
}

extern "C" Function glXGetProcAddressARB(const GLubyte* symbol) {
    return glXGetProcAddress(symbol);
}
