#include "app/models/lessons/course_model.h"

#include "app/course/course.h"
#include "app/course/markdown.h"
#include "app/files/image_file.h"
#include "app/text/language.h"

#include <QFileInfo>
#include <QMetaEnum>
#include <QQmlEngine>

namespace fragstack {
namespace {

/// The progress file keeps these.
QString pageId(App::Page page) {
    switch (page) {
    case App::Lessons: return "lessons";
    case App::Workbench: return "workbench";
    case App::Practice: return "practice";
    case App::Gallery: return "gallery";
    }
    return {};
}

std::optional<App::Page> pageWithId(const QString& id) {
    const QMetaEnum pages = QMetaEnum::fromType<App::Page>();
    for (int i = 0; i < pages.keyCount(); ++i) {
        if (const auto page = static_cast<App::Page>(pages.value(i)); pageId(page) == id)
            return page;
    }
    return std::nullopt;
}

QString keyOf(const LessonFolder& folder) {
    return toQString(folder.lesson.id);
}

QImage pictureOf(const Lesson& lesson) {
    const LessonStep& cover = lesson.steps[lesson.cover];
    const Scene& scene = cover.goal ? cover.goal->solution : cover.scene;
    return toImage(colorPicture(render(scene), 0), scene.framebuffer);
}

} // namespace

CourseModel* CourseModel::create(QQmlEngine* engine, QJSEngine*) {
    return new CourseModel(
        *engine->singletonInstance<App*>(qmlTypeId("Fragstack.Models", 1, 0, "App")));
}

CourseModel::CourseModel(App& app) : m_app(app) {
    // By then the window is whole, and can show a message.
    QMetaObject::invokeMethod(this, &CourseModel::start, Qt::QueuedConnection);
}

void CourseModel::start() {
    connect(&m_app, &App::lessonRequested, this, &CourseModel::takeRequest);
    connect(m_app.preferences(), &Preferences::languageChanged, this, &CourseModel::refresh);
    connect(&m_progress, &ProgressStore::changed, this, &CourseModel::refresh);
    connect(&m_progress, &ProgressStore::problemChanged, this, &CourseModel::reportProblem);
    reportProblem();

    if (m_app.plainStart()) {
        const ResumePlace place = m_progress.progress().resume;
        const std::optional<App::Page> page = pageWithId(place.page);
        m_welcoming = place.page.isEmpty();
        if (page == App::Lessons && !m_progress.lesson(place.lesson).finished &&
            (findLesson(place.lesson) >= 0 || isLessonFolder(place.lesson)))
            m_app.openLesson(place.lesson);
        else if (page)
            m_app.setPage(*page);
    }
    connect(&m_app, &App::pageChanged, this, &CourseModel::notePage);
    takeRequest();
    refresh();
}

void CourseModel::takeRequest() {
    const QString request = m_app.takeRequestedLesson();
    if (request.isEmpty())
        return;
    if (const int index = findLesson(request); index >= 0)
        open(index);
    else if (request == kLectureId)
        play(lecture(), request, -1);
    else
        openFolder(request);
}

void CourseModel::open(int index) {
    if (index < 0 || index >= std::ssize(course()))
        return;
    const LessonFolder& folder = course()[index];
    if (m_player && m_player->key() == keyOf(folder) && !m_player->property("atEnd").toBool())
        play(nullptr, keyOf(folder), index);
    else
        play(std::make_shared<LessonFolder>(folder), keyOf(folder), index);
}

void CourseModel::openFolder(const QString& path) {
    auto folder = std::make_shared<LessonFolder>(loadLessonFolder(path, Scrutiny::Play));
    if (!folder->usable()) {
        Q_EMIT m_app.failed(tr("The lesson cannot be opened"), folder->errors.join(u'\n'));
        return;
    }
    if (!folder->warnings.isEmpty())
        Q_EMIT m_app.noticed(folder->warnings.first());
    // Kept under its path, since two teachers may choose the same id.
    play(std::move(folder), QFileInfo(path).canonicalFilePath(), -1);
}

/// Without a folder, the player goes on as it was left.
void CourseModel::play(std::shared_ptr<const LessonFolder> folder, const QString& key, int index) {
    const bool isFirst = !m_player;
    if (isFirst)
        m_player = std::make_unique<LessonPlayer>(m_app, m_progress);
    if (folder)
        m_player->open(std::move(folder), key);
    if (isFirst)
        Q_EMIT playerChanged();
    m_current = index;
    m_playing = true;
    m_app.setPage(App::Lessons);
    notePage();
}

void CourseModel::showOverview() {
    m_playing = false;
    refresh();
}

void CourseModel::endWelcome() {
    notePage();
}

void CourseModel::resetProgress() {
    m_progress.resetLessons();
    // The player must not go on with answers from before.
    if (m_player)
        m_player->forget();
}

void CourseModel::notePage() {
    m_welcoming = false;
    m_progress.visitPage(pageId(m_app.page()));
    refresh();
}

void CourseModel::reportProblem() {
    if (const QString problem = m_progress.problem(); !problem.isEmpty())
        Q_EMIT m_app.failed(tr("There is a problem with your saved progress"), problem);
}

void CourseModel::paintPictures() {
    m_pictures.resize(std::ssize(course()));
    m_painting.request([this](const std::atomic<bool>& cancelled) {
        QList<QImage> pictures;
        for (const LessonFolder& folder : course())
            pictures << (cancelled ? QImage() : pictureOf(folder.lesson));
        return [this, pictures] {
            m_pictures = pictures;
            refresh();
        };
    });
}

void CourseModel::refresh() {
    // The lessons are read only once their page is wanted, which keeps the start quick.
    if (m_app.page() != App::Lessons) {
        Q_EMIT changed();
        return;
    }
    if (m_pictures.isEmpty() && !m_playing)
        paintPictures();
    QList<CourseRow> rows;
    for (const LessonFolder& folder : course()) {
        const Script& script = folder.scriptFor(currentLanguage());
        const LessonProgress saved = m_progress.lesson(keyOf(folder));
        const int steps = static_cast<int>(folder.lesson.steps.size());
        const auto done = static_cast<int>(
            std::ranges::count_if(folder.lesson.steps, [&](const LessonStep& step) {
                return saved.steps.contains(toQString(step.id));
            }));
        rows << CourseRow{script.title,  toPlainText(script.summary.markdown), steps, done,
                          done == steps, m_pictures.value(rows.size())};
    }
    m_rows.assign(rows);
    m_finished = static_cast<int>(std::ranges::count(rows, true, &CourseRow::finished));
    m_started = std::ranges::any_of(rows, &CourseRow::stepsDone);
    const int last = std::max(findLesson(m_progress.progress().resume.lesson), 0);
    m_suggested = -1;
    for (int i = 0; i < rows.size() && m_suggested < 0; ++i) {
        if (const int index = (last + i) % static_cast<int>(rows.size()); !rows[index].finished)
            m_suggested = index;
    }
    Q_EMIT changed();
}

} // namespace fragstack
