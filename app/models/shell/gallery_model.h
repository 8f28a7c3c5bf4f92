#pragma once

#include "app/models/session/background_job.h"
#include "app/models/session/row_model.h"
#include "app/models/shell/preferences.h"

#include <QImage>

namespace fragstack {

struct GalleryRow {
    Q_GADGET
    Q_PROPERTY(QString sceneId MEMBER sceneId)
    Q_PROPERTY(QString title MEMBER title)
    Q_PROPERTY(QString summary MEMBER summary)
    Q_PROPERTY(QImage thumbnail MEMBER thumbnail)

public:
    QString sceneId, title, summary;
    QImage thumbnail;
};

/// The gallery's entries, with thumbnails that the engine draws in the background.
class GalleryModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(fragstack::Preferences* preferences READ preferences WRITE setPreferences NOTIFY
                   preferencesChanged)
    Q_PROPERTY(fragstack::RowModel* lecture READ lecture CONSTANT)
    Q_PROPERTY(fragstack::RowModel* threeD READ threeD CONSTANT)

public:
    Preferences* preferences() const { return m_preferences; }
    void setPreferences(Preferences* preferences);
    RowModel* lecture() { return &m_lecture; }
    RowModel* threeD() { return &m_threeD; }

Q_SIGNALS:
    void preferencesChanged();

private:
    void refresh();

    Preferences* m_preferences = nullptr;
    RowModel m_lecture{GalleryRow::staticMetaObject};
    RowModel m_threeD{GalleryRow::staticMetaObject};
    QHash<QString, QImage> m_thumbnails;
    BackgroundJob m_drawing;
};

} // namespace fragstack
