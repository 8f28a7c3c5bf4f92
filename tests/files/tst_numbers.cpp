#include "app/text/numbers.h"

#include <QTest>

#include <cmath>

using namespace fragstack;

class NumbersTest : public QObject {
    Q_OBJECT

private slots:
    void numbersLookAsAStudentWritesThem() {
        QCOMPARE(formatNumber(0.6F), "0.6");
        QCOMPARE(formatNumber(32768 / 65535.0), "0.5");
        QCOMPARE(formatNumber(128 / 255.0), "0.502");
        QCOMPARE(formatNumber(100), "100");
        QCOMPARE(formatNumber(-0.0), "−0");
        QCOMPARE(formatNumber(-INFINITY), "−∞");
        QCOMPARE(formatNumber(0x1p-24), "5.96e-08");
        QCOMPARE(formatNumber(0.50001, decimalsToTellApart(0.5, 0.50001)), "0.50001");
        QCOMPARE(formatBits(5, 8), "0000 0101");
        QCOMPARE(formatHex(15, 8), "0x0F");
    }

    void aQuarterCanBeTypedInManyWays() {
        for (const char* text : {"0.25", ".25", "0,25", "1/4", " 1 / 4 ", "25%", "2.5e-1", "+0.25",
                                 "๐.๒๕", "０．２５", "0。25", "２５％", "１／４"})
            QVERIFY2(parseNumber(text) == 0.25, text);
        QVERIFY(parseNumber("−1") == -1 && parseNumber("０ｘＦＦ") == 255 &&
                parseNumber("0b101") == 5 && parseNumber("-∞") == -INFINITY);
    }

    void whatIsNoNumberIsRefused() {
        for (const char* text : {"", ".", "1/0", "1/2/3", "0.2.5", "1,000.5", "1 2", "half", "0x",
                                 "%", "--1", "1e999"})
            QVERIFY2(!parseNumber(text), text);
    }
};

QTEST_APPLESS_MAIN(NumbersTest)
#include "tst_numbers.moc"
