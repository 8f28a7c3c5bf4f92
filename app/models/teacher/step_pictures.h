#pragma once

#include <QImage>
#include <QQuickItem>
#include <QUrl>

namespace fragstack {

/// Gathers a panel's picture at each step, and saves them all for slides.
class StepPictures : public QObject {
    Q_OBJECT
    QML_ELEMENT

public:
    /// Whether everything in the panel has been drawn for the present step.
    Q_INVOKABLE bool isDrawn(QQuickItem* panel) const;
    Q_INVOKABLE void clear() { m_pictures.clear(); }
    Q_INVOKABLE void add(const QImage& picture);
    /// One page a step for a .pdf. Otherwise NAME-01.png and so on, under a name that replaces
    /// nothing. Emits one of the two signals.
    Q_INVOKABLE void save(const QUrl& file);

Q_SIGNALS:
    void saved(const QString& message);
    void failed(const QString& heading, const QString& details);

private:
    /// As PNG, since a long trace's pictures would not fit in memory otherwise.
    QList<QByteArray> m_pictures;
};

} // namespace fragstack
