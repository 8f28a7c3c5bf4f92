#pragma once

#include <QFileInfo>
#include <QQuickItem>
#include <QUrl>

namespace fragstack {

/// The system's file dialog, or else Qt's own from Qt Widgets: unlike Qt Quick 6.4's, that one asks
/// before it overwrites a file.
class FileChooser : public QQuickItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(QString title MEMBER m_title NOTIFY changed)
    Q_PROPERTY(QStringList filters MEMBER m_filters NOTIFY changed)
    /// The ending that a saved file gets; empty to open a file.
    Q_PROPERTY(QString suffix MEMBER m_suffix NOTIFY changed)
    /// The name that is proposed for saving.
    Q_PROPERTY(QString proposal MEMBER m_proposal NOTIFY changed)
    Q_PROPERTY(QUrl startFolder MEMBER m_startFolder NOTIFY changed)

public:
    Q_INVOKABLE void open();
    /// The two answers to askToReplace().
    Q_INVOKABLE void replace();
    Q_INVOKABLE void chooseAgain();

Q_SIGNALS:
    void changed();
    void picked(const QUrl& file);
    void cancelled();
    /// The typed name is a file's once it has its suffix, which the dialog could not know.
    void askToReplace(const QString& name);

private:
    void show(const QString& folder, const QString& name);
    void take(const QUrl& typed);

    QString m_title, m_suffix, m_proposal;
    QStringList m_filters;
    QUrl m_startFolder;
    QFileInfo m_completed;
};

} // namespace fragstack
