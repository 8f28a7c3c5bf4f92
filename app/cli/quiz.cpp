#include "app/cli/commands.h"
#include "app/exports/export_job.h"
#include "app/quiz/names.h"
#include "app/quiz/quiz_json.h"

namespace fragstack {
namespace {

constexpr int kMostQuestions = 10'000;

/// In the order of ExportFormat, with JSON last.
const QStringList& formatIds() {
    static const QStringList ids{"pdf", "moodle", "gift", "json"};
    return ids;
}

QStringList topicIds() {
    QStringList ids;
    for (const quiz::Topic topic : quiz::allTopics())
        ids << toQString(quiz::idOf(topic));
    return ids;
}

void addOptions(Invocation& call) {
    //: %1 is a list of topics' names.
    const QString topicHelp = Invocation::tr(
        "One or more of these, with commas between them: %1. Without it, the quiz mixes all.");
    call.addOption({"topic", topicHelp.arg(topicIds().join(u", ")), "T"});
    call.addOption({"level", Invocation::tr("1, 2 or 3. Without it, the quiz mixes all."), "L"});
    call.addOption({"count", Invocation::tr("How many questions to make."), "N", "10"});
    call.addOption(
        {"variants",
         Invocation::tr("How many versions of each question to make, with different numbers."), "V",
         "1"});
    call.addOption({"seed", Invocation::tr("The same seed gives the same questions."), "S", "1"});
    //: Keep “newest”: it is typed as it stands.
    const QString editionHelp = Invocation::tr(
        "Which release's kinds of question the seed chooses from. The window uses “newest”.");
    call.addOption({"edition", editionHelp, "N|newest", "1"});
    call.addOption(
        {"format", Invocation::tr("The format to write."), "json|moodle|gift|pdf", "json"});
    call.addOption({"title",
                    Invocation::tr("The title of the worksheet, or of the Moodle category."),
                    "TEXT"});
    call.addOption({"paper", Invocation::tr("The paper size of a PDF."), "a4|letter", "a4"});
    call.addOption({"names",
                    Invocation::tr("Whose names the questions use for factors and operations."),
                    "direct3d|opengl|vulkan|webgpu", "direct3d"});
    call.addOption({"scene",
                    Invocation::tr("Makes the last question from this scene's followed pixel."),
                    "SCENE"});
    call.addOption({"asks", Invocation::tr("The final value that the scene's question asks for."),
                    "color|depth|stencil", "color"});
    call.addOption({QStringList{"o", "output"},
                    Invocation::tr("The file to write, in place of standard output. A PDF needs "
                                   "one, and its answer key goes beside it."),
                    "OUT"});
}

std::vector<quiz::Topic> readTopics(const Invocation& call) {
    std::vector<quiz::Topic> topics;
    for (const QString& id : call.required("topic").split(u',')) {
        const std::optional<quiz::Topic> topic =
            quiz::findTopic(id.trimmed().toLower().toStdString());
        if (!topic)
            call.failUsage(Invocation::tr("--%1 takes one of %2, not “%3”.")
                               .arg("topic", topicIds().join(u", "), id));
        if (std::ranges::count(topics, *topic) == 0)
            topics.push_back(*topic);
    }
    return topics;
}

quiz::Question readOwnQuestion(const Invocation& call) {
    const auto quantity = static_cast<Quantity>(call.choice("asks", {"color", "depth", "stencil"}));
    const QString path = call.required("scene");
    const Scene scene = loadRunnableScene(path);
    auto made = quiz::questionFrom(scene, quantity, {0, scene.framebuffer.firstBoundSlot()});
    if (const auto* reason = std::get_if<quiz::Unaskable>(&made))
        throw CommandFailure(BadInput, path + ": " + quiz::describe(*reason));
    return std::get<quiz::Question>(std::move(made));
}

ExportRequest readRequest(const Invocation& call) {
    ExportRequest request;
    if (call.has("topic"))
        request.topics = readTopics(call);
    if (call.has("level"))
        request.level = static_cast<int>(call.integer("level", 1, quiz::kLevels));
    request.variants = static_cast<int>(call.integer("variants", 1, kMostVariants));
    request.count = static_cast<int>(call.integer("count", 1, kMostQuestions / request.variants));
    request.seed = call.integer("seed", 0, std::numeric_limits<qint64>::max());
    request.edition =
        call.value("edition").compare(u"newest", Qt::CaseInsensitive) == 0
            ? quiz::newestEdition()
            : static_cast<int>(call.integer("edition", quiz::kFirstEdition, quiz::newestEdition()));
    request.title = call.value("title");
    request.paper = static_cast<Paper>(call.choice("paper", {"a4", "letter"}));
    request.wording.vocabulary =
        static_cast<Vocabulary>(call.choice("names", {"direct3d", "opengl", "vulkan", "webgpu"}));
    if (call.has("scene") || call.has("asks"))
        request.ownQuestion = readOwnQuestion(call);
    return request;
}

/// One list, variant after variant.
ExportContents makeJson(const ExportRequest& request) {
    std::vector<quiz::Question> all;
    for (const std::vector<quiz::Question>& variant : makeVariants(request))
        all.insert(all.end(), variant.begin(), variant.end());
    return {QByteArray::fromStdString(quiz::toJson(all, request.wording).tidy())};
}

} // namespace

ExitStatus runQuiz(Invocation& call) {
    addOptions(call);
    call.parse({}, 0, 0);
    const int format = call.choice("format", formatIds());
    const QString output =
        formatIds()[format] == u"pdf" || call.has("output") ? call.required("output") : QString();
    ExportRequest request = readRequest(call);
    const bool json = formatIds()[format] == u"json";
    if (!json)
        request.format = static_cast<ExportFormat>(format);
    const ExportContents contents =
        json ? makeJson(request) : makeExport(request).value_or(ExportContents{});

    if (output.isEmpty())
        printResult(contents.questions.trimmed().toStdString());
    else if (const std::optional<QString> failure = saveExport(contents, output))
        throw CommandFailure(BadInput, *failure);
    for (const QString& note : contents.notes)
        printMessage(note);
    if (!contents.answerKey.isEmpty())
        printMessage(Invocation::tr("The answer key is in %1.").arg(answerKeyPath(output)));
    return Done;
}

} // namespace fragstack
