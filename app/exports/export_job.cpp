#include "app/exports/export_job.h"

#include "app/exports/context.h"
#include "app/exports/moodle_question.h"
#include "app/exports/worksheet.h"
#include "app/files/save_file.h"
#include "app/quiz/names.h"

#include <map>

namespace fragstack {
namespace {

struct Cancelled : std::exception {};

QStringList conversionNotes(const ExportRequest& request, const Variants& variants) {
    std::map<quiz::Kind, int> converted;
    for (const quiz::Question& question : variants[0]) {
        if (moodleTypeOf(question, request.format) == MoodleQuestion::MultipleChoice)
            ++converted[question.kind];
    }
    QStringList kinds;
    for (const auto& [kind, count] : converted)
        kinds << quiz::kindName(kind) + " (" + QString::number(count) + u')';
    if (kinds.isEmpty())
        return {};
    //: %1 is a file format, and %2 a list of kinds of question, each with its count.
    return {
        Exports::tr("%1 cannot grade these kinds as they are, so they became multiple choice: %2.")
            .arg(request.format == ExportFormat::Gift ? "GIFT" : "Moodle XML", kinds.join(u", "))};
}

} // namespace

std::optional<ExportContents> makeExport(const ExportRequest& request, const CancelFlag* cancel,
                                         const std::function<void(double)>& progress) {
    // Each question is made, apart from the first variant's, and then written to each file.
    const int files = request.format == ExportFormat::Pdf ? 2 : 1;
    const int ticks = request.count * (request.variants - 1 + files * request.variants);
    int done = 0;
    const Tick tick = [&] {
        if (progress)
            progress(static_cast<double>(++done) / ticks);
        if (isCancelled(cancel))
            throw Cancelled();
    };
    try {
        const Variants variants = makeVariants(request, tick);
        if (request.format == ExportFormat::Pdf)
            return ExportContents{worksheetPdf(request, variants, tick),
                                  answerKeyPdf(request, variants, tick)};
        const QList<MoodleQuestion> questions = moodleQuestions(request, variants, tick);
        return ExportContents{.questions = request.format == ExportFormat::Gift
                                               ? toGift(questions)
                                               : toMoodleXml(questions),
                              .notes = conversionNotes(request, variants)};
    } catch (const Cancelled&) {
        return std::nullopt;
    }
}

QString answerKeyPath(const QString& worksheetPath) {
    const bool hasSuffix = worksheetPath.endsWith(u".pdf", Qt::CaseInsensitive);
    return worksheetPath.chopped(hasSuffix ? 4 : 0) + "-answers.pdf";
}

std::optional<QString> saveExport(const ExportContents& contents, const QString& path) {
    if (contents.answerKey.isEmpty())
        return saveFile(path, contents.questions);
    return saveFiles({{path, contents.questions}, {answerKeyPath(path), contents.answerKey}});
}

} // namespace fragstack
