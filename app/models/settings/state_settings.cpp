// The settings of the Depth, Stencil and Blend tabs.
#include "app/models/settings/setting_builders.h"

namespace fragstack {
namespace {

using enum Setting::Kind;

/// A state that is no preset has position −1.
template <class Preset, class Part>
Setting presetSetting(const char* key, const char* label, Preset last,
                      std::optional<Preset> (*presetOf)(const Part&)) {
    return {key,
            label,
            Choice,
            [=](Selection& in) {
                const std::optional<Preset> preset = presetOf(in.part<Part>());
                return preset ? toNumbers(*preset) : Numbers{-1};
            },
            [](Selection& in, const Numbers& numbers) {
                apply(static_cast<Preset>(static_cast<int>(numbers[0])), in.part<Part>());
            },
            [=](const Wording&) {
                QStringList names;
                for (int i = 0; i <= static_cast<int>(last); ++i)
                    names << presetName(static_cast<Preset>(i));
                return names;
            }};
}

const char* noDepthBuffer(Selection& in) {
    return in.framebuffer.depthStencil ? nullptr
                                       : QT_TRANSLATE_NOOP("Settings", "No depth buffer is bound.");
}

const char* depthOff(Selection& in) {
    return in.state.depthStencil.depthEnable
               ? noDepthBuffer(in)
               : QT_TRANSLATE_NOOP("Settings", "The depth test is off.");
}

const char* stencilOff(Selection& in) {
    if (!in.state.depthStencil.stencilEnable)
        return QT_TRANSLATE_NOOP("Settings", "The stencil test is off.");
    return in.framebuffer.hasStencil()
               ? nullptr
               : QT_TRANSLATE_NOOP("Settings", "There is no stencil buffer.");
}

template <CullMode Culled>
const char* faceUnused(Selection& in) {
    if (const char* reason = stencilOff(in))
        return reason;
    return in.state.rasterizer.cullMode == Culled
               ? QT_TRANSLATE_NOOP("Settings", "This face is culled.")
               : nullptr;
}

const char* blendOff(Selection& in) {
    return in.part<RenderTargetBlend>().blendEnable
               ? nullptr
               : QT_TRANSLATE_NOOP("Settings", "Blending is off.");
}

template <int Channel>
const char* factorUnused(Selection& in) {
    if (const char* reason = blendOff(in))
        return reason;
    return in.part<RenderTargetBlend>().equation(Channel).usesFactors()
               ? nullptr
               : QT_TRANSLATE_NOOP("Settings", "This operation ignores the factors.");
}

void addFace(std::vector<Setting>& all, const char* title, const QString& prefix,
             StencilFace DepthStencilState::* face, Setting::Reason reason) {
    const auto add = [&]<class T>(const char* name, const char* label, T StencilFace::* member) {
        all.push_back(setting(prefix + u'.' + name, label, Choice, [=](Selection& in) -> T& {
                          return in.state.depthStencil.*face.*member;
                      }).idleIf(reason));
    };
    all.push_back(heading(title).idleIf(reason));
    add("StencilFunc", QT_TRANSLATE_NOOP("Settings", "Function"), &StencilFace::func);
    add("StencilFailOp", QT_TRANSLATE_NOOP("Settings", "Stencil fails"), &StencilFace::failOp);
    add("StencilDepthFailOp", QT_TRANSLATE_NOOP("Settings", "Depth fails"),
        &StencilFace::depthFailOp);
    add("StencilPassOp", QT_TRANSLATE_NOOP("Settings", "Both pass"), &StencilFace::passOp);
}

int eightBits(Selection&) {
    return 8;
}

} // namespace

std::vector<Setting> depthSettings() {
    using State = DepthStencilState;
    return {
        presetSetting("depthPreset", QT_TRANSLATE_NOOP("Settings", "Preset"), DepthPreset::Off,
                      depthPresetOf),
        setting("DepthEnable", QT_TRANSLATE_NOOP("Settings", "Depth test"), Toggle,
                &State::depthEnable)
            .idleIf(noDepthBuffer),
        setting("DepthFunc", QT_TRANSLATE_NOOP("Settings", "Function"), Choice, &State::depthFunc)
            .idleIf(depthOff),
        setting("DepthWriteMask", QT_TRANSLATE_NOOP("Settings", "Depth write"), Toggle,
                &State::depthWriteMask)
            .idleIf(depthOff),
    };
}

std::vector<Setting> stencilSettings() {
    using State = DepthStencilState;
    std::vector<Setting> all{
        presetSetting("stencilPreset", QT_TRANSLATE_NOOP("Settings", "Preset"),
                      StencilPreset::OncePerPixel, stencilPresetOf),
        setting("StencilEnable", QT_TRANSLATE_NOOP("Settings", "Stencil test"), Toggle,
                &State::stencilEnable),
        setting("StencilRef", QT_TRANSLATE_NOOP("Settings", "Reference"), Fields,
                &PipelineState::stencilRef)
            .idleIf(stencilOff),
        setting("StencilReadMask", QT_TRANSLATE_NOOP("Settings", "Read mask"), Bits,
                &State::stencilReadMask)
            .bits(eightBits)
            .idleIf(stencilOff),
        setting("StencilWriteMask", QT_TRANSLATE_NOOP("Settings", "Write mask"), Bits,
                &State::stencilWriteMask)
            .bits(eightBits)
            .idleIf(stencilOff),
    };
    addFace(all, QT_TRANSLATE_NOOP("Settings", "Front faces"), "FrontFace", &State::frontFace,
            faceUnused<CullMode::Front>);
    addFace(all, QT_TRANSLATE_NOOP("Settings", "Back faces"), "BackFace", &State::backFace,
            faceUnused<CullMode::Back>);
    return all;
}

std::vector<Setting> blendSettings() {
    using State = RenderTargetBlend;
    //: The factor that the source is multiplied by.
    const char* source = QT_TRANSLATE_NOOP("Settings", "Source ×");
    //: The factor that the destination is multiplied by.
    const char* dest = QT_TRANSLATE_NOOP("Settings", "Destination ×");
    const char* operation = QT_TRANSLATE_NOOP("Settings", "Operation");
    return {
        setting("IndependentBlendEnable", QT_TRANSLATE_NOOP("Settings", "Independent blending"),
                Toggle, &BlendState::independentBlendEnable)
            .shownIf([](Selection& in) {
                return in.framebuffer.slotCount() > 1 || in.state.blend.independentBlendEnable;
            }),
        presetSetting("blendPreset", QT_TRANSLATE_NOOP("Settings", "Preset"),
                      BlendPreset::KeepDestination, blendPresetOf),
        setting("BlendEnable", QT_TRANSLATE_NOOP("Settings", "Blending"), Toggle,
                &State::blendEnable),
        heading(QT_TRANSLATE_NOOP("Settings", "Colour")).idleIf(blendOff),
        setting("SrcBlend", source, Choice, &State::srcBlend).idleIf(factorUnused<0>),
        setting("BlendOp", operation, Choice, &State::blendOp).idleIf(blendOff),
        setting("DestBlend", dest, Choice, &State::destBlend).idleIf(factorUnused<0>),
        heading(QT_TRANSLATE_NOOP("Settings", "Alpha")).idleIf(blendOff),
        setting("SrcBlendAlpha", source, Choice, &State::srcBlendAlpha)
            .idleIf(factorUnused<kAlpha>),
        setting("BlendOpAlpha", operation, Choice, &State::blendOpAlpha).idleIf(blendOff),
        setting("DestBlendAlpha", dest, Choice, &State::destBlendAlpha)
            .idleIf(factorUnused<kAlpha>),
        setting("BlendFactor", QT_TRANSLATE_NOOP("Settings", "Blend constant"), Colour,
                &PipelineState::blendFactor)
            .shownIf([](Selection& in) { return in.part<State>().uses(isConstantFactor); }),
        setting("secondColor", QT_TRANSLATE_NOOP("Settings", "Second source"), Colour,
                [](Selection& in) -> std::optional<Color>& { return in.output(1); })
            .optional([](Selection&) { return Numbers{0.25, 0.5, 0.75, 0.5}; })
            .shownIf([](Selection& in) { return in.part<State>().uses(isSecondSourceFactor); }),
        setting("RenderTargetWriteMask", QT_TRANSLATE_NOOP("Settings", "Write mask"), Channels,
                &State::writeMask),
    };
}

} // namespace fragstack
