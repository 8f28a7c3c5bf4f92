#include "app/models/frame/frame_tools.h"

#include "app/models/frame/figure_edits.h"
#include "app/text/numbers.h"
#include "core/scene/edits.h"
#include "core/scene/stencil_paint.h"

#include <QLineF>

#include <cmath>

namespace fragstack {
namespace {

constexpr int kMostHandles = 24;
constexpr double kDegreesPerViewHeight = 180;
constexpr double kDegreesPerKey = 5;

Pixel pixelAt(QPointF point) {
    return {static_cast<int>(std::floor(point.x())), static_cast<int>(std::floor(point.y()))};
}
QPointF centreOf(Pixel pixel) {
    return {pixel.x + 0.5, pixel.y + 0.5};
}

/// Whole pixels; quarters on a multisampled target, where part of a pixel is the point.
QPointF snapped(QPointF point, const Framebuffer& framebuffer) {
    const double parts = framebuffer.samples > 1 ? 4 : 1;
    return QPointF(std::round(point.x() * parts), std::round(point.y() * parts)) / parts;
}

} // namespace

void FrameTools::refresh() {
    if (std::exchange(m_knownSize, frameSize()) == frameSize())
        return;
    constexpr int kBrushesAcross = 16;
    setProperty("brushSize", scene().framebuffer.width / kBrushesAcross | 1);
    look(1, {});
}

QRectF FrameTools::areaIn(QSizeF view) const {
    if (!session())
        return {};
    const QSizeF size = frameSize().scaled(view, Qt::KeepAspectRatio) * m_zoom;
    const double scale = size.width() / frameSize().width();
    const auto start = [](double room, double length, double centre) {
        return length <= room ? (room - length) / 2
                              : std::clamp(room / 2 - centre, room - length, 0.0);
    };
    return {{start(view.width(), size.width(), m_centre.x() * scale),
             start(view.height(), size.height(), m_centre.y() * scale)},
            size};
}

void FrameTools::look(double zoom, QPointF centre) {
    constexpr double kFewestPixelsAcross = 3;
    const QSizeF size = frameSize();
    m_zoom = std::clamp(zoom, 1.0,
                        std::max(std::max(size.width(), size.height()) / kFewestPixelsAcross, 1.0));
    const QSizeF half = size / (2 * m_zoom);
    m_centre = {std::clamp(centre.x(), half.width(), size.width() - half.width()),
                std::clamp(centre.y(), half.height(), size.height() - half.height())};
    Q_EMIT viewChanged();
}

void FrameTools::zoomBy(double factor, QPointF around) {
    const double before = m_zoom;
    const QPointF centre = m_centre;
    look(before * factor, centre);
    look(m_zoom, around + (centre - around) * before / m_zoom);
}

void FrameTools::zoomAtPixel(double factor) {
    look(m_zoom * factor, centreOf(scene().probePixel()));
}

QList<QPointF> FrameTools::handles() const {
    if (!session() || session()->selected() < 0 || m_mode != Point || !session()->tools().move)
        return {};
    const QList<QPointF> corners = cornersNow(scene(), scene().draws[session()->selected()]);
    return corners.size() <= kMostHandles ? corners : QList<QPointF>();
}

/// The selected draw if it is there, or else the last one drawn there.
int FrameTools::drawUnder(QPointF point) const {
    const Pixel pixel = pixelAt(point);
    int found = -1;
    for (const Triangle& triangle : analysis().geometry->triangles) {
        const Figure& figure = scene().draws[triangle.draw].figure;
        const bool movable =
            std::holds_alternative<Rect>(figure) || std::holds_alternative<TriangleList>(figure);
        if (movable && found != session()->selected() &&
            triangle.outline.covers(pixel.x, pixel.y, {0, 0}))
            found = triangle.draw;
    }
    return found;
}

FrameTools::Drag FrameTools::dragFor(QPointF point, double reach) {
    if (m_mode != Point)
        return m_mode == Paint ? Drag::Brush : Drag::Add;
    const QList<QPointF> corners = handles();
    for (m_handle = 0; m_handle < corners.size(); ++m_handle) {
        m_draw = session()->selected();
        if (QLineF(corners[m_handle], point).length() <= reach)
            return Drag::Resize;
    }
    const bool inside = QRectF({}, frameSize()).contains(point);
    m_draw = session()->tools().move && inside ? drawUnder(point) : -1;
    if (m_draw >= 0)
        return Drag::Move;
    return scene().hasMeshes() && session()->tools().orbit ? Drag::Orbit : Drag::Pan;
}

void FrameTools::press(QPointF point, double reach, bool pansOnly) {
    m_from = m_last = point;
    m_moved = pansOnly;
    m_draw = -1;
    m_drag = pansOnly ? Drag::Pan : dragFor(point, reach);
    if (m_draw >= 0)
        m_figureAtPress = scene().draws[m_draw].figure;
    session()->beginGesture();
    if (m_drag == Drag::Brush)
        paint(point, point);
}

void FrameTools::drag(QPointF point, QPointF screenStep) {
    m_moved = true;
    const QPointF moved = snapped(point - m_from, scene().framebuffer);
    switch (m_drag) {
    case Drag::Nothing: break;
    case Drag::Pan: look(m_zoom, m_centre - (point - m_from)); break;
    case Drag::Orbit:
        orbit(-screenStep.x() * kDegreesPerViewHeight, screenStep.y() * kDegreesPerViewHeight);
        break;
    case Drag::Move: setFigure(m_draw, shifted(m_figureAtPress, moved)); break;
    case Drag::Resize:
        setFigure(m_draw, withCornerAt(m_figureAtPress, m_handle,
                                       cornersOf(m_figureAtPress)[m_handle] + moved));
        break;
    case Drag::Add: addFigure(m_from, point); break;
    case Drag::Brush: paint(m_last, point); break;
    }
    m_last = point;
}

void FrameTools::release() {
    if (m_drag == Drag::Add && !m_moved)
        applyAtPixel();
    else if (m_drag != Drag::Brush && m_drag != Drag::Nothing && !m_moved)
        session()->follow(pixelAt(m_from));
    if (m_drag == Drag::Add)
        setProperty("mode", Point);
    m_drag = Drag::Nothing;
    session()->endGesture();
}

void FrameTools::setFigure(int draw, const Figure& figure) {
    // An undo during the drag may have taken the draw away.
    if (draw < 0 || draw >= scene().drawCount())
        return;
    session()->edit([&](Scene& edited) { edited.draws[draw].figure = figure; });
    if (session()->selected() != draw)
        session()->select(draw);
}

void FrameTools::addFigure(QPointF from, QPointF to) {
    if (m_draw < 0) {
        if (!session()->edit(
                [&](Scene& edited) { m_draw = addCard(edited, session()->selected()); }))
            return;
        session()->goToDraw(m_draw);
    }
    if (m_draw >= scene().drawCount())
        return;
    const Draw& draw = scene().draws[m_draw];
    const QRectF box =
        QRectF(snapped(from, scene().framebuffer), snapped(to, scene().framebuffer)).normalized();
    const auto corner = [&](double x, double y) {
        return Vec3{static_cast<float>(x), static_cast<float>(y), draw.depth};
    };
    std::array corners{corner(box.center().x(), box.top()), corner(box.right(), box.bottom()),
                       corner(box.left(), box.bottom())};
    if (scene().stateOf(draw).rasterizer.frontCounterClockwise)
        std::swap(corners[1], corners[2]);
    setFigure(m_draw, m_mode == AddTriangle
                          ? Figure(TriangleList{corners})
                          : withCornerAt(shifted(Rect{}, box.topLeft()), 2, box.bottomRight()));
}

void FrameTools::orbit(double yaw, double pitch) {
    session()->document().look([&](Scene& edited) {
        edited.camera.yaw = static_cast<float>(std::remainder(edited.camera.yaw + yaw, 360));
        edited.camera.pitch = std::clamp(static_cast<float>(edited.camera.pitch + pitch),
                                         -kSteepestPitch, kSteepestPitch);
    });
}

void FrameTools::dolly(double factor) {
    if (!scene().hasMeshes() || !session()->tools().orbit)
        return;
    session()->document().look([&](Scene& edited) {
        Camera& camera = edited.camera;
        camera.distance = std::clamp(static_cast<float>(camera.distance * factor), camera.nearPlane,
                                     camera.farPlane);
    });
}

void FrameTools::paint(QPointF from, QPointF to) {
    const auto bounded = [&](QPointF point) {
        return pixelAt({std::clamp<double>(point.x(), -kMaxSide, 2 * kMaxSide),
                        std::clamp<double>(point.y(), -kMaxSide, 2 * kMaxSide)});
    };
    session()->edit([&](Scene& edited) {
        paintStencil(edited.framebuffer, bounded(from), bounded(to), m_brushSize,
                     static_cast<std::uint8_t>(m_brushValue));
    });
}

void FrameTools::typeBrushValue(const QString& text) {
    if (const std::optional<double> value = parseNumber(text);
        value && *value >= 0 && *value <= 0xFF)
        setProperty("brushValue", static_cast<int>(*value));
}

void FrameTools::erasePaint() {
    session()->edit([](Scene& edited) {
        if (edited.framebuffer.depthStencil)
            edited.framebuffer.depthStencil->stencilPatches.clear();
    });
}

void FrameTools::movePixel(int across, int down) {
    const Pixel from = scene().probePixel();
    session()->follow({std::clamp(from.x + across, 0, scene().framebuffer.width - 1),
                       std::clamp(from.y + down, 0, scene().framebuffer.height - 1)});
    zoomAtPixel(1);
}

void FrameTools::nudge(int across, int down) {
    if (scene().hasMeshes() && session()->tools().orbit)
        orbit(-across * kDegreesPerKey, down * kDegreesPerKey);
    else if (const int draw = session()->selected(); draw >= 0 && session()->tools().move)
        setFigure(draw, shifted(scene().draws[draw].figure, QPointF(across, down)));
}

void FrameTools::stretch(int across, int down) {
    if (scene().hasMeshes())
        return dolly(std::pow(1.1, down));
    if (handles().isEmpty())
        return;
    // The lower right corner, of a rectangle and of a triangle as they are added.
    const Figure& figure = scene().draws[session()->selected()].figure;
    const int corner = std::holds_alternative<Rect>(figure) ? 2 : 1;
    setFigure(session()->selected(),
              withCornerAt(figure, corner, cornersOf(figure)[corner] + QPointF(across, down)));
}

void FrameTools::applyAtPixel() {
    const QPointF centre = centreOf(scene().probePixel());
    if (m_mode == Paint)
        return paint(centre, centre);
    if (m_mode == Point)
        return;
    const auto add = m_mode == AddTriangle ? addTriangle : addCard;
    if (session()->edit([&](Scene& edited) { add(edited, session()->selected()); }))
        session()->goToDraw(scene().drawCount() - 1);
    setProperty("mode", Point);
}

} // namespace fragstack
