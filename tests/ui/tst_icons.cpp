#include "app/window/icon_provider.h"
#include "app/window/svg_path.h"

#include <QTest>

using namespace fragstack;

class IconsTest : public QObject {
    Q_OBJECT

private slots:
    void pathsLieWherePaperSays_data() {
        QTest::addColumn<QString>("data");
        QTest::addColumn<QRectF>("bounds");
        QTest::newRow("numbers without gaps") << "M5 3.5l7 4.5-7 4.5z" << QRectF(5, 3.5, 7, 9);
        QTest::newRow("lines after a move") << "m1 1 2 0 .5.5" << QRectF(1, 1, 2.5, 0.5);
        QTest::newRow("along the axes") << "M2 3h12v8H4V1" << QRectF(2, 1, 12, 10);
        QTest::newRow("after a close") << "M2 2h1v1zm1 1h4" << QRectF(2, 2, 5, 1);
        QTest::newRow("a curve") << "M0 0c0 4 4 4 4 0" << QRectF(0, 0, 4, 3);
        QTest::newRow("a whole circle") << "M8 2a6 6 0 1 0 .01 0z" << QRectF(2, 2, 12, 12);
        QTest::newRow("clockwise") << "M9 6a3 3 0 0 1 0 6" << QRectF(9, 6, 3, 6);
        QTest::newRow("anticlockwise") << "M9 6a3 3 0 0 0 0 6" << QRectF(6, 6, 3, 6);
        QTest::newRow("a quarter") << "M0 0A4 4 0 0 1 4 4" << QRectF(0, 0, 4, 4);
    }
    void pathsLieWherePaperSays() {
        QFETCH(QString, data);
        QFETCH(QRectF, bounds);
        const QRectF found = svgPath(data).boundingRect();
        QVERIFY2((found.topLeft() - bounds.topLeft()).manhattanLength() < 0.03 &&
                     (found.bottomRight() - bounds.bottomRight()).manhattanLength() < 0.03,
                 QTest::toString(found));
    }

    void anIconIsDrawnInItsColourAtItsSize() {
        QSize size;
        const QImage plus = IconProvider().requestImage("plus/ff0000", &size, {32, 32});
        QCOMPARE(size, QSize(32, 32));
        QCOMPARE(plus.pixelColor(16, 8), QColor(Qt::red));
        QCOMPARE(plus.pixelColor(8, 8).alpha(), 0);
    }

    void theLogoHasItsPanes() {
        const QImage logo = logoImage(64);
        QCOMPARE(logo.pixelColor(0, 0).alpha(), 0);
        QCOMPARE(logo.pixelColor(6, 32), QColor(0x1A, 0x20, 0x33));
        QCOMPARE(logo.pixelColor(46, 32), QColor(0x5B, 0x66, 0xFF));
    }
};

QTEST_MAIN(IconsTest)
#include "tst_icons.moc"
