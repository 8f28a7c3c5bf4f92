#pragma once

#include <QSet>
#include <QString>

namespace fragstack {

/// Finds the ends of words in Thai, which has no spaces between them. Qt leaves that to libthai,
/// which Windows and macOS lack.
class ThaiWords {
public:
    /// Reads a list with a word on each line, in UTF-8, such as Hunspell's th_TH.dic. The course's
    /// own loanwords are known in any case.
    explicit ThaiWords(const QString& listPath);

    /// The text with a zero-width space between each two Thai words.
    QString separated(const QString& text) const;

private:
    /// Where each word of a run of Thai letters starts, but for the first.
    QList<qsizetype> wordStarts(QStringView run) const;

    /// m_words points into this.
    QString m_list;
    QSet<QStringView> m_words;
};

/// The same with the carried list, where Qt cannot break Thai; elsewhere the text as it is.
QString withThaiBreaks(const QString& text);

} // namespace fragstack
