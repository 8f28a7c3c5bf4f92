#include "app/models/teacher/export_form.h"

#include "app/models/session/chance.h"
#include "app/quiz/names.h"
#include "app/text/numbers.h"

#include <QLocale>
#include <QSettings>

#include <cmath>

namespace fragstack {
namespace {

constexpr int kMostQuestions = 200;
constexpr int kLargestSeed = 999'999'999;

// Stored as words, so that the enums may change.
QStringList formatWords() {
    return {"pdf", "moodle", "gift"};
}
QStringList paperWords() {
    return {"a4", "letter"};
}

QList<PreviewRow> previewOf(const ExportRequest& request) {
    ExportRequest first = request;
    first.variants = 1;
    const Variants variants = makeVariants(first);
    QList<PreviewRow> rows;
    for (const quiz::Question& question : variants[0]) {
        const QString kind = quiz::kindName(question.kind);
        if (question.code)
            rows << PreviewRow{quiz::topicName(question.topic),
                               kind + " · " + quiz::levelName(question.code->level)};
        else
            rows << PreviewRow{ExportForm::tr("The open scene"), kind};
    }
    return rows;
}

} // namespace

ExportForm::ExportForm(QObject* parent) : SessionView(parent) {
    m_request.edition = quiz::newestEdition();
    const QSettings stored;
    const auto word = [&](const char* key, const QStringList& words, const QString& usual) {
        return std::max(static_cast<int>(words.indexOf(stored.value(key, usual).toString())), 0);
    };
    const auto number = [&](const char* key, int lowest, int highest, int usual) {
        const int value = stored.value(key, usual).toInt();
        return value >= lowest && value <= highest ? value : usual;
    };
    const bool inches = QLocale::system().measurementSystem() == QLocale::ImperialUSSystem;
    m_format = word("export/format", formatWords(), "pdf");
    m_paper = word("export/paper", paperWords(), inches ? "letter" : "a4");
    m_level = number("export/level", 0, quiz::kLevels, 0);
    m_count = number("export/count", 1, kMostQuestions, 8);
    m_variants = number("export/variants", 1, kMostVariants, 1);
    for (const QString& id : stored.value("export/topics").toStringList()) {
        if (const std::optional<quiz::Topic> topic = quiz::findTopic(id.toStdString()))
            m_topics |= 1 << static_cast<int>(*topic);
    }
    reshuffle();
    connect(this, &ExportForm::edited, this, [this] {
        update();
        remember();
    });
}

QStringList ExportForm::topicNames() const {
    QStringList names;
    for (const quiz::Topic topic : quiz::allTopics())
        names << quiz::topicName(topic);
    return names;
}

void ExportForm::toggleTopic(int index) {
    m_topics ^= 1 << index;
    Q_EMIT edited();
}

QString ExportForm::enter(Field field, const QString& text) {
    const int lowest = field == Seed ? 0 : 1;
    const int highest = std::array{kMostQuestions, kMostVariants, kLargestSeed}[field];
    const double number = parseNumber(text).value_or(-1);
    if (!(number >= lowest && number <= highest) || number != std::floor(number))
        return tr("“%1” is not a whole number from %2 to %3.")
            .arg(text.left(20), QString::number(lowest), QString::number(highest));
    *std::array{&m_count, &m_variants, &m_seed}[field] = static_cast<int>(number);
    Q_EMIT edited();
    return {};
}

void ExportForm::reshuffle() {
    // Short enough to copy from a printed key.
    m_seed = chance().bounded(100'000, 1'000'000);
    Q_EMIT edited();
}

void ExportForm::remember() const {
    QStringList topics;
    for (const quiz::Topic topic : m_request.topics)
        topics << toQString(quiz::idOf(topic));
    QSettings stored;
    stored.setValue("export/format", formatWords().value(m_format));
    stored.setValue("export/paper", paperWords().value(m_paper));
    stored.setValue("export/topics", topics);
    stored.setValue("export/level", m_level);
    stored.setValue("export/count", m_count);
    stored.setValue("export/variants", m_variants);
}

void ExportForm::refresh() {
    m_request = {.format = static_cast<ExportFormat>(m_format),
                 .level = m_level > 0 ? std::optional(m_level) : std::nullopt,
                 .count = m_count,
                 .variants = m_variants,
                 .seed = static_cast<std::uint64_t>(m_seed),
                 .title = m_title,
                 .paper = static_cast<Paper>(m_paper),
                 .wording = analysis().wording};
    for (const quiz::Topic topic : quiz::allTopics()) {
        if (m_topics >> static_cast<int>(topic) & 1)
            m_request.topics.push_back(topic);
    }
    m_sceneProblem.clear();
    if (m_asksScene) {
        auto made =
            quiz::questionFrom(scene(), static_cast<Quantity>(m_quantity), analysis().focus);
        if (auto* question = std::get_if<quiz::Question>(&made))
            m_request.ownQuestion = std::move(*question);
        else
            m_sceneProblem = quiz::describe(std::get<quiz::Unaskable>(made));
    }
    m_previewJob.request([this, request = m_request](const std::atomic<bool>&) {
        return [this, rows = previewOf(request)] { m_preview.assign(rows); };
    });
}

} // namespace fragstack
