#include "app/text/agreement.h"

#include "app/text/numbers.h"

namespace fragstack {
namespace {

struct Agreement {
    Q_DECLARE_TR_FUNCTIONS(Agreement)
};

QString valueName(const Difference& difference) {
    switch (difference.buffer) {
    case BufferKind::Depth: return Agreement::tr("depth");
    case BufferKind::Stencil: return Agreement::tr("stencil");
    case BufferKind::Target: break;
    }
    //: %1 is a slot's number, and %2 is R, G, B or A.
    return Agreement::tr("target %1, channel %2")
        .arg(difference.slot)
        .arg(channelLetter(difference.channel));
}

} // namespace

QString describe(const Difference& difference) {
    const int decimals = decimalsToTellApart(difference.expected, difference.found);
    //: %4 names a value, such as "depth". %5 and %6 are stored numbers.
    return Agreement::tr("The largest difference is at pixel (%1, %2), sample %3, %4: the CPU "
                         "stores %5 and the GPU %6.")
        .arg(difference.pixel.x)
        .arg(difference.pixel.y)
        .arg(difference.sample)
        .arg(valueName(difference), formatNumber(difference.expected, decimals),
             formatNumber(difference.found, decimals));
}

QString describe(Latitude latitude) {
    switch (latitude) {
    case Latitude::EdgeTie:
        return Agreement::tr(
            "The sample lies exactly on an edge, and OpenGL leaves the fill rule to the GPU.");
    case Latitude::DepthTie:
        return Agreement::tr("Two depths are within rounding of each other, so either may win.");
    case Latitude::AlphaTie:
        return Agreement::tr("The alpha is within rounding of the alpha test's threshold.");
    case Latitude::AlphaToCoverage:
        return Agreement::tr("Each GPU maker chooses its own alpha-to-coverage pattern.");
    case Latitude::BiasUnit:
        return Agreement::tr("Each GPU maker chooses the size of a depth bias step in OpenGL.");
    case Latitude::NonFinite:
        return Agreement::tr("GPUs differ in how they blend NaN and infinity.");
    }
    return {};
}

QStringList describe(const Comparison& comparison) {
    QStringList lines{Agreement::tr("%1 of %2 samples differ.")
                          .arg(comparison.differing)
                          .arg(comparison.samples)};
    if (comparison.withinTolerance > 0)
        lines << Agreement::tr("Samples that agree within the rounding that Direct3D allows: %1.")
                     .arg(comparison.withinTolerance);
    for (int kind = 0; kind < kLatitudeKinds; ++kind) {
        if (comparison.excused[kind] > 0) {
            //: %2 is a sentence that gives the reason.
            lines << Agreement::tr("Samples that cannot be checked: %1. %2")
                         .arg(comparison.excused[kind])
                         .arg(describe(static_cast<Latitude>(kind)));
        }
    }
    if (comparison.worst)
        lines << describe(*comparison.worst);
    return lines;
}

} // namespace fragstack
