#include "app/course/script.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QRegularExpression>

namespace fragstack {
namespace {

/// Far more than a lesson has steps, or the glossary terms.
constexpr int kMostSections = 1000;

class Parser {
    Q_DECLARE_TR_FUNCTIONS(LessonCheck)

public:
    Script parse(const QString& text) {
        static const QRegularExpression lineBreak("\r\n|\r|\n");
        for (const QString& line : text.split(lineBreak)) {
            ++m_line;
            read(withPlainSpace(line.trimmed()));
            if (m_script.sections.size() > kMostSections) {
                m_script.faults.prepend(
                    {m_line,
                     tr("The file has more sections than the limit of %1.").arg(kMostSections)});
                break;
            }
        }
        if (m_script.title.isEmpty())
            m_script.faults << TextFault{1, tr("The file must start with its title, after “# ”.")};
        const QByteArray hash =
            QCryptographicHash::hash(text.simplified().toUtf8(), QCryptographicHash::Sha256);
        m_script.fingerprint = QString::fromLatin1(hash.toHex().left(8));
        return m_script;
    }

private:
    enum class Part : std::uint8_t { Summary, Text, Hint, Choices, Why, Names };

    /// Word processors and input methods put other spaces after a heading's or a list's mark.
    static QString withPlainSpace(QString line) {
        static const QRegularExpression mark(
            QStringLiteral(
                R"(\A(#|-|##(?=\s+(names\z|[a-z0-9-]+\s*[:：]))|###(?=\s+(hint|choices|why)\z))\s)"),
            QRegularExpression::UseUnicodePropertiesOption |
                QRegularExpression::CaseInsensitiveOption);
        return line.replace(mark, "\\1 ");
    }

    void read(const QString& line) {
        static const QRegularExpression comment(R"(\A<!--\s*(?:english:\s*(\w+))?.*-->\z)");
        if (const auto match = comment.match(line); match.hasMatch()) {
            if (match.hasCaptured(1))
                m_script.translates = {match.captured(1), m_line};
        } else if (line.startsWith(u"# ") && m_script.title.isEmpty()) {
            m_script.title = line.mid(2).trimmed();
            m_script.summary.line = m_line;
        } else if (line.startsWith(u"## ")) {
            startSection(line.mid(3).trimmed());
        } else if (line.startsWith(u"### ")) {
            startPart(line.mid(4).trimmed().toLower());
        } else {
            addText(line);
        }
    }

    /// Splits "id: words" at its colon, which an input method may have made full-width.
    static QRegularExpressionMatch labelled(const QString& text) {
        static const QRegularExpression form(QStringLiteral(R"(\A(.+?)\s*[:：]\s*(.+)\z)"));
        return form.match(text);
    }

    void startSection(const QString& heading) {
        if (heading.compare(u"names", Qt::CaseInsensitive) == 0) {
            m_part = Part::Names;
            m_script.namesLine = m_line;
            return;
        }
        const QRegularExpressionMatch match = labelled(heading);
        if (!match.hasMatch())
            return fail(tr("A step's heading has the form “## id: Title”."));
        if (m_script.find(match.captured(1)))
            fail(tr("“%1” has a section already.").arg(match.captured(1)));
        m_script.sections << Section{match.captured(1), match.captured(2), {{}, m_line}};
        m_part = Part::Text;
    }

    void startPart(const QString& heading) {
        const bool inStep = m_part != Part::Summary && m_part != Part::Names;
        if (inStep && heading == u"hint") {
            m_part = Part::Hint;
            m_script.sections.last().hints << Passage{{}, m_line};
        } else if (inStep && heading == u"choices") {
            m_part = Part::Choices;
        } else if (inStep && heading == u"why") {
            m_part = Part::Why;
            m_script.sections.last().why.line = m_line;
        } else {
            //: Keep the three headings in English: the file must spell them so.
            fail(tr("Only “### hint”, “### choices” and “### why” may stand here, inside a step."));
        }
    }

    void addText(const QString& line) {
        switch (m_part) {
        case Part::Summary: return append(m_script.summary, line);
        case Part::Text: return append(m_script.sections.last().text, line);
        case Part::Hint: return append(m_script.sections.last().hints.last(), line);
        case Part::Why: return append(m_script.sections.last().why, line);
        case Part::Choices: return addChoice(m_script.sections.last().choices, line);
        case Part::Names: return addName(line);
        }
    }

    static void append(Passage& passage, const QString& line) {
        if (!line.isEmpty() || !passage.markdown.isEmpty())
            passage.markdown += line + u'\n';
    }

    void addChoice(QList<Passage>& choices, const QString& line) {
        if (line.startsWith(u"- "))
            choices << Passage{line.mid(2) + u'\n', m_line};
        else if (!choices.isEmpty())
            append(choices.last(), line);
        else if (!line.isEmpty())
            fail(tr("Each choice starts with “- ”."));
    }

    void addName(const QString& line) {
        if (line.isEmpty())
            return;
        const QRegularExpressionMatch match = labelled(line.mid(2));
        if (line.startsWith(u"- ") && match.hasMatch())
            m_script.names.insert(match.captured(1), match.captured(2));
        else
            fail(tr("A name has the form “- name in the scene: name to show”."));
    }

    void fail(const QString& cause) { m_script.faults << TextFault{m_line, cause}; }

    Script m_script;
    Part m_part = Part::Summary;
    int m_line = 0;
};

} // namespace

const Section* Script::find(const QString& id) const {
    const auto found = std::ranges::find(sections, id, &Section::id);
    return found == sections.end() ? nullptr : &*found;
}

Script parseScript(const QString& text) {
    return Parser().parse(text);
}

} // namespace fragstack
