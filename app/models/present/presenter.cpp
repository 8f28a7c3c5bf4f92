#include "app/models/present/presenter.h"

#include "app/course/course.h"

#include <QQmlEngine>

namespace fragstack {

Presenter* Presenter::create(QQmlEngine* engine, QJSEngine*) {
    const auto id = [](const char* name) { return qmlTypeId("Fragstack.Models", 1, 0, name); };
    return new Presenter(*engine->singletonInstance<App*>(id("App")),
                         *engine->singletonInstance<CourseModel*>(id("CourseModel")));
}

Presenter::Presenter(App& app, CourseModel& course)
    : m_app(app), m_course(course), m_session(*app.preferences()) {
    m_session.setTools({.orbit = true});
    connect(&app, &App::presentingChanged, this, &Presenter::followApp);
    connect(app.preferences(), &Preferences::wordingChanged, this, &Presenter::changeWording);
    connect(&m_session.document(), &Document::refused, &app, &App::noticed);
    followApp();
}

Presenter::Origin Presenter::origin() const {
    const Session& workbench = *m_app.workbench();
    Origin now{m_app.page(), workbench.analysis(), workbench.step()};
    if (const LessonPlayer* player = m_course.playingNow(); player && now.page == App::Lessons) {
        now.lesson = player->folder();
        now.lessonStep = player->index();
    }
    return now;
}

void Presenter::followApp() {
    if (!m_app.presenting()) {
        if (m_slideAt)
            dropChanges();
        return;
    }
    m_course.takeRequest();
    setProperty("blank", false);
    const Origin now = origin();
    // A clicker's start button also stops, so a slip of the thumb must not lose the place.
    if (std::exchange(m_origin, now) == now)
        return;
    if (now.page == App::Workbench)
        m_hidesResults = m_app.workbench()->hidesResults();
    if (now.page == App::Lessons)
        presentLesson(now.lesson ? now.lesson : lecture(), now.lessonStep);
    else if (now.page == App::Gallery)
        presentGallery(0);
    else
        presentWorkbench();
}

void Presenter::giveLecture() {
    m_origin = origin();
    presentLesson(lecture(), 0);
    m_app.setPresenting(true);
}

void Presenter::presentLesson(std::shared_ptr<const LessonFolder> folder, int index) {
    m_count = static_cast<int>(folder->lesson.steps.size());
    m_slideAt = [this, folder = std::move(folder)](int at) {
        return slideOf(*folder, at, m_app.preferences()->wording());
    };
    makeSlide(index);
    show(0, false);
}

void Presenter::presentGallery(int index, std::optional<Slide> first) {
    m_count = static_cast<int>(galleryEntries().size());
    m_slideAt = [this, index, first = std::move(first)](int at) {
        Slide slide = slideOf(galleryEntries().at(at), m_app.preferences()->wording());
        if (!first || at != index)
            return slide;
        // The entry's caption is true of an unchanged scene only.
        Slide own = *first;
        if (own.scene == slide.scene)
            own.text = own.why = slide.why;
        return own;
    };
    makeSlide(index);
    show(0, false);
}

void Presenter::presentWorkbench() {
    const Session& workbench = *m_app.workbench();
    const QList<GalleryEntry> entries = galleryEntries();
    if (const auto entry = std::ranges::find(entries, m_app.galleryId(), &GalleryEntry::id);
        entry != entries.end()) {
        presentGallery(static_cast<int>(entry - entries.begin()), slideOf(workbench));
    } else {
        m_count = 1;
        m_slideAt = [slide = slideOf(workbench)](int) { return slide; };
        makeSlide(0);
    }
    // A scene that stands at its end has not been stepped through yet, so it starts again.
    const auto here = std::ranges::find_if(m_beats, [&](const Beat& each) {
        return each.phase == Beat::Trace && each.step >= workbench.step() && workbench.step() > 0 &&
               workbench.step() < workbench.lastStep();
    });
    show(here == m_beats.end() ? 0 : static_cast<int>(here - m_beats.begin()), false);
}

void Presenter::makeSlide(int index) {
    m_index = index;
    m_slide = m_slideAt(index);
    Session scratch(*m_app.preferences());
    m_beats = beatsOf(m_slide, scratch);
    m_beat = std::min(m_beat, lastBeat());
    m_loaded.reset();
}

// The step that follows an answer shows its working, which has nothing left to hide.
bool Presenter::masks() const {
    return m_hidesResults && phase() == Trace && (!m_slide.question || beat().beforeAnswer);
}

void Presenter::show(int beat, bool revealed) {
    Q_EMIT leaving();
    m_beat = beat;
    const Beat& now = this->beat();
    const bool opensTrace = now.phase == Beat::Intro && m_slide.trace == Slide::AllSteps;
    m_session.setHidesResults(masks() || (m_hidesResults && opensTrace));
    if (m_loaded != m_session.document().scene() || m_loadedBeforeAnswer != now.beforeAnswer) {
        loadSlide(m_session, m_slide, now.beforeAnswer);
        m_loaded = m_session.document().scene();
        m_loadedBeforeAnswer = now.beforeAnswer;
    }
    m_session.setShowsFinishedFrame(now.finishedFrame);
    m_session.goToStep(now.step);
    if (now.draw < 0 && m_slide.draw >= 0)
        m_session.select(m_slide.draw);
    if (revealed && masks())
        m_session.reveal();

    const bool gives = now.phase == Beat::Intro || now.phase == Beat::Question ||
                       (now.phase == Beat::Answer && now.step == 0);
    QList<GivenRow> givens = gives ? m_slide.givens : QList<GivenRow>();
    if (now.phase == Beat::Question ? m_slide.isGoal : m_slide.isBare && m_hidesResults)
        std::ranges::stable_sort(givens, {}, &GivenRow::name);
    m_givens.assign(givens);
    QList<LessonChoiceRow> choices;
    for (const QString& label : std::as_const(m_slide.choices)) {
        if (now.phase == Beat::Question)
            choices << LessonChoiceRow{label};
    }
    if (now.phase == Beat::Answer && m_slide.rightChoice >= 0)
        choices << LessonChoiceRow{m_slide.choices.value(m_slide.rightChoice), Look::Passed};
    m_choices.assign(choices);
    Q_EMIT changed();
}

QString Presenter::words() const {
    if (phase() == Answer)
        return m_slide.why;
    return phase() == Trace || (m_slide.isBare && m_hidesResults) ? QString() : m_slide.text;
}

bool Presenter::atEnd() const {
    return m_index + 1 == m_count && m_beat == lastBeat() && !(masks() && m_session.masked());
}

void Presenter::setHidesResults(bool hide) {
    m_hidesResults = hide;
    show(m_beat, false);
}

void Presenter::dropChanges() {
    show(m_beat, !m_session.masked());
}

void Presenter::changeWording() {
    if (!m_slideAt)
        return;
    const bool revealed = !m_session.masked();
    makeSlide(m_index);
    show(m_beat, revealed);
}

bool Presenter::liftsBlank() {
    const bool was = m_blank;
    setProperty("blank", false);
    return was;
}

void Presenter::next() {
    if (liftsBlank())
        return;
    if (masks() && m_session.masked()) {
        m_session.reveal();
        Q_EMIT changed();
    } else if (m_beat < lastBeat()) {
        show(m_beat + 1, false);
    } else {
        skipExample(1);
    }
}

void Presenter::back() {
    if (liftsBlank())
        return;
    if (masks() && !m_session.masked() && m_session.step() > 0) {
        show(m_beat, false);
    } else if (m_beat > 0) {
        show(m_beat - 1, true);
    } else if (m_index > 0) {
        makeSlide(m_index - 1);
        show(lastBeat(), true);
    }
}

void Presenter::skipDraw(int direction) {
    if (liftsBlank())
        return;
    const auto begins = [&](int at) {
        return at == 0 || m_beats[at].phase != Beat::Trace ||
               m_beats[at - 1].phase != Beat::Trace || m_beats[at - 1].draw != m_beats[at].draw;
    };
    for (int at = m_beat + direction; at >= 0 && at <= lastBeat(); at += direction) {
        if (begins(at))
            return show(at, false);
    }
    skipExample(direction);
}

void Presenter::skipExample(int direction) {
    goToExample(direction < 0 && m_beat > 0 ? m_index : m_index + direction);
}

void Presenter::goToExample(int index) {
    if (liftsBlank() || index < 0 || index >= m_count)
        return;
    makeSlide(index);
    show(0, false);
}

} // namespace fragstack
