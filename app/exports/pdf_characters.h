#pragma once

#include <QFont>
#include <QSet>

namespace fragstack {

/// Makes a PDF's text copy and search as it was written. Where characters share a glyph, as ” does
/// with ˮ and 一 with the radical ⼀, Qt records the lowest of them.
class PdfCharacters {
public:
    /// Call it with all text that is drawn.
    void note(const QString& text);
    /// Rewrites the PDF's glyph-to-character tables in place, so that no offset moves.
    [[nodiscard]] QByteArray restoredIn(QByteArray pdf, const QFont& font) const;

private:
    QSet<QChar> m_written;
};

} // namespace fragstack
