#pragma once

#include <QList>
#include <QObject>

#include <string_view>

namespace fragstack::View {
Q_NAMESPACE

/// A way to look at the whole frame.
enum Kind : quint8 { Color, Alpha, Depth, Stencil, Overdraw, Rejected, Differences };
Q_ENUM_NS(Kind)

/// As a lesson spells it.
std::string_view idOf(Kind view);
/// That of Differences has a place for their count.
QString titleOf(Kind view);
/// Those that a student or a lesson can ask for: all but Differences, which needs a second frame.
QList<Kind> ofOneFrame();

} // namespace fragstack::View
