#include "app/models/shell/app.h"

#include "app/course/lesson_path.h"
#include "app/files/image_file.h"
#include "app/gallery/gallery.h"
#include "app/text/api_names.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

namespace fragstack {
namespace {

GalleryEntry entryOf(const QString& id) {
    const QList<GalleryEntry> entries = galleryEntries();
    const auto found = std::ranges::find(entries, id, &GalleryEntry::id);
    return found == entries.end() ? GalleryEntry{} : *found;
}

} // namespace

App::App(QObject* parent) : QObject(parent) {
    connect(&m_files, &SceneFiles::noticed, this, &App::noticed);
    connect(&m_workbench.document(), &Document::refused, this, &App::noticed);
    connect(&m_preferences, &Preferences::wordingChanged, this, &App::translateGalleryScene);
    connect(&m_files, &SceneFiles::opened, this, [this] {
        m_galleryId.clear();
        setProperty("partner", QString());
        setProperty("largeFrame", m_workbench.hasMeshes());
        setPage(Workbench);
    });

    // The window opens on the practice, at the step that says most about the app: f2's blend.
    m_workbench.load(galleryScene(kPracticeId));
    m_workbench.goTo(2, StepKind::Blend);
    m_galleryId = kPracticeId;
}

void App::setPage(Page page) {
    if (std::exchange(m_page, page) != page)
        Q_EMIT pageChanged();
}

void App::setPresenting(bool presenting) {
    if (std::exchange(m_presenting, presenting) != presenting)
        Q_EMIT presentingChanged();
}

void App::openInWorkbench(Scene scene, std::function<void(Session&)> arrange) {
    m_files.whenSafe([this, scene = std::move(scene), arrange = std::move(arrange)] {
        m_files.show(scene);
        if (arrange)
            arrange(m_workbench);
    });
}

void App::openLesson(const QString& idOrFolder) {
    setPresenting(false);
    m_requestedLesson = idOrFolder;
    Q_EMIT lessonRequested();
    setPage(Lessons);
}

void App::openFromGallery(const QString& id) {
    openInWorkbench(galleryScene(id), [this, entry = entryOf(id)](Session& session) {
        m_galleryId = entry.id;
        session.setViews(entry.views);
        session.setProperty("advice", withApiNames(entry.note, m_preferences.wording().vocabulary));
        setProperty("partner", entry.partner);
        setProperty("largeFrame", session.hasMeshes() || entry.views.size() > 1);
        if (entry.opensAtStart)
            session.goToStep(0);
    });
}

// Only words that the user has not changed follow the language.
void App::translateGalleryScene() {
    if (m_galleryId.isEmpty())
        return;
    if (!m_workbench.advice.isEmpty())
        m_workbench.setProperty(
            "advice", withApiNames(entryOf(m_galleryId).note, m_preferences.wording().vocabulary));
    if (m_workbench.canUndo() || m_workbench.canRedo())
        return;
    m_workbench.document().look([translated = galleryScene(m_galleryId)](Scene& scene) {
        scene.title = translated.title;
        scene.states = translated.states;
        scene.draws = translated.draws;
    });
}

void App::openPath(const QString& path) {
    if (const std::optional<QString> folder = lessonFolderAt(path))
        openLesson(QFileInfo(*folder).absoluteFilePath());
    else
        m_files.open(path);
}

void App::copyText(const QString& text) {
    QGuiApplication::clipboard()->setText(text);
    Q_EMIT noticed(tr("Copied"));
}

void App::copyPicture(const QImage& picture) {
    QGuiApplication::clipboard()->setImage(picture);
    Q_EMIT noticed(tr("The picture is copied"));
}

void App::savePicture(const QImage& picture, const QUrl& file) {
    if (const std::optional<QString> failure = savePng(file.toLocalFile(), picture))
        Q_EMIT failed(tr("The picture was not saved"), *failure);
    else
        Q_EMIT noticed(SceneFiles::tr("Saved as %1").arg(file.fileName()));
}

} // namespace fragstack
