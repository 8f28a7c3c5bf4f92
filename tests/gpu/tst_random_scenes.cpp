#include "app/gpu/offscreen_gpu.h"
#include "app/text/agreement.h"
#include "core/render/renderer.h"
#include "core/scene/writer.h"
#include "core/state/convert.h"
#include "core/verify/random_scene.h"

#include <QTest>

using namespace fragstack;

class RandomScenesTest : public QObject {
    Q_OBJECT

private slots:
    // FRAGSTACK_SEEDS=first,count tries others, or one failing seed alone.
    void everySampleAgreesOnBothEngines() {
        const QStringList range = qEnvironmentVariable("FRAGSTACK_SEEDS", "0,2000").split(u',');
        const std::uint32_t first = range.value(0).toUInt();
        const std::uint32_t count = range.value(1, "1").toUInt();
        OffscreenGpu gpu;
        QStringList failures;
        Comparison total;
        for (std::uint32_t seed = first; seed < first + count; ++seed) {
            const Scene scene = randomScene(seed, Features::CommonToGpus);
            const auto geometry = std::make_shared<Geometry>(buildGeometry(scene));
            const GpuResult result = gpu.render(geometry);
            QVERIFY2(result.ran(),
                     qPrintable(QString("seed %1: %2").arg(seed).arg(result.unsupported)));
            const Comparison comparison =
                compareFrames(*geometry, render(*geometry), *result.frame);
            if (!comparison.agrees() || !resolveAgrees(result)) {
                failures << QString::number(seed);
                qWarning().noquote() << "seed" << seed << describe(comparison).join(u' ')
                                     << toJson(scene).oneLine().c_str();
            }
            total.addCounts(comparison);
        }
        qInfo().noquote() << describe(total).join(u'\n');
        QCOMPARE(failures, QStringList());
        // The allowances must stay rare, or they could hide a fault.
        QVERIFY(count < 1000 || total.excusedTotal() * 100 < total.samples);
    }

private:
    /// The GPU's resolve against the engine's rule, applied to the GPU's own samples.
    static bool resolveAgrees(const GpuResult& result) {
        const Framebuffer& layout = result.frame->framebuffer;
        if (layout.samples == 1 || !result.resolved)
            return layout.samples == 1;
        for (int slot = 0; slot < layout.slotCount(); ++slot) {
            const Target* target = layout.target(slot);
            if (!target || layoutOf(target->format).isInteger())
                continue;
            for (int pixel = 0; pixel < layout.width * layout.height; ++pixel) {
                const ColorCodes expected =
                    result.frame->resolvedAt(slot, pixel % layout.width, pixel / layout.width);
                const ColorCodes found = result.resolved->colorAt(slot, pixel);
                for (int c = 0; c < 4; ++c) {
                    const Channel channel = layoutOf(target->format).channel(c);
                    if (!channel.present())
                        continue;
                    const double allowed = channel.bits == 32 ? 1e-6
                                           : channel.encoding == Encoding::Float
                                               ? stepAt(channel, expected[c])
                                               : 1;
                    const double a = storedNumber(channel, expected[c]);
                    const double b = storedNumber(channel, found[c]);
                    if (!(a == b || (std::isnan(a) && std::isnan(b)) || std::abs(a - b) <= allowed))
                        return false;
                }
            }
        }
        return true;
    }
};

QTEST_MAIN(RandomScenesTest)
#include "tst_random_scenes.moc"
