#include "app/cli/commands.h"
#include "app/files/text_file.h"
#include "app/quiz/quiz_json.h"
#include "core/quiz/generator.h"

namespace fragstack {
namespace {

constexpr int kMostQuestions = 10'000;

QStringList topicIds() {
    QStringList ids;
    for (const quiz::Topic topic : quiz::allTopics())
        ids << toQString(quiz::idOf(topic));
    return ids;
}

quiz::QuizRequest readRequest(const Invocation& call) {
    quiz::QuizRequest request;
    if (call.has("topic"))
        request.topic = quiz::allTopics()[call.choice("topic", topicIds())];
    if (call.has("level"))
        request.level = static_cast<int>(call.integer("level", 1, quiz::kLevels));
    request.count = static_cast<int>(call.integer("count", 1, kMostQuestions));
    request.seed = call.integer("seed", 0, std::numeric_limits<qint64>::max());
    return request;
}

} // namespace

ExitStatus runQuiz(Invocation& call) {
    //: %1 is a list of topics' names.
    const QString topicHelp = Invocation::tr("One of: %1. Without it, the quiz mixes all.");
    call.addOption({"topic", topicHelp.arg(topicIds().join(u", ")), "T"});
    call.addOption({"level", topicHelp.arg(u"1, 2, 3"), "L"});
    call.addOption({"count", Invocation::tr("How many questions to make."), "N", "10"});
    call.addOption({"seed", Invocation::tr("The same seed gives the same questions."), "S", "1"});
    call.addOption({"format", Invocation::tr("The format to write."), "json", "json"});
    call.addOption({QStringList{"o", "output"},
                    Invocation::tr("The file to write, in place of standard output."), "OUT"});
    call.parse({}, 0, 0);
    call.choice("format", {"json"});

    const std::string text = quiz::toJson(quiz::makeQuiz(readRequest(call))).tidy();
    if (!call.has("output"))
        printResult(std::string_view(text).substr(0, text.size() - 1));
    else if (const auto failure = saveFile(call.value("output"), QByteArray::fromStdString(text)))
        throw CommandFailure(BadInput, *failure);
    return Done;
}

} // namespace fragstack
