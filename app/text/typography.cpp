#include "app/text/typography.h"

#include "app/text/thai_words.h"

#include <QStringList>

namespace fragstack {
namespace {

QStringList familiesOf(const QString& language) {
    if (language == u"th")
        return {"Noto Sans Thai", "Leelawadee UI", "Thonburi"};
    if (language == u"ko")
        return {"Noto Sans CJK KR", "Malgun Gothic", "Apple SD Gothic Neo"};
    if (language == u"zh_TW")
        return {"Noto Sans CJK TC", "Microsoft JhengHei UI", "PingFang TC"};
    if (language == u"zh_CN")
        return {"Noto Sans CJK SC", "Microsoft YaHei UI", "PingFang SC"};
    return {};
}

QFont fontOf(const QStringList& families, QFont::StyleHint hint) {
    QFont font;
    font.setFamilies(families);
    font.setStyleHint(hint);
    return font;
}

bool isHangul(QChar c) {
    return c.script() == QChar::Script_Hangul;
}

} // namespace

QFont textFont(const QString& language) {
    return fontOf(QStringList{"Inter"} + familiesOf(language) +
                      QStringList{"Segoe UI", "Helvetica Neue"},
                  QFont::SansSerif);
}

QFont codeFont(const QString& language) {
    QFont font = fontOf(QStringList{"JetBrains Mono", "Cascadia Mono", "Consolas", "Menlo"} +
                            familiesOf(language),
                        QFont::Monospace);
    // A code font's ligatures would turn "<=" into another sign. Thai marks need shaping, though.
    if (language != u"th")
        font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

double lineSpacing(const QString& language) {
    // The other scripts' fonts are about 1.5 em tall by themselves.
    return language == u"en" ? 1.15 : 1.05;
}

int columnsOf(QStringView text) {
    int width = 0;
    for (const QChar c : text) {
        const bool wide = c.script() == QChar::Script_Han || c.script() == QChar::Script_Hangul ||
                          (c.unicode() >= 0x3000 && c.unicode() <= 0x303F) || c.unicode() >= 0xFF01;
        width += c.category() == QChar::Mark_NonSpacing ? 0 : 1 + (wide ? 1 : 0);
    }
    return width;
}

QString wrappable(const QString& text) {
    constexpr QChar kWordJoiner(0x2060);
    QString joined;
    joined.reserve(text.size());
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (i > 0 && !text[i - 1].isSpace() && !text[i].isSpace() &&
            (isHangul(text[i - 1]) || isHangul(text[i])))
            joined += kWordJoiner;
        joined += text[i];
    }
    return withThaiBreaks(joined);
}

} // namespace fragstack
