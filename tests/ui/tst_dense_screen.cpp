#include "app/models/shell/image_view.h"
#include "tests/ui/driver.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

// On a screen with two pixels to the point.
class DenseScreenTest : public QObject {
    Q_OBJECT

private slots:
    void aThumbnailUsesEveryPixel() {
        const Driver ui({900, 500});
        QCOMPARE(ui.window().effectiveDevicePixelRatio(), 2.0);
        // Stripes one pixel wide would blur to grey at one pixel to the point.
        QImage stripes(64, 64, QImage::Format_RGB32);
        for (int i = 0; i < 64 * 64; ++i)
            stripes.setPixelColor(i % 64, i / 64, i % 2 ? Qt::white : Qt::black);
        ImageView view(ui.window().contentItem());
        view.setSize({32, 32});
        view.setProperty("image", stripes);
        ui.settle();
        const QImage shown = ui.window().grabWindow();
        QCOMPARE(shown.pixelColor(30, 30), QColor(Qt::black));
        QCOMPARE(shown.pixelColor(31, 30), QColor(Qt::white));
    }
};

QTEST_MAIN(DenseScreenTest)
#include "tst_dense_screen.moc"
