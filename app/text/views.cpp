#include "app/text/views.h"

#include "core/state/keyed.h"

#include <QCoreApplication>

namespace fragstack::View {
namespace {

struct Titles {
    Q_DECLARE_TR_FUNCTIONS(FrameViews)
};

} // namespace

std::string_view idOf(Kind view) {
    switch (view) {
    case Color: return "color";
    case Alpha: return "alpha";
    case Depth: return "depth";
    case Stencil: return "stencil";
    case Overdraw: return "overdraw";
    case Rejected: return "rejected";
    case Differences: return "differences";
    }
    return {};
}

QString titleOf(Kind view) {
    switch (view) {
    case Color: return Titles::tr("Colour");
    case Alpha: return Titles::tr("Alpha");
    case Depth: return Titles::tr("Depth");
    case Stencil: return Titles::tr("Stencil");
    //: How many fragments were written to each pixel.
    case Overdraw: return Titles::tr("Overdraw");
    //: The fragments that a test stopped.
    case Rejected: return Titles::tr("Rejected");
    case Differences: return Titles::tr("Pixels that differ: %1");
    }
    return {};
}

QList<Kind> ofOneFrame() {
    const std::vector<Kind> all = enumeratorsOf(idOf);
    QList<Kind> views(all.begin(), all.end());
    views.removeAll(Differences);
    return views;
}

} // namespace fragstack::View
