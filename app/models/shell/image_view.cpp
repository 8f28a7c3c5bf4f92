#include "app/models/shell/image_view.h"

#include <QPainter>
#include <QQuickWindow>

namespace fragstack {

ImageView::ImageView(QQuickItem* parent) : QQuickPaintedItem(parent) {
    connect(this, &ImageView::changed, this, [this] { update(); });
}

void ImageView::paint(QPainter* painter) {
    const auto image = m_image.value<QImage>();
    if (image.isNull())
        return;
    // Qt Quick scales the painter, and leaves its device's ratio at 1.
    const double ratio = window()->effectiveDevicePixelRatio();
    const QSize area = (size() * ratio).toSize();
    // Enlarged pixels stay square; a reduced picture is smoothed.
    const QImage scaled = image.scaled(area, Qt::KeepAspectRatioByExpanding,
                                       image.width() * 2 < area.width() ? Qt::FastTransformation
                                                                        : Qt::SmoothTransformation);
    QBrush brush(scaled);
    brush.setTransform(QTransform::fromScale(1 / ratio, 1 / ratio)
                           .translate((area.width() - scaled.width()) / 2.0,
                                      (area.height() - scaled.height()) / 2.0));
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(Qt::NoPen);
    painter->setBrush(brush);
    painter->drawRoundedRect(boundingRect(), m_radius, m_radius);
}

} // namespace fragstack
