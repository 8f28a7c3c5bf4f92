#include "app/exports/moodle_question.h"

#include <QXmlStreamWriter>

namespace fragstack {
namespace {

void writeText(QXmlStreamWriter& xml, const QString& element, const QString& text,
               bool isHtml = true) {
    xml.writeStartElement(element);
    if (isHtml)
        xml.writeAttribute("format", "html");
    xml.writeTextElement("text", text);
    xml.writeEndElement();
}

void writeCategory(QXmlStreamWriter& xml, const QString& path) {
    xml.writeStartElement("question");
    xml.writeAttribute("type", "category");
    writeText(xml, "category", path, false);
    xml.writeEndElement();
}

void writeQuestion(QXmlStreamWriter& xml, const MoodleQuestion& question) {
    constexpr const char* kTypes[] = {"numerical", "multichoice", "cloze"};
    const bool choice = question.type == MoodleQuestion::MultipleChoice;
    xml.writeStartElement("question");
    xml.writeAttribute("type", kTypes[question.type]);
    writeText(xml, "name", question.name, false);
    writeText(xml, "questiontext", question.text);
    writeText(xml, "generalfeedback", question.generalFeedback);
    if (choice) {
        xml.writeTextElement("single", "true");
        xml.writeTextElement("shuffleanswers", "true");
        xml.writeTextElement("answernumbering", "abc");
    }
    for (const MoodleQuestion::Option& option : question.options) {
        xml.writeStartElement("answer");
        xml.writeAttribute("fraction", option.right ? "100" : "0");
        if (choice)
            xml.writeAttribute("format", "html");
        xml.writeTextElement("text", option.text);
        writeText(xml, "feedback", option.feedback);
        if (!choice)
            xml.writeTextElement("tolerance", question.tolerance);
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

} // namespace

QByteArray toMoodleXml(const QList<MoodleQuestion>& questions) {
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(2);
    xml.writeStartDocument();
    xml.writeStartElement("quiz");
    for (const MoodleQuestion& question : questions) {
        if (!question.category.isEmpty())
            writeCategory(xml, question.category);
        writeQuestion(xml, question);
    }
    xml.writeEndDocument();
    return bytes;
}

} // namespace fragstack
