#include "app/models/practice/practice_model.h"

#include "app/models/session/chance.h"
#include "app/quiz/names.h"
#include "app/quiz/slip_text.h"
#include "app/quiz/state_tables.h"
#include "app/text/numbers.h"
#include "core/quiz/pool.h"

namespace fragstack {
namespace {

void follow(Session& session, Focus focus, int step) {
    session.followSlot(focus.slot);
    session.followSample(focus.sample);
    session.goToStep(step);
}

/// The fragments with no test or blend, so that a picture of them gives nothing away.
Scene withoutStates(Scene scene) {
    for (NamedState& named : scene.states) {
        named.state = {};
        apply(DepthPreset::Off, named.state);
    }
    return scene;
}

View::Kind viewFor(const quiz::Question& question) {
    switch (question.reading.quantity) {
    case Quantity::PixelColor: return View::Color;
    case Quantity::Depth: return View::Depth;
    case Quantity::Stencil: return View::Stencil;
    }
    return View::Color;
}

quiz::Pool newestPool() {
    return quiz::Pool(quiz::newestEdition());
}

} // namespace

PracticeModel::PracticeModel(QObject* parent) : QObject(parent), m_random(chance().generate64()) {
    connect(&m_answer, &AnswerModel::graded, this, &PracticeModel::takeGrading);
    connect(&m_store, &ProgressStore::changed, this, &PracticeModel::refresh);
    connect(&m_store, &ProgressStore::problemChanged, this, &PracticeModel::changed);
}

void PracticeModel::setApp(App* app) {
    if (m_app || !app)
        return;
    m_app = app;
    m_trace = new Session(*app->preferences(), this);
    m_trace->setTools({});
    const auto reword = [this] {
        m_prompt.show(m_answer.question(), m_app->preferences()->wording());
        m_answer.setWording(m_app->preferences()->wording());
        refresh();
    };
    connect(app->preferences(), &Preferences::wordingChanged, this, reword);
    // A lesson may have noted a slip meanwhile.
    connect(app, &App::pageChanged, this, [this] {
        if (m_app->page() == App::Practice)
            m_store.reload();
    });
    next();
    m_answer.setInBytes(app->preferences()->wording().scale == ColorScale::Byte);
    reword();
}

PracticeModel::Picture PracticeModel::picture() const {
    const quiz::Question& question = m_answer.question();
    const bool sideShowsIt = question.scene.framebuffer.samples > 1
                                 ? m_answer.committed()
                                 : quiz::stagesUsed(question).depth && !question.onGrid();
    if (sideShowsIt)
        return SidePicture;
    return m_answer.committed() ? FramePicture : NoPicture;
}

QString PracticeModel::reminder() const {
    return quiz::topicReminder(m_answer.question().topic);
}

int PracticeModel::topic() const {
    if (m_wish.topic)
        return static_cast<int>(*m_wish.topic);
    return m_wish.mixed ? Mixed : Guided;
}

void PracticeModel::chooseTopic(int topic) {
    m_wish.topic.reset();
    if (topic >= 0 && topic < std::ssize(quiz::allTopics()))
        m_wish.topic = static_cast<quiz::Topic>(topic);
    m_wish.mixed = topic == Mixed;
    next();
}

void PracticeModel::chooseLevel(int level) {
    m_wish.level = level >= 1 && level <= quiz::kLevels ? std::optional(level) : std::nullopt;
    next();
}

QStringList PracticeModel::slips() const {
    QStringList titles;
    for (const Misconception slip : openSlips(m_store.progress()))
        titles << misconceptionTitle(slip, m_app ? m_app->preferences()->wording() : Wording{});
    return titles;
}

bool PracticeModel::hasProgress() const {
    return !m_store.progress().topics.isEmpty() || !m_store.progress().misconceptions.isEmpty();
}

QString PracticeModel::heading() const {
    return quiz::kindName(m_answer.question().kind);
}

QString PracticeModel::subject() const {
    const quiz::Question& question = m_answer.question();
    return quiz::topicName(question.topic) + " · " +
           quiz::levelName(question.code.value_or(quiz::Code{}).level);
}

QString PracticeModel::code() const {
    const std::optional<quiz::Code>& code = m_answer.question().code;
    return code ? toQString(quiz::toText(*code)) : QString();
}

int PracticeModel::lesson() const {
    return diagnosed() ? lessonOf(m_answer.grading()->misreading->slip) : 0;
}

void PracticeModel::next() {
    const PlannedQuestion planned = planQuestion(m_random, m_store.progress(), m_wish);
    ask(planned.code, planned.returnsTo.has_value());
}

void PracticeModel::another() {
    quiz::Code similar = m_answer.question().code.value_or(quiz::Code{});
    if (const std::optional<Misconception> slip = diagnosed())
        return ask(newestPool().codeTesting(m_random, *slip, similar.level), true);
    const quiz::Generator& generator = quiz::generators()[similar.generator];
    const std::optional<Slip> aim = generator.aimFor(similar.level, similar.seed);
    do
        similar.seed = m_random.below(quiz::kSeeds);
    while (generator.aimFor(similar.level, similar.seed) != aim);
    ask(similar, false);
}

void PracticeModel::practiseSlip(int index) {
    const std::vector<Misconception> open = openSlips(m_store.progress());
    if (index >= 0 && index < std::ssize(open))
        ask(newestPool().codeTesting(m_random, open[index], m_wish.level.value_or(1)), true);
}

QString PracticeModel::openCode(const QString& text) {
    const std::optional<quiz::Code> typed = quiz::parseCode(normalizeDigits(text).toStdString());
    if (!typed)
        return tr(
            "That is not a question's code. A code has eight letters and digits: check it for "
            "a typing slip.");
    if (typed->generator >= std::ssize(quiz::generators()))
        return tr("This code comes from a newer Fragstack.");
    ask(*typed, false);
    return {};
}

void PracticeModel::openInWorkbench() {
    if (!m_answer.committed())
        return;
    m_app->openInWorkbench(m_trace->scene(),
                           [focus = m_trace->analysis()->focus, step = m_trace->step(),
                            views = m_trace->views()](Session& workbench) {
                               workbench.setHidesResults(false);
                               workbench.setViews(views);
                               follow(workbench, focus, step);
                           });
}

void PracticeModel::openLesson() {
    if (lesson() > 0)
        m_app->openLesson(QString::number(lesson()));
}

void PracticeModel::ask(quiz::Code code, bool returning) {
    if (!m_app)
        return;
    m_returning = returning;
    m_answer.ask(*quiz::generate(code));
    m_trace->load(withoutStates(m_answer.question().scene));
    m_trace->goToStep(0);
    m_prompt.show(m_answer.question(), m_app->preferences()->wording());
    Q_EMIT changed();
    Q_EMIT asked();
}

void PracticeModel::takeGrading() {
    const quiz::Question& question = m_answer.question();
    const quiz::Grading& grading = *m_answer.grading();
    Scene scene = quiz::staged(grading.scene);
    scene.title = quiz::questionTitle(question).toStdString();
    m_trace->load(std::move(scene));
    m_trace->setViews({viewFor(question)});
    m_trace->setShowsFinishedFrame(true);
    // With no slip to show, a right answer ends the trace and a wrong one starts it.
    follow(*m_trace, grading.focus, grading.step);
    if (m_answer.verdict() == Look::Passed)
        m_trace->goToStep(m_trace->lastStep());

    if (!m_answeredCodes.contains(code())) {
        m_answeredCodes << code();
        QStringList avoided;
        for (const quiz::Mistake& mistake : question.mistakes)
            avoided << toQString(idOf(misconceptionOf(mistake.slip)));
        avoided.removeDuplicates();
        m_store.recordAnswer(toQString(idOf(question.topic)), m_answer.verdict() == Look::Passed,
                             avoided, diagnosed() ? toQString(idOf(*diagnosed())) : QString());
    }
    Q_EMIT changed();
    if (diagnosed())
        Q_EMIT slipNamed();
}

std::optional<Misconception> PracticeModel::diagnosed() const {
    const std::optional<quiz::Grading>& grading = m_answer.grading();
    return grading && grading->misreading ? std::optional(grading->misreading->misconception())
                                          : std::nullopt;
}

void PracticeModel::refresh() {
    QList<TopicRow> rows;
    for (const quiz::Topic topic : quiz::allTopics()) {
        const TopicProgress results = m_store.progress().topics.value(toQString(idOf(topic)));
        TopicRow& row = rows.emplace_back(TopicRow{quiz::topicName(topic)});
        if (results.answered > 0)
            row.score = QStringLiteral("%1/%2").arg(results.right).arg(results.answered);
        row.spokenScore = tr("Right answers: %1 of %2").arg(results.right).arg(results.answered);
        row.recent = QVariantList(results.recent.begin(), results.recent.end());
    }
    m_topics.assign(rows);
    Q_EMIT changed();
}

} // namespace fragstack
