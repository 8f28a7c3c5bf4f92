#pragma once

#include <QStringList>

#include <functional>

// The Markdown of lessons: paragraphs, "- " lists, "> " notes, **bold**, `code`,
// [glossary links](#term) and {placeholders}. Everything else stays plain text, so a lesson can
// never bring in HTML, an image or an outside link. Qt's own reader passes HTML through, and leaves
// asterisks that stand next to CJK punctuation as they are.
namespace fragstack {

/// A number from the engine, ready to show.
struct ShownValue {
    QString text;
    bool fromSource = false;
};

using ValueSource = std::function<ShownValue(const QString& placeholder)>;

/// Qt rich text. Values are spans of class "source" or "stored", notes are paragraphs of class
/// "note", and a link's address is "#term".
QString toRichText(const QString& markdown, const ValueSource& values = {});
/// One line of text without any marks.
QString toPlainText(const QString& markdown, const ValueSource& values = {});

QStringList placeholdersIn(const QString& markdown);
/// The terms, without their #.
QStringList glossaryLinksIn(const QString& markdown);
/// The first ** or ` that has no partner, or else an empty text.
QString unpairedMarkIn(const QString& markdown);

} // namespace fragstack
