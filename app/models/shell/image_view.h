#pragma once

#include <QImage>
#include <QQuickPaintedItem>

namespace fragstack {

/// Fills itself with an image that a model made, cropping what does not fit.
class ImageView : public QQuickPaintedItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(QVariant image MEMBER m_image NOTIFY changed)
    Q_PROPERTY(double radius MEMBER m_radius NOTIFY changed)

public:
    explicit ImageView(QQuickItem* parent = nullptr);
    void paint(QPainter* painter) override;

Q_SIGNALS:
    void changed();

private:
    QVariant m_image;
    double m_radius = 0;
};

} // namespace fragstack
