#include "core/raster/sample_order.h"

#include <QTest>

using namespace fragstack;

class SampleOrderTest : public QObject {
    Q_OBJECT

    static QList<int> numbersOnGpu(const std::vector<SampleOffset>& positions) {
        const std::optional<SampleOrder> order = SampleOrder::of(positions);
        QList<int> numbers;
        for (int sample = 0; order && sample < std::ssize(positions); ++sample)
            numbers << order->onGpu(sample);
        return numbers;
    }

private slots:
    // The positions are those of Mesa's radeonsi driver.
    void amdsOrdersAreMatched() {
        QCOMPARE(numbersOnGpu({{-4, -4}, {4, 4}}), QList({1, 0}));
        QCOMPARE(numbersOnGpu({{-2, -6}, {2, 6}, {-6, 2}, {6, -2}}), QList({0, 3, 2, 1}));
        QCOMPARE(
            numbersOnGpu({{-3, -5}, {5, 1}, {-1, 3}, {7, -7}, {-7, -1}, {3, 7}, {-5, 5}, {1, -3}}),
            QList({7, 2, 1, 0, 6, 4, 5, 3}));
    }

    void aMaskFollowsItsSamples() {
        const std::vector<SampleOffset> rotated{{6, -2}, {-6, 2}, {2, 6}, {-2, -6}};
        const SampleOrder order = SampleOrder::of(rotated).value();
        QCOMPARE(order.maskOnGpu(0b0001), 0b1000U);
        QCOMPARE(order.maskOnGpu(0b0110), 0b0011U);
        QCOMPARE(SampleOrder().maskOnGpu(0xA5C3), 0xA5C3U);
    }

    void otherPositionsAreNoOrder() {
        QCOMPARE(numbersOnGpu({{-4, 4}, {4, -4}}), QList<int>());
        QCOMPARE(numbersOnGpu({{4, 4}, {4, 4}}), QList<int>());
        QCOMPARE(numbersOnGpu({{0, 0}, {4, 4}, {-4, -4}}), QList<int>());
    }
};

QTEST_APPLESS_MAIN(SampleOrderTest)
#include "tst_sample_order.moc"
