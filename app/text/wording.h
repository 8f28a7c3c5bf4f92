#pragma once

#include "core/scene/scene.h"
#include "core/state/presets.h"

#include <QColor>
#include <QCoreApplication>
#include <QString>

namespace fragstack {

enum class ColorScale : std::uint8_t { Unit, Byte, Hex };

inline QString toQString(std::string_view text) {
    return QString::fromUtf8(QByteArrayView(text));
}

/// A user's text, fit for one line of a window or a terminal: control characters become spaces.
QString oneLine(std::string_view text);

/// The reader's choices for how names and colours are written.
struct Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    Vocabulary vocabulary = Vocabulary::Direct3D;
    ColorScale scale = ColorScale::Unit;

    /// Falls back to Direct3D's name where the chosen API has none.
    template <NamedEnum Enum>
    QString name(Enum value) const {
        return name(nameTable(value).names[static_cast<std::size_t>(value)]);
    }
    QString name(const Name& names) const {
        const std::string_view word = wordIn(names, vocabulary);
        return toQString(word.empty() ? names.direct3d : word);
    }

    /// A channel's value, on the chosen scale.
    QString channel(double value) const;
    /// "(0, 0.5, 1, 1)"
    QString color(const Color& color) const;
    /// What a channel stores. An sRGB channel shows its code over the largest code.
    QString stored(Channel storage, std::uint32_t code) const;
    /// Only the channels that the format has.
    QString stored(ColorFormat format, const ColorCodes& codes) const;

    bool operator==(const Wording&) const = default;
};

/// The draw's own name, or else its number.
QString drawName(const Scene& scene, int index);
/// "<", "≤" and so on; NEVER and ALWAYS have no sign, and give an empty text.
QString comparisonSign(ComparisonFunc func);
/// "R", "G", "B" or "A".
QString channelLetter(int channel);
/// "RGB", or an empty text for a mask without channels.
QString channelLetters(ChannelMask mask);

QString presetName(BlendPreset preset);
QString presetName(DepthPreset preset);
QString presetName(StencilPreset preset);

/// A fragment's own colour, clamped, with its alpha.
QColor ownColor(const Color& color);
/// A stored colour as a monitor shows it: opaque.
QColor storedColor(ColorFormat format, const ColorCodes& codes);

} // namespace fragstack
