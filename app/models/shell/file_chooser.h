#pragma once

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

Q_SIGNALS:
    void changed();
    void picked(const QUrl& file);
    void cancelled();

private:
    QString m_title, m_suffix, m_proposal;
    QStringList m_filters;
    QUrl m_startFolder;
};

} // namespace fragstack
