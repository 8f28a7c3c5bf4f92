#include "app/files/image_file.h"

#include "app/files/text_file.h"

#include <QBuffer>

#include <cstring>

namespace fragstack {

QImage toImage(const Picture& picture, const Framebuffer& framebuffer) {
    QImage image(framebuffer.width, framebuffer.height, QImage::Format_RGB32);
    std::memcpy(image.bits(), picture.data(), picture.size() * sizeof(picture[0]));
    return image;
}

std::optional<QString> savePng(const QString& path, const QImage& image) {
    QBuffer png;
    image.save(&png, "PNG");
    return saveFile(path, png.data());
}

} // namespace fragstack
