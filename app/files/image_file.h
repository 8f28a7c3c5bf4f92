#pragma once

#include "core/render/picture.h"

#include <QImage>

namespace fragstack {

QImage toImage(const Picture& picture, const Framebuffer& framebuffer);

/// Returns a message if it failed; an existing file is then as it was.
[[nodiscard]] std::optional<QString> savePng(const QString& path, const QImage& image);

} // namespace fragstack
