#include "tests/translations/catalogue.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <stdexcept>

namespace fragstack::test {
namespace {

QStringList matches(const QRegularExpression& pattern, const QString& text) {
    QStringList found;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text))
        found << match.captured();
    found.sort();
    found.removeDuplicates();
    return found;
}

QString faultOf(const QString& source, const QString& translation) {
    static const QRegularExpression placeholder("%L?[1-9n]");
    static const QRegularExpression apiName("[A-Z][A-Z0-9]*_[A-Z0-9_]+|SV_[A-Za-z]+");
    // These depend on the sound before them, which a placeholder does not give away.
    static const QRegularExpression particle(
        "%[1-9n][”’」)]?(이|가|은|는|을|를|와|과|으로|로)(?![가-힣])");
    if (translation.isEmpty())
        return "is empty";
    if (matches(placeholder, source) != matches(placeholder, translation))
        return "has other placeholders";
    if (!std::ranges::all_of(matches(apiName, source),
                             [&](const QString& name) { return translation.contains(name); }))
        return "loses an API name";
    return translation.contains(particle) ? "puts a Korean particle on a placeholder" : "";
}

} // namespace

Catalogue readCatalogue(const QByteArray& xml) {
    Catalogue catalogue;
    QXmlStreamReader reader(xml);
    QString context;
    QString comment;
    Message message;
    while (!reader.atEnd()) {
        reader.readNext();
        const QString name = reader.name().toString();
        if (reader.isEndElement() && name == u"message") {
            const QString key = context + ": " + message.source + std::exchange(comment, {});
            catalogue[key] = std::exchange(message, {});
        } else if (!reader.isStartElement()) {
            continue;
        } else if (name == u"name") {
            context = reader.readElementText();
        } else if (name == u"source") {
            message.source = reader.readElementText();
        } else if (name == u"comment") {
            comment = " (" + reader.readElementText() + u')';
        } else if (name == u"translation") {
            message.finished = !reader.attributes().hasAttribute("type");
            // The four languages have one plural form each.
            message.translation =
                reader.readElementText(QXmlStreamReader::IncludeChildElements).trimmed();
        }
    }
    if (reader.hasError())
        throw std::runtime_error(reader.errorString().toStdString());
    return catalogue;
}

QStringList faultsOf(const Catalogue& translated, const Catalogue& sources) {
    QStringList faults;
    for (auto wanted = sources.begin(); wanted != sources.end(); ++wanted) {
        if (!translated.contains(wanted.key()))
            faults << wanted.key() + " is missing";
    }
    for (auto message = translated.begin(); message != translated.end(); ++message) {
        if (!sources.contains(message.key()))
            faults << message.key() + " is stale";
        else if (!message->finished)
            faults << message.key() + " is unfinished";
        else if (const QString fault = faultOf(message->source, message->translation);
                 !fault.isEmpty())
            faults << message.key() + u' ' + fault;
    }
    return faults;
}

} // namespace fragstack::test
