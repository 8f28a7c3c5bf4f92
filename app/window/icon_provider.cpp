#include "app/window/icon_provider.h"

#include "app/models/frame/layer.h"
#include "app/window/svg_path.h"

#include <QFile>
#include <QPainter>
#include <QXmlStreamReader>

namespace fragstack {
namespace {

struct Icon {
    const char* name;
    /// SVG path data on a 16 × 16 grid.
    const char* path;
    bool filled = false;
};

constexpr Icon kIcons[] = {
    {"check", "M3 8.5l3.2 3.2L13 4.5"},
    {"cross", "M4 4l8 8M12 4l-8 8"},
    {"dash", "M4 8h8"},
    {"plus", "M8 3v10M3 8h10"},
    {"warning", "M8 2.2L14.3 13.3H1.7zM8 6.5v3M8 11.3v.1"},
    {"info", "M8 1.8a6.2 6.2 0 1 0 .01 0zM8 7.5v3.7M8 5v.1"},
    {"forward", "M5 3.5l7 4.5-7 4.5z", true},
    {"back", "M11 3.5L4 8l7 4.5z", true},
    {"first", "M3.5 3.5v9M12.5 4L6.5 8l6 4z", true},
    {"down", "M4.5 6.5L8 10l3.5-3.5"},
    {"up", "M4.5 9.5L8 6l3.5 3.5"},
    {"left", "M10 3.5L5.5 8l4.5 4.5"},
    {"right", "M6 3.5L10.5 8 6 12.5"},
    {"arrowLeft", "M14.5 8h-13M5.5 4l-4 4 4 4"},
    {"menu", "M2.5 4h11M2.5 8h11M2.5 12h11"},
    {"more", "M3.2 7.5a.5.5 0 1 0 .01 0M8 7.5a.5.5 0 1 0 .01 0M12.8 7.5a.5.5 0 1 0 .01 0"},
    {"grip", "M6 4v.1M10 4v.1M6 8v.1M10 8v.1M6 12v.1M10 12v.1"},
    {"undo", "M5.5 3L2.5 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H6"},
    {"redo", "M10.5 3l3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H10"},
    {"copy", "M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3"},
    {"camera", "M2 5h2.8L6 3h4l1.2 2H14v8H2zM8 6.6a2.2 2.2 0 1 0 .01 0z"},
    {"expand", "M9.5 2.5h4v4M13.5 2.5l-4 4M6.5 13.5h-4v-4M2.5 13.5l4-4"},
    {"shrink", "M13 7H9V3M9 7l4.5-4.5M3 9h4v4M7 9l-4.5 4.5"},
    {"pointer", "M3.5 2.5l9 4.2-4 1.6-1.6 4z"},
    {"rectangle", "M2.5 3.5h11v9h-11z"},
    {"triangle", "M8 2.8l6 10.2H2z"},
    {"brush", "M13.5 2.5L7 9M7 9c-3-1-2 3.5-4.5 4.2C6 14.5 8.5 12 7 9z"},
    {"zoomIn", "M7 2.5a4.5 4.5 0 1 0 .01 0zM10.5 10.5L14 14M5.2 7h3.6M7 5.2v3.6"},
    {"zoomOut", "M7 2.5a4.5 4.5 0 1 0 .01 0zM10.5 10.5L14 14M5.2 7h3.6"},
    {"sliders", "M2 5h3M9 5h5M7 3a2 2 0 1 0 .01 0zM2 11h6M12 11h2M10 9a2 2 0 1 0 .01 0z"},
    {"grid", "M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z"},
    {"eye", "M1.2 8C4 3.2 12 3.2 14.8 8 12 12.8 4 12.8 1.2 8zM8 6.6a1.4 1.4 0 1 0 .01 0z"},
    {"globe", "M8 2a6 6 0 1 0 .01 0zM2 8h12M8 2c-3 3-3 9 0 12 3-3 3-9 0-12"},
    {"screen", "M2 3h12v8H2zM8 11v2.5M5.5 13.5h5"},
    {"shuffle", "M2 4.5h2.5l6 7H14M2 11.5h2.5l6-7H14M12 2.5l2 2-2 2M12 9.5l2 2-2 2"},
};

/// `draw` works on a square of `grid` units, which fills the image.
template <class Draw>
QImage drawn(QSize size, double grid, Draw draw) {
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(size.width() / grid, size.height() / grid);
    painter.setPen(Qt::NoPen);
    draw(painter);
    return image;
}

template <class ColorAt>
QImage tile(int side, ColorAt colorAt) {
    QImage image(side, side, QImage::Format_RGB32);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x)
            image.setPixel(x, y, colorAt(x, y));
    }
    return image;
}

QImage iconImage(const QString& id, QSize size) {
    const QString name = id.section(u'/', 0, 0);
    const QString detail = id.section(u'/', 1);
    if (name == u"logo")
        return logoImage(size.width());
    if (name == u"checker")
        return tile(size.width(), [square = std::max(size.width() / 6, 4)](int x, int y) {
            return (x / square + y / square) % 2 ? 0xFFB9BDC9 : 0xFFFFFFFF;
        });
    if (name == u"hatch")
        return tile(size.width(),
                    [&](int x, int y) { return hatch(static_cast<Mark>(detail.toInt()), x, y); });
    const auto* icon = std::ranges::find_if(
        kIcons, [&](const Icon& each) { return name == QLatin1String(each.name); });
    if (icon == std::end(kIcons))
        return {};
    return drawn(size, 16, [&, color = QColor(u'#' + detail)](QPainter& painter) {
        painter.setPen(QPen(color, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(icon->filled ? QBrush(color) : QBrush());
        painter.drawPath(svgPath(icon->path));
    });
}

/// The logo's file has only filled paths and a rounded square.
void drawLogo(QPainter& painter) {
    QFile file(":/fragstack.svg");
    if (!file.open(QIODevice::ReadOnly))
        return;
    for (QXmlStreamReader svg(&file); !svg.atEnd();) {
        if (svg.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QXmlStreamAttributes shape = svg.attributes();
        const auto number = [&](const char* name) { return shape.value(name).toDouble(); };
        painter.setBrush(QColor(shape.value("fill").toString()));
        painter.setOpacity(shape.hasAttribute("fill-opacity") ? number("fill-opacity") : 1);
        if (svg.name() == u"rect")
            painter.drawRoundedRect(QRectF(0, 0, number("width"), number("height")), number("rx"),
                                    number("rx"));
        else if (svg.name() == u"path")
            painter.drawPath(svgPath(shape.value("d").toString()));
    }
}

} // namespace

QImage logoImage(int side) {
    return drawn({side, side}, 64, drawLogo);
}

QImage IconProvider::requestImage(const QString& id, QSize* size, const QSize& requestedSize) {
    QImage image = iconImage(id, requestedSize.isEmpty() ? QSize(16, 16) : requestedSize);
    *size = image.size();
    return image;
}

} // namespace fragstack
