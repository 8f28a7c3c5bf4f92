#include "app/text/wording.h"

#include "app/text/numbers.h"
#include "core/render/picture.h"
#include "core/state/convert.h"

#include <cmath>

namespace fragstack {

QString oneLine(std::string_view text) {
    QString line = toQString(text);
    std::replace_if(
        line.begin(), line.end(), [](QChar c) { return c.category() == QChar::Other_Control; },
        QChar(u' '));
    return line.simplified();
}

QString Wording::channel(double value) const {
    if (scale == ColorScale::Unit)
        return formatNumber(value);
    if (scale == ColorScale::Hex && value >= 0 && value <= 1)
        return formatHex(encode({Encoding::Unorm, 8}, static_cast<float>(value)), 8);
    return formatNumber(value * 255, 2);
}

QString Wording::color(const Color& color) const {
    QStringList parts;
    for (const float value : color)
        parts << channel(value);
    return inBrackets(parts);
}

QString Wording::stored(Channel storage, std::uint32_t code) const {
    if (storage.encoding == Encoding::Uint || storage.encoding == Encoding::Sint)
        return scale == ColorScale::Hex ? formatHex(code, storage.bits)
                                        : formatNumber(storedNumber(storage, code));
    return channel(storedValue(storage, code));
}

QString Wording::stored(ColorFormat format, const ColorCodes& codes) const {
    QStringList parts;
    for (int c = 0; c < 4; ++c) {
        if (const Channel storage = layoutOf(format).channel(c); storage.present())
            parts << stored(storage, codes[c]);
    }
    return inBrackets(parts);
}

QString drawName(const Scene& scene, int index) {
    const QString name = oneLine(scene.draws[index].name);
    //: The name of a draw that has none. %1 is its number, from 1.
    return name.isEmpty() ? Wording::tr("draw %1").arg(index + 1) : name;
}

QString comparisonSign(ComparisonFunc func) {
    constexpr std::string_view kSigns[] = {"", "<", "=", "≤", ">", "≠", "≥", ""};
    return toQString(kSigns[static_cast<int>(func)]);
}

QString channelLetter(int channel) {
    return QStringLiteral("RGBA").at(channel);
}

QString channelLetters(ChannelMask mask) {
    QString letters;
    for (int c = 0; c < 4; ++c)
        letters += mask.has(c) ? channelLetter(c) : QString();
    return letters;
}

QString presetName(BlendPreset preset) {
    switch (preset) {
    case BlendPreset::Off: return Wording::tr("No blending");
    case BlendPreset::Alpha: return Wording::tr("Alpha blend");
    case BlendPreset::Premultiplied: return Wording::tr("Premultiplied alpha");
    case BlendPreset::Additive: return Wording::tr("Additive");
    case BlendPreset::Multiply: return Wording::tr("Multiply");
    //: The blend mode that image editors call Screen.
    case BlendPreset::Screen: return Wording::tr("Screen");
    case BlendPreset::Subtract: return Wording::tr("Subtract");
    case BlendPreset::Darken: return Wording::tr("Darken");
    case BlendPreset::Lighten: return Wording::tr("Lighten");
    case BlendPreset::KeepDestination: return Wording::tr("Keep destination");
    }
    return {};
}

QString presetName(DepthPreset preset) {
    switch (preset) {
    case DepthPreset::TestAndWrite: return Wording::tr("Test and write");
    case DepthPreset::TestOnly: return Wording::tr("Test only");
    case DepthPreset::WriteAlways: return Wording::tr("Always write");
    case DepthPreset::Reversed: return Wording::tr("Larger wins");
    case DepthPreset::Off: return Wording::tr("No depth test");
    }
    return {};
}

QString presetName(StencilPreset preset) {
    switch (preset) {
    case StencilPreset::Off: return Wording::tr("No stencil test");
    case StencilPreset::Mark: return Wording::tr("Mark with 1");
    case StencilPreset::InsideMark: return Wording::tr("Only where 1");
    case StencilPreset::OutsideMark: return Wording::tr("Except where 1");
    case StencilPreset::Count: return Wording::tr("Count layers");
    case StencilPreset::OncePerPixel: return Wording::tr("Once per pixel");
    }
    return {};
}

QColor ownColor(const Color& color) {
    const auto unit = [&](int c) { return clampOrZero(color[c], 0, 1); };
    return QColor::fromRgbF(unit(0), unit(1), unit(2), unit(kAlpha));
}

QColor storedColor(ColorFormat format, const ColorCodes& codes) {
    return QColor::fromRgb(packOpaque(displayColor(format, codes)));
}

} // namespace fragstack
