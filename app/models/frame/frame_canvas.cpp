#include "app/models/frame/frame_canvas.h"

#include "app/models/frame/figure_edits.h"
#include "app/text/numbers.h"
#include "core/state/convert.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace fragstack {
namespace {

constexpr double kSmallestCell = 22;
constexpr int kMostOutlines = 8;

/// Light on dark, so that it shows on any picture.
void strokeTwice(QPainter& painter, const QPainterPath& path, double width, Qt::PenStyle style) {
    painter.strokePath(path, QPen(QColor(0, 0, 0, style == Qt::SolidLine ? 230 : 90), width + 2,
                                  Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.strokePath(path, QPen(Qt::white, width, style, Qt::FlatCap, Qt::MiterJoin));
}

QPainterPath outlineOf(const QList<QPointF>& corners, int perPolygon, const QTransform& toItem) {
    QPainterPath path;
    for (qsizetype first = 0; first < corners.size(); first += perPolygon) {
        path.addPolygon(toItem.map(QPolygonF(corners.mid(first, perPolygon))));
        path.closeSubpath();
    }
    return path;
}

} // namespace

FrameCanvas::FrameCanvas(QQuickItem* parent) : QQuickPaintedItem(parent) {
    connect(this, &FrameCanvas::changed, this, [this] { update(); });
    connect(this, &QQuickItem::widthChanged, this, &FrameCanvas::changed);
    connect(this, &QQuickItem::heightChanged, this, &FrameCanvas::changed);
}

void FrameCanvas::setFrame(FrameModel* frame) {
    m_frame = frame;
    if (frame) {
        connect(frame, &FrameModel::changed, this, &FrameCanvas::changed);
        connect(frame, &FrameModel::layersChanged, this, [this] {
            // The GPU's own picture needs nothing of the read-back until its cells show.
            if (m_paintedLayer || m_frame->layer(m_view) || toItem().m11() >= kSmallestCell)
                update();
        });
    }
    Q_EMIT changed();
}

void FrameCanvas::setView(int view) {
    m_view = static_cast<View::Kind>(view);
    Q_EMIT changed();
}

void FrameCanvas::setTools(FrameTools* tools) {
    m_tools = tools;
    if (tools) {
        connect(tools, &FrameTools::viewChanged, this, &FrameCanvas::changed);
        connect(tools, &FrameTools::modeChanged, this, &FrameCanvas::changed);
    }
    Q_EMIT changed();
}

QTransform FrameCanvas::toItem() const {
    const QRectF shown = area();
    if (!m_frame || !m_frame->session() || shown.isEmpty())
        return {};
    const Framebuffer& size = m_frame->session()->scene().framebuffer;
    return QTransform::fromTranslate(shown.x(), shown.y())
        .scale(shown.width() / size.width, shown.height() / size.height);
}

void FrameCanvas::paint(QPainter* painter) {
    if (!m_frame || !m_frame->session() || area().isEmpty())
        return;
    painter->setFont(m_font);
    const Layer* layer = m_frame->layer(m_view);
    m_paintedLayer = layer != nullptr;
    if (layer)
        paintLayer(*painter, *layer);
    if (toItem().m11() >= kSmallestCell)
        paintCells(*painter);
    painter->setRenderHint(QPainter::Antialiasing);
    paintOutlines(*painter);
    paintFollowedPixel(*painter);
}

void FrameCanvas::paintLayer(QPainter& painter, const Layer& layer) const {
    const QRectF whole = area();
    const double scale = whole.width() / layer.picture.width();
    painter.setRenderHint(QPainter::SmoothPixmapTransform, showsSmoothly(scale));
    painter.drawImage(whole, layer.picture);
    if (layer.marks.empty())
        return;
    // Strokes keep their size on the screen, whatever the zoom.
    const QRect visible = whole.intersected(boundingRect()).toRect();
    QImage strokes(visible.size(), QImage::Format_ARGB32_Premultiplied);
    for (int y = 0; y < visible.height(); ++y) {
        const int row = std::clamp(static_cast<int>((visible.y() + y + 0.5 - whole.y()) / scale), 0,
                                   layer.picture.height() - 1);
        auto* line = reinterpret_cast<QRgb*>(strokes.scanLine(y));
        for (int x = 0; x < visible.width(); ++x) {
            const int column =
                std::clamp(static_cast<int>((visible.x() + x + 0.5 - whole.x()) / scale), 0,
                           layer.picture.width() - 1);
            line[x] = hatch(
                layer.marks[static_cast<std::size_t>(row) * layer.picture.width() + column], x, y);
        }
    }
    painter.drawImage(visible, strokes);
}

QStringList FrameCanvas::cellText(int x, int y) const {
    const FrameSources& sources = m_frame->sources();
    if (!sources.frame || !sources.frame->region.contains(x, y))
        return {};
    const Frame& frame = *sources.frame;
    const std::size_t index =
        frame.indexOf(x, y, std::min(sources.sample, frame.framebuffer.samples - 1));
    const Target* target = frame.framebuffer.target(sources.slot);
    const PixelTally* tally = sources.tallyAt(x, y);
    if (m_view == View::Stencil && frame.framebuffer.hasStencil())
        return {QString::number(frame.stencil.at(index))};
    if (const Channel depth = frame.framebuffer.depthChannel();
        m_view == View::Depth && depth.present())
        return {formatNumber(decode(depth, frame.depth.at(index)))};
    if (m_view == View::Overdraw && tally)
        return {QString::number(tally->written)};
    if (m_view == View::Rejected && tally && tally->rejected > 0)
        return {QString::number(tally->rejected)};
    QStringList lines;
    const ColorCodes codes = frame.resolvedAt(sources.slot, x, y);
    for (int c = 0; target && c < 4; ++c) {
        const Channel channel = layoutOf(target->format).channel(c);
        if (channel.present() && m_view == (c == kAlpha ? View::Alpha : View::Color))
            lines << m_frame->session()->analysis()->wording.stored(channel, codes[c]);
    }
    return lines;
}

void FrameCanvas::paintCells(QPainter& painter) const {
    const QTransform transform = toItem();
    const double cell = transform.m11();
    const Framebuffer& size = m_frame->session()->scene().framebuffer;
    const QRect visible = transform.inverted()
                              .mapRect(boundingRect())
                              .toAlignedRect()
                              .intersected({0, 0, size.width, size.height});
    const FrameSources& sources = m_frame->sources();
    const Layer* layer = m_frame->layer(m_view);
    const auto isLight = [&](int x, int y) {
        if (layer)
            return !layer->marks.empty() ||
                   (layer->picture.valid(x, y) && qGray(layer->picture.pixel(x, y)) > 140);
        const Target* target = sources.frame->framebuffer.target(sources.slot);
        return target &&
               qGray(storedColor(target->format, sources.frame->resolvedAt(sources.slot, x, y))
                         .rgb()) > 140;
    };
    // Three numbers in every cell hide a picture, so they wait until the student zooms in on it.
    constexpr int kFewCells = 12;
    const bool numbered =
        m_view != View::Color || m_tools->zoom() > 1 || size.bounds().area() <= kFewCells;
    QFont font = m_font;
    for (int y = visible.top(); y <= visible.bottom(); ++y) {
        for (int x = visible.left(); x <= visible.right(); ++x) {
            const QRectF box = transform.mapRect(QRectF(x, y, 1, 1));
            painter.setPen(QColor(128, 128, 128, 110));
            painter.drawRect(box);
            const QStringList lines = numbered ? cellText(x, y) : QStringList();
            qsizetype longest = 2;
            for (const QString& line : lines)
                longest = std::max(longest, line.size());
            const double fitting =
                std::min({cell * 1.45 / static_cast<double>(longest),
                          cell * 0.68 / static_cast<double>(lines.size()), cell * 0.42});
            if (lines.isEmpty() || fitting < 8)
                continue;
            font.setPixelSize(static_cast<int>(fitting));
            painter.setFont(font);
            painter.setPen(isLight(x, y) ? QColor(0x10, 0x14, 0x20) : QColor(Qt::white));
            painter.drawText(box, Qt::AlignCenter, lines.join(u'\n'));
        }
    }
    painter.setFont(m_font);
}

void FrameCanvas::paintOutlines(QPainter& painter) const {
    const Session& session = *m_frame->session();
    const Geometry& geometry = *session.analysis()->geometry;
    const QTransform transform = toItem();
    int outlined = 0;
    const Pixel pixel = session.scene().probePixel();
    const double ring = m_font.pixelSize() * 0.6;
    // A label keeps clear of the followed pixel and of the other labels.
    QList<QRectF> taken{
        transform.mapRect(QRectF(pixel.x, pixel.y, 1, 1)).adjusted(-ring, -ring, ring, ring)};
    for (int index = 0;
         m_view == View::Color && index < session.scene().drawCount() && outlined < kMostOutlines;
         ++index) {
        const Draw& draw = session.scene().draws[index];
        if (Moment::before(index) < m_frame->job().until ||
            geometry.draws[index].firstTriangle == geometry.draws[index].endTriangle)
            continue;
        const QList<QPointF> corners = cornersNow(session.scene(), draw);
        if (corners.isEmpty() || corners.size() > 3 * kMostOutlines)
            continue;
        ++outlined;
        const bool isRect = std::holds_alternative<Rect>(draw.figure);
        const QPainterPath path = outlineOf(corners, isRect ? 4 : 3, transform);
        painter.setOpacity(0.8);
        strokeTwice(painter, path, 1, Qt::DashLine);
        painter.setOpacity(1);
        const QRectF box = path.boundingRect().intersected(boundingRect()).adjusted(5, 2, -5, -2);
        const QString name = painter.fontMetrics().elidedText(
            drawName(session.scene(), index), Qt::ElideRight, static_cast<int>(box.width()));
        if (name.isEmpty())
            continue;
        const Qt::Alignment across = isRect ? Qt::AlignLeft : Qt::AlignHCenter;
        for (const Qt::Alignment down : {isRect ? Qt::AlignTop : Qt::AlignBottom, Qt::AlignVCenter,
                                         isRect ? Qt::AlignBottom : Qt::AlignTop}) {
            const QRectF label = painter.boundingRect(box, (across | down).toInt(), name);
            if (std::ranges::any_of(taken,
                                    [&](const QRectF& each) { return each.intersects(label); }))
                continue;
            taken << label;
            // It has its own ground, since the picture under it may be of any colour.
            painter.fillRect(label.adjusted(-3, 0, 3, 0), QColor(0x10, 0x14, 0x20, 0xd0));
            painter.setPen(Qt::white);
            painter.drawText(label, Qt::AlignCenter | Qt::TextDontClip, name);
            break;
        }
    }
    if (!m_showsHandles)
        return;
    painter.setPen(QPen(QColor(0x10, 0x14, 0x20), 1.5));
    painter.setBrush(Qt::white);
    for (const QPointF corner : m_tools->handles())
        painter.drawEllipse(transform.map(corner), m_font.pixelSize() * 0.36,
                            m_font.pixelSize() * 0.36);
}

void FrameCanvas::paintFollowedPixel(QPainter& painter) const {
    const Pixel pixel = m_frame->session()->scene().probePixel();
    const QRectF cell = toItem().mapRect(QRectF(pixel.x, pixel.y, 1, 1));
    // The ring stands clear of a small pixel, whose colour is the whole point.
    const double margin = cell.width() >= kSmallestCell
                              ? -2
                              : std::max((m_font.pixelSize() * 1.2 - cell.width()) / 2, 2.0);
    QPainterPath ring;
    ring.addRect(cell.adjusted(-margin, -margin, margin, margin));
    strokeTwice(painter, ring, std::max(m_font.pixelSize() / 7.0, 2.0), Qt::SolidLine);
}

} // namespace fragstack
