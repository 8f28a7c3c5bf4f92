#include "core/state/convert.h"

#include <QTest>

#include <cmath>

using namespace fragstack;

class ConversionsTest : public QObject {
    Q_OBJECT

    /// A small float's value, straight from its definition.
    static double valueOf(std::uint32_t code, int fractionBits) {
        const int exponent = static_cast<int>(code >> fractionBits & 31);
        const double fraction = (code & ((1U << fractionBits) - 1)) / std::exp2(fractionBits);
        const double sign = code & 0x8000 ? -1 : 1;
        if (exponent == 31)
            return fraction == 0 ? sign * INFINITY : NAN;
        return sign * (exponent == 0 ? fraction * std::exp2(-14)
                                     : (1 + fraction) * std::exp2(exponent - 15));
    }

private slots:
    void everySmallFloatCodeDecodesAndRoundsTowardZero() {
        for (const auto& [bits, fractionBits] :
             {std::pair{16, 10}, std::pair{11, 6}, std::pair{10, 5}}) {
            const Channel channel{Encoding::Float, bits};
            for (std::uint32_t code = 0; code <= channel.allBits(); ++code) {
                const auto value = static_cast<float>(valueOf(code, fractionBits));
                if (std::isnan(value)) {
                    QVERIFY(std::isnan(decode(channel, code)));
                    QVERIFY(std::isnan(decode(channel, encode(channel, value))));
                    continue;
                }
                QVERIFY(decode(channel, code) == value);
                QCOMPARE(std::signbit(decode(channel, code)), std::signbit(value));
                QCOMPARE(encode(channel, value), code);
                // The last float before the next code still belongs to this one.
                if (std::isfinite(value))
                    QCOMPARE(encode(channel, std::nextafter(static_cast<float>(
                                                                valueOf(code + 1, fractionBits)),
                                                            value)),
                             code);
            }
        }
    }

    void smallFloatsHaveTheirPublishedLimits() {
        QCOMPARE(encode({Encoding::Float, 16}, 0.7F), 0x3999U);
        QCOMPARE(encode({Encoding::Float, 16}, 100000), 0x7BFFU);
        QCOMPARE(decode(ColorFormat::Rg11B10Float,
                        encode(ColorFormat::Rg11B10Float, {-1, 1e9F, 1e9F, 0})),
                 (Color{0, 65024, 64512, 1}));
        QCOMPARE(encode({Encoding::Float, 11}, -INFINITY), 0U);
    }

    void everySrgbCodeDecodesAndComesBack() {
        const Channel channel{Encoding::Srgb, 8};
        for (std::uint32_t code = 0; code < 256; ++code) {
            const double c = code / 255.0;
            const double linear = c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
            QVERIFY(std::abs(decode(channel, code) - linear) < 2e-7);
            QCOMPARE(encode(channel, decode(channel, code)), code);
        }
        QVERIFY(decode(channel, 0) == 0 && decode(channel, 255) == 1);
        QCOMPARE(encode(ColorFormat::Rgba8Srgb, {0.5F, 0, 1, 0.5F}),
                 (ColorCodes{188, 0, 255, 128}));
    }

    void everyNormalizedCodeComesBack() {
        for (const int bits : {2, 5, 6, 8, 10, 16}) {
            const Channel channel{Encoding::Unorm, bits};
            for (std::uint32_t code = 0; code <= channel.allBits(); ++code)
                QCOMPARE(encode(channel, decode(channel, code)), code);
        }
        // SNORM's lowest code reads as −1, and is never produced.
        const Channel snorm{Encoding::Snorm, 8};
        for (std::uint32_t code = 0; code < 256; ++code)
            QCOMPARE(encode(snorm, decode(snorm, code)), code == 0x80 ? 0x81 : code);
    }

    void tiesRoundAwayFromZeroAndNanIsZero() {
        QCOMPARE(encode(ColorFormat::Rgba8Unorm, {0.5F, NAN, INFINITY, -1}),
                 (ColorCodes{128, 0, 255, 0}));
        QCOMPARE(encode(ColorFormat::Rgba8Unorm, {0.9F, 0.7F, 0, 0}), (ColorCodes{230, 179, 0, 0}));
        QCOMPARE(encode(ColorFormat::Rgba8Snorm, {0.5F, -0.5F, NAN, -7}),
                 (ColorCodes{64, 0xC0, 0, 0x81}));
    }

    void integersTruncateAndSaturate() {
        QCOMPARE(encode(ColorFormat::Rgba8Uint, {300, 2.75F, -4, NAN}), (ColorCodes{255, 2, 0, 0}));
        QCOMPARE(decode(ColorFormat::Rgba16Sint,
                        encode(ColorFormat::Rgba16Sint, {1e6F, -1e6F, -2.75F, 0})),
                 (Color{32767, -32768, -2, 0}));
    }

    void depthIsScaledWithoutOverflow() {
        const Channel d24 = layoutOf(DepthFormat::D24UnormS8).depth;
        QCOMPARE(encodeDepth(d24, 0.5F), 8388608U);
        QCOMPARE(encodeDepth(d24, 0.75F), 12582911U);
        QCOMPARE(encodeDepth(d24, 1), 16777215U);
    }
};

QTEST_APPLESS_MAIN(ConversionsTest)
#include "tst_conversions.moc"
