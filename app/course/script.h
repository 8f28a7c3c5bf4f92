#pragma once

#include <QList>
#include <QMap>
#include <QString>

// One language's words for a lesson or for the glossary, as its Markdown file gives them.
namespace fragstack {

/// A piece of Markdown, and the line of the file on which it starts.
struct Passage {
    QString markdown;
    int line = 0;
};

/// Starts with "## id: Title".
struct Section {
    QString id;
    QString title;
    Passage text;
    /// Under "### hint", "### choices" and "### why".
    QList<Passage> hints;
    QList<Passage> choices;
    Passage why;

    int line() const { return text.line; }
    /// What a student can read before answering.
    QList<Passage> question() const { return QList<Passage>{text} + hints + choices; }
};

/// A fault in a text file, already in words.
struct TextFault {
    int line = 0;
    QString cause;
};

struct Script {
    QString title;
    Passage summary;
    QList<Section> sections;
    /// Under "## names": what the scenes' draws and states are called in this language.
    QMap<QString, QString> names;
    int namesLine = 0;
    /// Of this text, whatever its line breaks and spacing.
    QString fingerprint;
    /// From "<!-- english: 1a2b3c4d -->": the fingerprint of the text that this one translates.
    Passage translates;
    QList<TextFault> faults;

    /// Null if there is none.
    const Section* find(const QString& id) const;
};

Script parseScript(const QString& text);

} // namespace fragstack
