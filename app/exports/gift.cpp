#include "app/exports/moodle_question.h"

namespace fragstack {
namespace {

/// The HTML has no line breaks, so nothing in it can end a question or start a comment.
QString giftEscaped(const QString& text) {
    QString escaped;
    for (const QChar letter : text) {
        if (QStringView(u"~=#{}:\\").contains(letter))
            escaped += u'\\';
        escaped += letter;
    }
    return escaped;
}

/// The tag also keeps a text's own leading [ or % from being read as a format or a weight.
QString richText(const QString& text) {
    return "[html]" + giftEscaped(text);
}

QString optionLine(const MoodleQuestion& question, const MoodleQuestion::Option& option) {
    const QString answer =
        question.type == MoodleQuestion::Numerical
            ? (option.right ? "=" : "=%0%") + option.text + u':' + question.tolerance
            : (option.right ? u'=' : u'~') + richText(option.text);
    return u'\t' + answer +
           (option.feedback.isEmpty() ? QString() : u'#' + richText(option.feedback));
}

} // namespace

QByteArray toGift(const QList<MoodleQuestion>& questions) {
    QStringList lines;
    for (const MoodleQuestion& question : questions) {
        // The importer undoes only this one escape in a category.
        if (!question.category.isEmpty())
            lines << "$CATEGORY: " + QString(question.category).replace(u'\\', R"(\\)")
                  << QString();
        lines << "::" + giftEscaped(question.name) + "::" + richText(question.text) +
                     (question.type == MoodleQuestion::Numerical ? "{#" : "{");
        for (const MoodleQuestion::Option& option : question.options)
            lines << optionLine(question, option);
        lines << "\t####" + richText(question.generalFeedback) << "}" << QString();
    }
    return lines.join(u'\n').toUtf8();
}

} // namespace fragstack
