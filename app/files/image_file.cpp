#include "app/files/image_file.h"

#include "app/files/save_file.h"

#include <QBuffer>
#include <QCoreApplication>

#include <cstring>

namespace fragstack {

QImage toImage(const Picture& picture, const Framebuffer& framebuffer) {
    QImage image(framebuffer.width, framebuffer.height, QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    std::memcpy(image.bits(), picture.data(), picture.size() * sizeof(picture[0]));
    return image;
}

std::optional<QString> savePng(const QString& path, const QImage& image) {
    QBuffer png;
    if (!image.save(&png, "PNG"))
        return QCoreApplication::translate("Files", "The picture could not be made.");
    return saveFile(path, png.data());
}

} // namespace fragstack
