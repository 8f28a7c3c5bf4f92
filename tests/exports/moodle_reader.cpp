#include "tests/exports/moodle_reader.h"

#include <QRegularExpression>
#include <QTextDocumentFragment>
#include <QXmlStreamReader>

#include <cmath>
#include <stdexcept>

namespace fragstack::test {
namespace {

void require(bool holds, const QString& what) {
    if (!holds)
        throw std::runtime_error(what.toStdString());
}

double plainNumber(const QString& text) {
    static const QRegularExpression digits(R"(^-?[0-9]+(\.[0-9]+)?$)");
    require(digits.match(text).hasMatch(), "not a plain number: " + text);
    return text.toDouble();
}

/// Turns "0.5:0.006" into an answer and its tolerance.
void splitTolerance(ImportedAnswer& answer) {
    answer.tolerance = plainNumber(answer.text.section(u':', 1));
    answer.text = answer.text.section(u':', 0, 0);
    plainNumber(answer.text);
}

/// Fields are found in the raw HTML. A ~ parts alternatives, and a # that does not follow an
/// ampersand starts the feedback; both halves then lose one layer of entities.
void takeClozeFields(ImportedQuestion& question) {
    static const QRegularExpression opening(R"(\{[0-9]*:([A-Z_]+):([^}]*)\})");
    static const QRegularExpression feedbackStart(R"((?<!&|&amp;|\\)#)");
    for (const QRegularExpressionMatch& found : opening.globalMatch(question.text)) {
        ImportedField& field = question.fields.emplace_back();
        field.numerical = found.captured(1) == u"NUMERICAL";
        require(field.numerical || found.captured(1) == u"MULTICHOICE", found.captured());
        for (QString part : found.captured(2).split(u'~')) {
            ImportedAnswer& answer = field.answers.emplace_back();
            answer.right = part.startsWith(u'=');
            require((answer.right || part.startsWith(u"%0%")) && !part.endsWith(u'\\'), part);
            part.remove(0, answer.right ? 1 : 3);
            const qsizetype at = part.indexOf(feedbackStart);
            answer.text = shown(part.left(at));
            answer.feedback = at < 0 ? QString() : shown(part.mid(at + 1));
            if (field.numerical)
                splitTolerance(answer);
        }
    }
    question.text.remove(opening);
    require(!question.fields.isEmpty() && !question.text.contains(u'{'), "bad Cloze text");
}

/// The <text> inside the current element.
QString innerText(QXmlStreamReader& xml) {
    require(xml.readNextStartElement() && xml.name() == u"text", "no <text>");
    QString text = xml.readElementText();
    xml.skipCurrentElement();
    return text;
}

ImportedAnswer readAnswer(QXmlStreamReader& xml) {
    const QString fraction = xml.attributes().value("fraction").toString();
    require(fraction == u"0" || fraction == u"100", "bad fraction");
    ImportedAnswer answer{.right = fraction == u"100"};
    while (xml.readNextStartElement()) {
        if (xml.name() == u"text")
            answer.text = xml.readElementText();
        else if (xml.name() == u"tolerance")
            answer.tolerance = plainNumber(xml.readElementText());
        else
            answer.feedback = innerText(xml);
    }
    return answer;
}

// While GIFT is split up, each escaped character hides in Unicode's private use area.
constexpr char16_t kHidden = 0xE000;

QString hideEscapes(QString text) {
    for (qsizetype at = 0; (at = text.indexOf(u'\\', at)) >= 0; ++at) {
        require(QStringView(u"~=#{}:\\").contains(text.at(at + 1)), "unknown escape");
        text.replace(at, 2, QChar(kHidden + text.at(at + 1).unicode()));
    }
    return text;
}

QString reveal(QString text) {
    text = text.trimmed();
    for (QChar& letter : text) {
        if (letter.unicode() >= kHidden && letter.unicode() < kHidden + 0x80)
            letter = QChar(letter.unicode() - kHidden);
    }
    return text.startsWith(u"[html]") ? text.mid(6) : text;
}

ImportedField readGiftAnswers(QString block) {
    ImportedField field{block.startsWith(u'#')};
    require(field.numerical != block.contains(u'~'), "neither numerical nor multiple choice");
    const QStringList parts =
        field.numerical ? block.mid(1).split(u'=') : block.replace(u'=', "~=").split(u'~');
    require(parts[0].trimmed().isEmpty(), "text before the first answer");
    for (QString part : parts.mid(1)) {
        const bool marked = part.startsWith(field.numerical ? u"%0%" : u"=");
        part.remove(0, marked ? (field.numerical ? 3 : 1) : 0);
        ImportedAnswer& answer = field.answers.emplace_back();
        answer.right = marked != field.numerical;
        answer.text = reveal(part.section(u'#', 0, 0));
        answer.feedback = reveal(part.section(u'#', 1));
        if (field.numerical)
            splitTolerance(answer);
    }
    return field;
}

} // namespace

const ImportedAnswer* ImportedField::match(double number) const {
    for (const ImportedAnswer& answer : answers) {
        if (std::abs(plainNumber(answer.text) - number) <= answer.tolerance)
            return &answer;
    }
    return nullptr;
}

QList<ImportedQuestion> importXml(const QByteArray& bytes) {
    QXmlStreamReader xml(bytes);
    require(xml.readNextStartElement() && xml.name() == u"quiz", "no <quiz>");
    QList<ImportedQuestion> questions;
    QString category;
    while (xml.readNextStartElement()) {
        ImportedQuestion question{category, xml.attributes().value("type").toString()};
        ImportedField field{question.type == u"numerical"};
        while (xml.readNextStartElement()) {
            if (xml.name() == u"category")
                category = innerText(xml);
            else if (xml.name() == u"name")
                question.name = innerText(xml);
            else if (xml.name() == u"questiontext")
                question.text = innerText(xml);
            else if (xml.name() == u"generalfeedback")
                question.generalFeedback = innerText(xml);
            else if (xml.name() == u"answer")
                field.answers << readAnswer(xml);
            else
                xml.skipCurrentElement();
        }
        if (question.type == u"category")
            continue;
        require(!question.name.isEmpty(), "no name");
        if (question.type == u"cloze")
            takeClozeFields(question);
        else
            question.fields << field;
        questions << question;
    }
    require(!xml.hasError(), xml.errorString());
    return questions;
}

QList<ImportedQuestion> importGift(const QByteArray& bytes) {
    require(!bytes.startsWith("\xEF\xBB\xBF") && !bytes.contains('\r'),
            "a byte-order mark or a CR");
    QList<ImportedQuestion> questions;
    QString category;
    for (const QString& paragraph : QString::fromUtf8(bytes).split("\n\n", Qt::SkipEmptyParts)) {
        const QString text = hideEscapes(paragraph.trimmed());
        if (text.startsWith(u"$CATEGORY:")) {
            category = reveal(text.mid(10));
            continue;
        }
        require(text.startsWith(u"::") && text.endsWith(u'}') && text.count(u'{') == 1 &&
                    text.count(u'}') == 1 && !text.contains("\n//"),
                paragraph);
        const QString block = text.section(u'{', 1).chopped(1).trimmed();
        const ImportedField field = readGiftAnswers(block.section("####", 0, -2));
        questions << ImportedQuestion{category,
                                      field.numerical ? "numerical" : "multichoice",
                                      reveal(text.section("::", 1, 1)),
                                      reveal(text.section("::", 2).section(u'{', 0, 0)),
                                      reveal(block.section("####", -1)),
                                      {field}};
    }
    return questions;
}

QString shown(const QString& html) {
    return QTextDocumentFragment::fromHtml(html).toPlainText();
}

} // namespace fragstack::test
