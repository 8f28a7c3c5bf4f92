#include "core/scene/reader.h"
#include "core/scene/writer.h"
#include "tests/support/scenes.h"

#include <QTest>

#include <bit>
#include <cmath>
#include <random>

using namespace fragstack;
using namespace fragstack::test;

// What reading and writing a number asks of the standard library differs between compilers.
class JsonNumbersTest : public QObject {
    Q_OBJECT

    static std::string sceneWith(const std::string& number) {
        return "{\"draws\": [{\"shaderDepth\": \"" + number + "\"}]}";
    }

    static float read(const std::string& number) {
        return sceneFrom(sceneWith(number)).draws.at(0).shader.depth.value();
    }

private slots:
    void numbersInQuotesAreRead() {
        QCOMPARE(read("0.25"), 0.25F);
        QCOMPARE(read("+1e3"), 1000.0F);
        QCOMPARE(read(".5"), 0.5F);
        QCOMPARE(read("0e999"), 0.0F);
        QCOMPARE(read("-Infinity"), -INFINITY);
        QVERIFY(std::isnan(read("NaN")));
        QVERIFY(std::signbit(read("-0")));
    }

    void whatIsNoNumberOrOutOfRangeIsRefused() {
        for (const char* text : {"", "0,5", "1e", "1 2", "+-1", "1e999", "-1e999", "1e-999"})
            QVERIFY2(!readScene(sceneWith(text)).scene, text);
    }

    void everyFloatIsReadBackAsItWasWritten() {
        std::mt19937 random(1);
        for (int i = 0; i < 2000; ++i) {
            const auto bits = static_cast<std::uint32_t>(random());
            if (const auto value = std::bit_cast<float>(bits); !std::isnan(value))
                QCOMPARE(std::bit_cast<std::uint32_t>(read(shortestText(value))), bits);
        }
    }
};

QTEST_APPLESS_MAIN(JsonNumbersTest)
#include "tst_json_numbers.moc"
