#include "app/models/lessons/lesson_player.h"

#include "app/course/step_wording.h"
#include "app/files/image_file.h"
#include "app/models/lessons/step_controls.h"
#include "app/models/shell/app.h"
#include "app/progress/progress_store.h"
#include "app/text/language.h"
#include "app/text/numbers.h"
#include "core/course/goal.h"
#include "core/course/prediction.h"

#include <QScopedValueRollback>

namespace fragstack {

LessonPlayer::LessonPlayer(App& app, ProgressStore& progress)
    : m_app(app), m_progress(progress), m_session(*app.preferences()) {
    connect(&m_session, &Session::changed, this, &LessonPlayer::keepToTheStep);
    connect(&m_session.document(), &Document::changed, this, &LessonPlayer::checkGoal);
    connect(&m_session.document(), &Document::refused, &app, &App::noticed);
    connect(app.preferences(), &Preferences::wordingChanged, this, &LessonPlayer::changeLanguage);
}

void LessonPlayer::open(std::shared_ptr<const LessonFolder> folder, const QString& key) {
    m_folder = std::move(folder);
    m_key = key;
    m_language = currentLanguage();
    m_attempts.assign(m_folder->lesson.steps.size(), {});
    m_stepIds.clear();
    for (const LessonStep& each : m_folder->lesson.steps)
        m_stepIds << toQString(each.id);
    m_progress.learnSteps(key, m_stepIds);

    // A lesson that was finished starts again, and so does one that has lost the step.
    const LessonProgress saved = m_progress.lesson(key);
    const bool isOver = saved.finished && saved.currentStep == m_stepIds.last();
    m_index = isOver ? 0 : std::max(static_cast<int>(m_stepIds.indexOf(saved.currentStep)), 0);
    showStep();
}

void LessonPlayer::goTo(int index) {
    if (index < 0 || index >= std::ssize(m_attempts))
        return;
    if (!step().prediction)
        attempt().scene = withNames(m_session.scene(), renaming(step().scene, script(), {}));
    m_index = index;
    showStep();
}

void LessonPlayer::next() {
    if (!step().prediction && !step().goal)
        m_progress.completeStep(m_key, m_stepIds[m_index]);
    if (m_index + 1 < std::ssize(m_attempts))
        return goTo(m_index + 1);
    m_atEnd = true;
    describe();
    if (m_stepsLeft == 0)
        m_progress.finishLesson(m_key);
}

void LessonPlayer::back() {
    goTo(m_atEnd ? m_index : m_index - 1);
}

void LessonPlayer::goToFirstLeft() {
    const QMap<QString, StepRecord> done = m_progress.lesson(m_key).steps;
    int index = 0;
    while (index < m_stepIds.size() && done.contains(m_stepIds[index]))
        ++index;
    goTo(index);
}

void LessonPlayer::startAgain() {
    attempt() = {};
    showStep();
}

bool LessonPlayer::hidesDraws() const {
    return step().prediction && !m_attempts[m_index].done &&
           step().prediction->firstHidden < step().scene.drawCount();
}

Scene LessonPlayer::namedScene(const Scene& scene) const {
    Scene named = withNames(scene, script().names);
    named.title = script().title.toStdString();
    return named;
}

void LessonPlayer::arrange() {
    m_session.followSlot(step().slot);
    m_session.followSample(step().focus().sample);
    if (hidesDraws())
        return;
    if (step().opensAt)
        m_session.goTo(step().draw, *step().opensAt);
    // The picture shows the result, wherever the card opens, until the student steps.
    m_session.setShowsFinishedFrame(step().opensAt != StepKind::Start);
    m_session.select(step().draw);
}

void LessonPlayer::showStep() {
    const QScopedValueRollback arranging(m_arranging, true);
    m_checking.cancel();
    m_atEnd = false;
    m_progress.visitStep(m_key, m_stepIds[m_index]);

    const QList<View::Kind> views = viewsOf(step());
    m_showsFrame = !views.isEmpty();
    m_panels = hidesDraws() ? 0 : panelsOf(step());
    m_settings = hidesDraws() ? QStringList() : settingsOf(step());
    m_diagram = diagramOf(step());
    m_session.setViews(m_showsFrame ? views : QList{View::Color});
    m_session.setTools(hidesDraws() ? Session::Tools{} : toolsOf(step()));
    m_session.load(namedScene(hidesDraws() ? sceneBeforeAnswer(step())
                                           : attempt().scene.value_or(step().scene)));
    const std::optional<Scene>& kept = attempt().scene;
    m_hasOldEdits =
        kept && (kept->draws != step().scene.draws || kept->states != step().scene.states ||
                 kept->framebuffer != step().scene.framebuffer);
    arrange();
    m_seen = {m_session.analysis(), m_session.step()};

    m_goalPicture.clear();
    m_goalAspect = 0;
    if (const std::optional<Goal>& goal = step().goal;
        goal && std::ranges::count(goal->matches, Compared::Rgb) > 0 &&
        std::ranges::count(goal->matches, Compared::Alpha) == 0 &&
        goal->solution.framebuffer.target(step().slot)) {
        const Framebuffer& framebuffer = goal->solution.framebuffer;
        m_goalPicture = toImage(colorPicture(render(goal->solution), step().slot), framebuffer);
        m_goalAspect = static_cast<double>(framebuffer.width) / framebuffer.height;
    }
    describe();
    Q_EMIT stepOpened();
}

// A task that speaks of the marked pixel keeps it marked. Without a list of draws to pick from, the
// settings stay with the step's draw, wherever the student steps to.
void LessonPlayer::keepToTheStep() {
    if (!m_folder || m_arranging)
        return;
    const QScopedValueRollback arranging(m_arranging, true);
    if (hidesDraws() || (step().goal && step().goal->matches.empty() && !attempt().done))
        m_session.follow(step().scene.probePixel());
    const bool isPinned = !m_settings.isEmpty() && (m_panels & Fragments) == 0;
    if (isPinned && m_session.selected() != step().draw)
        m_session.select(step().draw);

    const auto [analysis, at] = std::exchange(m_seen, {m_session.analysis(), m_session.step()});
    const bool stepped = analysis == m_session.analysis() && at != m_session.step();
    if (stepped && (m_panels & Stepper) != 0 && !m_session.hasMeshes())
        m_session.setShowsFinishedFrame(false);
}

void LessonPlayer::checkGoal() {
    if (!m_folder || m_arranging || !step().goal || attempt().done)
        return;
    m_checking.request([this, folder = m_folder, index = m_index,
                        scene = m_session.document().scene()](const std::atomic<bool>&) {
        const bool met = meetsGoal(folder->lesson.steps[index], *scene);
        return [=, this] {
            if (met && folder == m_folder && index == m_index && !attempt().done &&
                scene == m_session.document().scene())
                complete(true);
        };
    });
}

void LessonPlayer::complete(bool right) {
    attempt().done = true;
    attempt().right = right;
    m_progress.completeStep(m_key, m_stepIds[m_index]);
    if (step().prediction)
        showStep();
    else
        describe();
    Q_EMIT responded();
}

void LessonPlayer::showHint() {
    if (!m_hasHint)
        return;
    ++attempt().hints;
    describe();
    Q_EMIT responded();
}

void LessonPlayer::showSolution() {
    if (!step().goal || attempt().done)
        return;
    complete(false);
    m_session.edit([&](Scene& scene) { scene = namedScene(step().goal->solution); });
}

void LessonPlayer::commit(const Values& answer) {
    if (!step().prediction || attempt().done)
        return;
    attempt().answer = answer;
    if (const std::optional<Misreading> slip = slipBehind(step(), answer))
        m_progress.recordSlip(toQString(idOf(slip->misconception())));
    complete(sameAnswer(step(), answer, rightAnswer(step())));
}

void LessonPlayer::choose(int choice) {
    commit({static_cast<double>(choice)});
}

void LessonPlayer::type(int field, const QString& text) {
    attempt().typed[field] = text;
}

QString LessonPlayer::typed(int field) const {
    return m_folder ? m_attempts[m_index].typed.value(field) : QString();
}

int LessonPlayer::submit() {
    Values answer;
    for (int field = 0; field < m_fields.size(); ++field) {
        const std::optional<double> number = parseNumber(typed(field));
        if (!number)
            return field;
        answer.push_back(*number);
    }
    commit(answer);
    return -1;
}

void LessonPlayer::openInWorkbench() {
    // An open question goes there at its first step, so that the student can work it out.
    const bool isOpen = hidesDraws();
    m_app.openInWorkbench(isOpen ? namedScene(step().scene) : m_session.scene(),
                          [isOpen, views = m_session.views(), focus = m_session.analysis()->focus,
                           at = m_session.step(), draw = m_session.selected()](Session& workbench) {
                              if (!isOpen)
                                  workbench.setHidesResults(false);
                              workbench.setViews(views);
                              workbench.followSlot(focus.slot);
                              workbench.followSample(focus.sample);
                              workbench.goToStep(isOpen ? 0 : at);
                              if (isOpen)
                                  workbench.setShowsFinishedFrame(false);
                              else
                                  workbench.select(draw);
                          });
}

void LessonPlayer::changeLanguage() {
    if (!m_folder)
        return;
    const Script& before = script();
    m_language = currentLanguage();
    if (&before != &script()) {
        const QScopedValueRollback arranging(m_arranging, true);
        m_session.document().look([&](Scene& scene) {
            scene = withNames(scene, renaming(step().scene, before, script()));
            scene.title = script().title.toStdString();
        });
        // Undoing would bring back the other language's names.
        m_hasOldEdits = m_hasOldEdits || m_session.canUndo();
        m_session.document().history().clear();
    }
    describe();
}

} // namespace fragstack
