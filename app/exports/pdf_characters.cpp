#include "app/exports/pdf_characters.h"

#include <QGlyphRun>
#include <QRawFont>
#include <QRegularExpression>
#include <QTextLayout>

namespace fragstack {
namespace {

constexpr int kHexDigits = 4;

/// The font itself and its fallbacks, as far as the text needs them.
QList<QRawFont> fontsFor(const QString& text, const QFont& font) {
    QTextLayout layout(text, font);
    layout.beginLayout();
    layout.createLine();
    layout.endLayout();
    QList<QRawFont> fonts;
    for (const QGlyphRun& run : layout.glyphRuns())
        fonts << run.rawFont();
    return fonts;
}

QChar twinAmong(const QString& characters, QChar stray, const QList<QRawFont>& fonts) {
    for (const QRawFont& font : fonts) {
        const quint32 glyph = font.glyphIndexesForString(stray).value(0);
        const qsizetype at = font.glyphIndexesForString(characters).indexOf(glyph);
        if (glyph != 0 && at >= 0)
            return characters[at];
    }
    return stray;
}

/// Where the tables name one glyph's character: "<0002> <0002> <0041>" or "… [<0041> <0042> ]".
QList<qsizetype> characterOffsets(const QByteArray& pdf) {
    static const QRegularExpression entry(
        R"(^(?:<(\w{4})> <\1> (<\w{4}>)|<\w{4}> <\w{4}> \[(.*)\])$)",
        QRegularExpression::MultilineOption);
    QList<qsizetype> offsets;
    for (qsizetype start = 0; (start = pdf.indexOf("\nbegincmap\n", start + 1)) >= 0;) {
        const QString table =
            QString::fromLatin1(pdf.mid(start, pdf.indexOf("\nendcmap\n", start) - start));
        for (const QRegularExpressionMatch& match : entry.globalMatch(table)) {
            const int list = match.lastCapturedIndex();
            for (qsizetype at = match.capturedStart(list); at < match.capturedEnd(list); ++at) {
                if (table[at] == u'<')
                    offsets << start + at + 1;
            }
        }
    }
    return offsets;
}

} // namespace

void PdfCharacters::note(const QString& text) {
    // Qt's tables leave out what lies beyond U+FFFF, and line breaks have no glyph.
    for (const QChar c : text) {
        if (c.isPrint() && !c.isSurrogate() && c != QChar::LineSeparator &&
            c != QChar::ParagraphSeparator)
            m_written << c;
    }
}

QByteArray PdfCharacters::restoredIn(QByteArray pdf, const QFont& font) const {
    QString written;
    for (const QChar c : m_written)
        written += c;
    std::sort(written.begin(), written.end());
    const QList<QRawFont> fonts = fontsFor(written, font);
    for (const qsizetype at : characterOffsets(pdf)) {
        const QChar recorded(pdf.mid(at, kHexDigits).toUShort(nullptr, 16));
        if (recorded.isNull() || m_written.contains(recorded))
            continue;
        const QByteArray hex =
            QByteArray::number(twinAmong(written, recorded, fonts).unicode(), 16);
        pdf.replace(at, kHexDigits, hex.toUpper().rightJustified(kHexDigits, '0'));
    }
    return pdf;
}

} // namespace fragstack
