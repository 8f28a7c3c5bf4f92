#pragma once

#include "app/models/session/session.h"
#include "app/models/shell/preferences.h"
#include "app/models/shell/scene_files.h"

#include <QImage>

namespace fragstack {

/// What the window as a whole is doing. A page's model gets it through a property.
class App : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON
    Q_PROPERTY(fragstack::Preferences* preferences READ preferences CONSTANT)
    Q_PROPERTY(fragstack::Session* workbench READ workbench CONSTANT)
    Q_PROPERTY(fragstack::SceneFiles* files READ files CONSTANT)
    Q_PROPERTY(Page page READ page WRITE setPage NOTIFY pageChanged)
    Q_PROPERTY(bool presenting READ presenting WRITE setPresenting NOTIFY presentingChanged)
    /// The workbench gives its room to the frame, and not to the pixel.
    Q_PROPERTY(bool largeFrame MEMBER m_largeFrame NOTIFY largeFrameChanged)
    /// The gallery entry that is worth comparing with the open one, if any.
    Q_PROPERTY(QString partner MEMBER m_partner NOTIFY partnerChanged)
    Q_PROPERTY(bool plainStart READ plainStart WRITE setPlainStart)

public:
    enum Page { Lessons, Workbench, Practice, Gallery };
    Q_ENUM(Page)

    explicit App(QObject* parent = nullptr);

    Preferences* preferences() { return &m_preferences; }
    Session* workbench() { return &m_workbench; }
    SceneFiles* files() { return &m_files; }
    Page page() const { return m_page; }
    void setPage(Page page);
    bool presenting() const { return m_presenting; }
    void setPresenting(bool presenting);
    /// True if the command line asked for nothing, so the app may welcome the user or resume.
    bool plainStart() const { return m_plainStart; }
    void setPlainStart(bool plain) { m_plainStart = plain; }
    /// The gallery entry that the workbench's scene came from, if any.
    const QString& galleryId() const { return m_galleryId; }
    /// The id or folder that openLesson() last got, once. The lessons' page takes it.
    QString takeRequestedLesson() { return std::exchange(m_requestedLesson, {}); }

    /// Asks about unsaved work, shows the scene, and lets `arrange` choose the step and the views.
    void openInWorkbench(Scene scene, std::function<void(Session&)> arrange = {});
    /// A lesson's id or folder.
    void openLesson(const QString& idOrFolder);
    Q_INVOKABLE void openFromGallery(const QString& id);
    /// A scene file, a lesson folder or its lesson.json.
    Q_INVOKABLE void openPath(const QString& path);
    Q_INVOKABLE void openUrl(const QUrl& url) { openPath(url.toLocalFile()); }
    Q_INVOKABLE void copyText(const QString& text);
    Q_INVOKABLE void copyPicture(const QImage& picture);
    Q_INVOKABLE void savePicture(const QImage& picture, const QUrl& file);

Q_SIGNALS:
    void pageChanged();
    void presentingChanged();
    void largeFrameChanged();
    void partnerChanged();
    void lessonRequested();
    /// A passing line at the foot of the window.
    void noticed(const QString& message);
    /// A message that has to be dismissed.
    void failed(const QString& heading, const QString& details);

private:
    void translateGalleryScene();

    Preferences m_preferences;
    Session m_workbench{m_preferences};
    SceneFiles m_files{m_workbench};
    Page m_page = Workbench;
    bool m_presenting = false;
    bool m_largeFrame = false;
    bool m_plainStart = false;
    QString m_galleryId;
    QString m_partner;
    QString m_requestedLesson;
};

} // namespace fragstack
