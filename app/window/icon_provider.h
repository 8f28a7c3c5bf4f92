#pragma once

#include <QQuickImageProvider>

namespace fragstack {

/// Serves image://icon/NAME/RRGGBB as line art in that colour, image://icon/checker as the
/// checkerboard, image://icon/logo, and image://icon/hatch/N as the strokes of Mark N.
class IconProvider : public QQuickImageProvider {
public:
    IconProvider() : QQuickImageProvider(Image) {}

    QImage requestImage(const QString& id, QSize* size, const QSize& requestedSize) override;
};

QImage logoImage(int side);

} // namespace fragstack
