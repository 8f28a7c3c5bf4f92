#include "app/window/svg_path.h"

#include <QLineF>
#include <QRegularExpression>

#include <cmath>

namespace fragstack {
namespace {

void circularArcTo(QPainterPath& path, double radius, bool large, bool clockwise, QPointF end) {
    const QLineF chord(path.currentPosition(), end);
    radius = std::max(radius, chord.length() / 2);

    // The centre lies on the chord's bisector, on the side that the two flags choose.
    const double rise = std::sqrt(radius * radius - chord.length() * chord.length() / 4);
    const QLineF normal = chord.normalVector().unitVector();
    const QPointF centre =
        chord.center() + QPointF(normal.dx(), normal.dy()) * (large == clockwise ? rise : -rise);

    // Qt counts its angles anticlockwise.
    const QLineF toStart(centre, chord.p1());
    const double anticlockwise = toStart.angleTo(QLineF(centre, end));
    path.arcTo(QRectF(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)),
               toStart.angle(), clockwise ? anticlockwise - 360 : anticlockwise);
}

QList<double> numbersIn(const QString& text) {
    static const QRegularExpression number(R"(-?(\d*\.\d+|\d+))");
    QList<double> numbers;
    for (const QRegularExpressionMatch& match : number.globalMatch(text))
        numbers << match.captured().toDouble();
    return numbers;
}

/// Adds one segment, and returns how many numbers it took: 0 for an unknown command.
qsizetype addSegment(QPainterPath& path, QChar command, const QList<double>& n) {
    const QPointF here = path.currentPosition();
    const QPointF origin = command.isLower() ? here : QPointF();
    const auto point = [&](int at) { return origin + QPointF(n.value(at), n.value(at + 1)); };
    switch (command.toUpper().unicode()) {
    case u'M': path.moveTo(point(0)); return 2;
    case u'L': path.lineTo(point(0)); return 2;
    case u'H': path.lineTo(origin.x() + n[0], here.y()); return 1;
    case u'V': path.lineTo(here.x(), origin.y() + n[0]); return 1;
    case u'C': path.cubicTo(point(0), point(2), point(4)); return 6;
    case u'A': circularArcTo(path, n[0], n.value(3) != 0, n.value(4) != 0, point(5)); return 7;
    default: return 0;
    }
}

} // namespace

QPainterPath svgPath(const QString& data) {
    static const QRegularExpression commandAndNumbers("([A-Za-z])([^A-Za-z]*)");
    QPainterPath path;
    for (const QRegularExpressionMatch& match : commandAndNumbers.globalMatch(data)) {
        QChar command = match.captured(1).front();
        if (command.toUpper() == u'Z')
            path.closeSubpath();
        // A command repeats while numbers are left, and a move repeats as a line.
        for (QList<double> numbers = numbersIn(match.captured(2)); !numbers.isEmpty();) {
            const qsizetype taken = addSegment(path, command, numbers);
            if (taken == 0) {
                qWarning("Unknown command in the path %s", qPrintable(data));
                return path;
            }
            numbers = numbers.mid(taken);
            if (command.toUpper() == u'M')
                command = command.isLower() ? u'l' : u'L';
        }
    }
    return path;
}

} // namespace fragstack
