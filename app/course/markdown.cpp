#include "app/course/markdown.h"

#include <QRegularExpression>

namespace fragstack {
namespace {

struct Block {
    enum Kind : std::uint8_t { Paragraph, Item, Note } kind;
    QString text;
};

struct Inline {
    enum Kind : std::uint8_t { Text, Bold, Code, Value, Link } kind;
    QString text;
    QString term;
    bool escaped = false;
};

/// Chinese has no spaces, so a line break inside it must not become one.
bool isUnspaced(QChar c) {
    const char16_t code = c.unicode();
    return c.script() == QChar::Script_Han || (code >= 0x3000 && code <= 0x303F) ||
           (code >= 0xFF00 && code <= 0xFF60);
}

QList<Block> blocksOf(const QString& markdown) {
    QList<Block> blocks;
    bool open = false;
    for (const QString& written : markdown.split(u'\n')) {
        QString line = written.trimmed();
        Block::Kind kind = Block::Paragraph;
        if (line.startsWith(u"- ") || line.startsWith(u'>')) {
            kind = line[0] == u'-' ? Block::Item : Block::Note;
            line = line.mid(1).trimmed();
        }
        const bool continues = open && (kind == Block::Paragraph ||
                                        (kind == Block::Note && blocks.last().kind == kind));
        open = !line.isEmpty();
        if (open && continues) {
            QString& text = blocks.last().text;
            text += isUnspaced(text.back()) && isUnspaced(line[0]) ? line : u' ' + line;
        } else if (open) {
            blocks << Block{kind, line};
        }
    }
    return blocks;
}

QList<Inline> spansOf(const QString& text) {
    static const QRegularExpression mark(R"(\\(?<escaped>[\\`*{}\[\]>#-]))"
                                         R"(|`(?<code>[^`]+)`)"
                                         R"(|\{(?<value>[^{}]+)\})"
                                         R"(|\[(?<label>[^\[\]]+)\]\(#(?<term>[a-z0-9-]+)\))"
                                         R"(|\*\*)");
    QList<Inline> spans;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : mark.globalMatch(text)) {
        spans << Inline{Inline::Text, text.mid(done, match.capturedStart() - done)};
        done = match.capturedEnd();
        if (match.hasCaptured(u"escaped"))
            spans << Inline{Inline::Text, match.captured(u"escaped"), {}, true};
        else if (match.hasCaptured(u"code"))
            spans << Inline{Inline::Code, match.captured(u"code")};
        else if (match.hasCaptured(u"value"))
            spans << Inline{Inline::Value, match.captured(u"value").trimmed()};
        else if (match.hasCaptured(u"label"))
            spans << Inline{Inline::Link, match.captured(u"label"), match.captured(u"term")};
        else
            spans << Inline{Inline::Bold};
    }
    return spans << Inline{Inline::Text, text.mid(done)};
}

ShownValue valueOf(const Inline& span, const ValueSource& values) {
    return values ? values(span.text) : ShownValue{u'{' + span.text + u'}'};
}

QString richLine(const QString& text, const ValueSource& values) {
    QString out;
    bool bold = false;
    for (const Inline& span : spansOf(text)) {
        const QString safe = span.text.toHtmlEscaped();
        switch (span.kind) {
        case Inline::Text: out += safe; break;
        case Inline::Code:
            // Short code, such as a byte's two halves, stays on one line.
            out += "<code>" + (safe.size() < 16 ? QString(safe).replace(u' ', "&nbsp;") : safe) +
                   "</code>";
            break;
        case Inline::Link: out += "<a href=\"#" + span.term + "\">" + safe + "</a>"; break;
        case Inline::Bold:
            bold = !bold;
            out += bold ? "<b>" : "</b>";
            break;
        case Inline::Value: {
            // A colour's numbers stay on one line.
            const ShownValue value = valueOf(span, values);
            out += QString("<span class=\"%1\">%2</span>")
                       .arg(value.fromSource ? "source" : "stored",
                            value.text.toHtmlEscaped().replace(u' ', "&nbsp;"));
        }
        }
    }
    return bold ? out + "</b>" : out;
}

QStringList collect(const QString& markdown, Inline::Kind kind, QString Inline::* part) {
    QStringList found;
    for (const Block& block : blocksOf(markdown)) {
        for (const Inline& span : spansOf(block.text)) {
            if (span.kind == kind)
                found << span.*part;
        }
    }
    return found;
}

} // namespace

QString toRichText(const QString& markdown, const ValueSource& values) {
    QString out;
    for (const Block& block : blocksOf(markdown)) {
        const QString line = richLine(block.text, values);
        if (block.kind == Block::Item)
            out += "<ul><li>" + line + "</li></ul>";
        else
            out += (block.kind == Block::Note ? "<p class=\"note\">" : "<p>") + line + "</p>";
    }
    return out.remove("</ul><ul>");
}

QString toPlainText(const QString& markdown, const ValueSource& values) {
    QString out;
    for (const Block& block : blocksOf(markdown)) {
        for (const Inline& span : spansOf(block.text))
            out += span.kind == Inline::Value ? valueOf(span, values).text : span.text;
        out += u' ';
    }
    return out.trimmed();
}

QStringList placeholdersIn(const QString& markdown) {
    return collect(markdown, Inline::Value, &Inline::text);
}

QStringList glossaryLinksIn(const QString& markdown) {
    return collect(markdown, Inline::Link, &Inline::term);
}

QString unpairedMarkIn(const QString& markdown) {
    for (const Block& block : blocksOf(markdown)) {
        bool bold = false;
        for (const Inline& span : spansOf(block.text)) {
            bold = bold != (span.kind == Inline::Bold);
            if (span.kind == Inline::Text && !span.escaped && span.text.contains(u'`'))
                return "`";
        }
        if (bold)
            return "**";
    }
    return {};
}

} // namespace fragstack
