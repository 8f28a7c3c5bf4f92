#pragma once

#include <QStringList>

#include <optional>

namespace fragstack {

/// As a student would write it: at most four decimals and no trailing zeros, so 0.6 and not
/// 0.60000002. A value too small for that keeps three digits. NaN, ∞ and −0 are spelt out.
QString formatNumber(double value, int decimals = 4);

/// The fewest decimals, from four up, with which two different values look different.
int decimalsToTellApart(double a, double b);

/// Whether formatNumber() shows the value well enough to compute with.
bool showsExactly(double value, int decimals = 4);

/// "(1, 0, 0.5)"
QString inBrackets(const QStringList& parts);
/// The same, but a single part stands alone.
QString asTuple(const QStringList& parts);

/// "0000 0101"
QString formatBits(std::uint32_t value, int width);
/// "0x0F"
QString formatHex(std::uint32_t value, int bits);

/// Turns Thai and full-width digits and signs, and the 。 that an input method types for a point,
/// into ASCII.
QString normalizeDigits(QString text);

/// Reads 0.25, .25, 0,25, 1/4, 25%, 1e-3, 0x0F, 0b11, NaN and ∞, in any digits that
/// normalizeDigits() knows.
std::optional<double> parseNumber(const QString& text);

/// Whether the text is a fraction or a percentage, which means the same on every colour scale.
bool isShare(const QString& text);

} // namespace fragstack
