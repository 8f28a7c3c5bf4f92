#include "app/text/numbers.h"

#include <QRegularExpression>

#include <cmath>
#include <limits>

namespace fragstack {
namespace {

constexpr char16_t kMinus = u'−';

std::optional<double> parsePlain(QString text) {
    static const QRegularExpression decimal(
        R"(\A[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)(e[+-]?[0-9]+)?\z)");
    text = text.trimmed();
    bool ok = false;
    double value = 0;
    if (text.startsWith(u"0x") || text.startsWith(u"0b"))
        value = text.mid(2).remove(u' ').toUInt(&ok, text[1] == u'x' ? 16 : 2);
    else if (decimal.match(text).hasMatch())
        value = text.replace(u',', u'.').toDouble(&ok);
    return ok ? std::optional(value) : std::nullopt;
}

} // namespace

QString formatNumber(double value, int decimals) {
    if (std::isnan(value))
        return QStringLiteral("NaN");
    const double size = std::abs(value);
    QString text;
    if (std::isinf(value)) {
        text = QStringLiteral("∞");
    } else if (size >= 1e9 || (size != 0 && size < 0.5 * std::pow(10.0, -decimals))) {
        text = QString::number(size, 'g', 3);
    } else {
        text = QString::number(size, 'f', decimals);
        while (decimals > 0 && text.endsWith(u'0'))
            text.chop(1);
        if (text.endsWith(u'.'))
            text.chop(1);
    }
    return std::signbit(value) ? kMinus + text : text;
}

int decimalsToTellApart(double a, double b) {
    constexpr int kMostDecimals = 12;
    int decimals = 4;
    while (std::abs(a - b) > 0 && decimals < kMostDecimals &&
           formatNumber(a, decimals) == formatNumber(b, decimals))
        ++decimals;
    return decimals;
}

bool showsExactly(double value, int decimals) {
    const double scaled = value * std::pow(10.0, decimals);
    // A 16-bit code lies within 0.16 of a last decimal of the value that it was made from.
    return !std::isfinite(value) || std::abs(scaled - std::round(scaled)) < 0.2;
}

QString inBrackets(const QStringList& parts) {
    return u'(' + parts.join(u", ") + u')';
}

QString asTuple(const QStringList& parts) {
    return parts.size() == 1 ? parts.first() : inBrackets(parts);
}

QString formatBits(std::uint32_t value, int width) {
    QString text;
    for (int bit = width - 1; bit >= 0; --bit) {
        text += value >> bit & 1 ? u'1' : u'0';
        if (bit % 4 == 0 && bit > 0)
            text += u' ';
    }
    return text;
}

QString formatHex(std::uint32_t value, int bits) {
    return QStringLiteral("0x") +
           QString::number(value, 16).toUpper().rightJustified((bits + 3) / 4, u'0');
}

QString normalizeDigits(QString text) {
    for (QChar& c : text) {
        const char16_t code = c.unicode();
        if (code >= u'๐' && code <= u'๙')
            c = QChar(code - u'๐' + u'0');
        else if (code >= u'！' && code <= u'～')
            c = QChar(code - u'！' + u'!');
        else if (code == u'。' || code == u'｡')
            c = u'.';
        else if (code == kMinus || code == u'–')
            c = u'-';
        else if (c.isSpace())
            c = u' ';
    }
    return text;
}

std::optional<double> parseNumber(const QString& text) {
    constexpr double kInfinity = std::numeric_limits<double>::infinity();
    const QString plain = normalizeDigits(text).trimmed().toLower();
    if (plain == u"nan")
        return std::numeric_limits<double>::quiet_NaN();
    const QString unsignedText =
        plain.startsWith(u'-') || plain.startsWith(u'+') ? plain.mid(1) : plain;
    if (unsignedText == u"∞" || unsignedText == u"inf" || unsignedText == u"infinity")
        return plain.startsWith(u'-') ? -kInfinity : kInfinity;
    if (plain.endsWith(u'%')) {
        const std::optional<double> percent = parsePlain(plain.chopped(1));
        return percent ? std::optional(*percent / 100) : std::nullopt;
    }
    if (const qsizetype slash = plain.indexOf(u'/'); slash >= 0) {
        const std::optional<double> top = parsePlain(plain.left(slash));
        const std::optional<double> bottom = parsePlain(plain.mid(slash + 1));
        return top && bottom && *bottom != 0 ? std::optional(*top / *bottom) : std::nullopt;
    }
    return parsePlain(plain);
}

bool isShare(const QString& text) {
    const QString plain = normalizeDigits(text);
    return plain.contains(u'%') || plain.contains(u'/');
}

} // namespace fragstack
