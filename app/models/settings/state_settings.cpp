// The settings of the Depth, Stencil and Blend tabs.
#include "app/models/settings/setting.h"
#include "core/state/keyed.h"

namespace fragstack {
namespace {

using enum Setting::Kind;

template <class Preset>
Setting presetSetting(std::string_view id) {
    Setting control = setting(id, QT_TRANSLATE_NOOP("Settings", "Preset"), Choice);
    control.options = [](const Wording&) {
        QStringList names;
        for (const Preset preset : enumeratorsOf<Preset>(idOf))
            names << presetName(preset);
        return names;
    };
    return control;
}

const char* noDepthBuffer(const Selection& in) {
    return in.framebuffer().depthStencil
               ? nullptr
               : QT_TRANSLATE_NOOP("Settings", "No depth buffer is bound.");
}

const char* depthOff(const Selection& in) {
    return in.state().depthStencil.depthEnable
               ? noDepthBuffer(in)
               : QT_TRANSLATE_NOOP("Settings", "The depth test is off.");
}

const char* stencilOff(const Selection& in) {
    if (!in.state().depthStencil.stencilEnable)
        return QT_TRANSLATE_NOOP("Settings", "The stencil test is off.");
    return in.framebuffer().hasStencil()
               ? nullptr
               : QT_TRANSLATE_NOOP("Settings", "There is no stencil buffer.");
}

template <CullMode Culled>
const char* faceUnused(const Selection& in) {
    if (const char* reason = stencilOff(in))
        return reason;
    return in.state().rasterizer.cullMode == Culled
               ? QT_TRANSLATE_NOOP("Settings", "This face is culled.")
               : nullptr;
}

const char* blendOff(const Selection& in) {
    return in.blend().blendEnable ? nullptr : QT_TRANSLATE_NOOP("Settings", "Blending is off.");
}

template <int Channel>
const char* factorUnused(const Selection& in) {
    if (const char* reason = blendOff(in))
        return reason;
    return in.blend().equation(Channel).usesFactors()
               ? nullptr
               : QT_TRANSLATE_NOOP("Settings", "This operation ignores the factors.");
}

void addFace(std::vector<Setting>& all, const char* title, const std::string& prefix,
             Setting::Reason reason) {
    const auto add = [&](const char* name, const char* label) {
        all.push_back(setting(prefix + '.' + name, label, Choice).idleIf(reason));
    };
    all.push_back(heading(title).idleIf(reason));
    add("StencilFunc", QT_TRANSLATE_NOOP("Settings", "Function"));
    add("StencilFailOp", QT_TRANSLATE_NOOP("Settings", "Stencil fails"));
    add("StencilDepthFailOp", QT_TRANSLATE_NOOP("Settings", "Depth fails"));
    add("StencilPassOp", QT_TRANSLATE_NOOP("Settings", "Both pass"));
}

int eightBits(const Selection&) {
    return 8;
}

} // namespace

std::vector<Setting> depthSettings() {
    return {
        presetSetting<DepthPreset>("depthPreset"),
        setting("DepthEnable", QT_TRANSLATE_NOOP("Settings", "Depth test"), Toggle)
            .idleIf(noDepthBuffer),
        setting("DepthFunc", QT_TRANSLATE_NOOP("Settings", "Function"), Choice).idleIf(depthOff),
        setting("DepthWriteMask", QT_TRANSLATE_NOOP("Settings", "Depth write"), Toggle)
            .idleIf(depthOff),
    };
}

std::vector<Setting> stencilSettings() {
    std::vector<Setting> all{
        presetSetting<StencilPreset>("stencilPreset"),
        setting("StencilEnable", QT_TRANSLATE_NOOP("Settings", "Stencil test"), Toggle),
        setting("StencilRef", QT_TRANSLATE_NOOP("Settings", "Reference"), Fields)
            .idleIf(stencilOff),
        setting("StencilReadMask", QT_TRANSLATE_NOOP("Settings", "Read mask"), Bits)
            .bits(eightBits)
            .idleIf(stencilOff),
        setting("StencilWriteMask", QT_TRANSLATE_NOOP("Settings", "Write mask"), Bits)
            .bits(eightBits)
            .idleIf(stencilOff),
    };
    addFace(all, QT_TRANSLATE_NOOP("Settings", "Front faces"), "FrontFace",
            faceUnused<CullMode::Front>);
    addFace(all, QT_TRANSLATE_NOOP("Settings", "Back faces"), "BackFace",
            faceUnused<CullMode::Back>);
    return all;
}

std::vector<Setting> blendSettings() {
    //: The factor that the source is multiplied by.
    const char* source = QT_TRANSLATE_NOOP("Settings", "Source ×");
    //: The factor that the destination is multiplied by.
    const char* dest = QT_TRANSLATE_NOOP("Settings", "Destination ×");
    const char* operation = QT_TRANSLATE_NOOP("Settings", "Operation");
    return {
        setting("IndependentBlendEnable", QT_TRANSLATE_NOOP("Settings", "Independent blending"),
                Toggle)
            .shownIf([](const Selection& in) {
                return in.framebuffer().slotCount() > 1 || in.state().blend.independentBlendEnable;
            }),
        presetSetting<BlendPreset>("blendPreset"),
        setting("BlendEnable", QT_TRANSLATE_NOOP("Settings", "Blending"), Toggle),
        heading(QT_TRANSLATE_NOOP("Settings", "Colour")).idleIf(blendOff),
        setting("SrcBlend", source, Choice).idleIf(factorUnused<0>),
        setting("BlendOp", operation, Choice).idleIf(blendOff),
        setting("DestBlend", dest, Choice).idleIf(factorUnused<0>),
        heading(QT_TRANSLATE_NOOP("Settings", "Alpha")).idleIf(blendOff),
        setting("SrcBlendAlpha", source, Choice).idleIf(factorUnused<kAlpha>),
        setting("BlendOpAlpha", operation, Choice).idleIf(blendOff),
        setting("DestBlendAlpha", dest, Choice).idleIf(factorUnused<kAlpha>),
        setting("BlendFactor", QT_TRANSLATE_NOOP("Settings", "Blend constant"), Colour)
            .shownIf([](const Selection& in) { return in.blend().uses(isConstantFactor); }),
        setting("secondColor", QT_TRANSLATE_NOOP("Settings", "Second source"), Colour)
            .optional([](const Selection&) { return toNumbers(kUsualSecondSource); })
            .shownIf([](const Selection& in) { return in.blend().uses(isSecondSourceFactor); }),
        setting("RenderTargetWriteMask", QT_TRANSLATE_NOOP("Settings", "Write mask"), Channels),
    };
}

} // namespace fragstack
