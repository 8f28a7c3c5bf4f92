#include "tests/ui/driver.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class LectureHallTest : public QObject {
    Q_OBJECT

private slots:
    void aClickerStepsThroughLargeNumbers_data() {
        QTest::addColumn<QSize>("screen");
        for (const QSize size : {QSize(1024, 768), QSize(1366, 768), QSize(1920, 1080)})
            QTest::addRow("%d", size.width()) << size;
    }

    void aClickerStepsThroughLargeNumbers() {
        QFETCH(QSize, screen);
        Driver ui(screen);
        ui.key(Qt::Key_F5);
        QCOMPARE(ui.window().visibility(), QWindow::FullScreen);
        ui.window().resize(screen);
        ui.settle();
        QVERIFY(!ui.shows("fragmentList") && !ui.shows("mainMenu"));
        ui.key(Qt::Key_PageUp, {}, 20);
        int numbers = 0;
        // The practice's start, three steps for each of three draws, and one for the hidden draw.
        for (int step = 0; step <= 10; ++step) {
            QCOMPARE(ui.shows("stepCard"), step > 0);
            for (const QQuickItem* number : ui.findAll("cellValue")) {
                ++numbers;
                const double size =
                    number
                        ->mapRectToScene({0, 0, 1,
                                          static_cast<double>(
                                              number->property("font").value<QFont>().pixelSize())})
                        .height();
                QVERIFY2(size >= screen.height() / 30.0,
                         qPrintable(QString("step %1 has numbers of %2").arg(step).arg(size)));
            }
            QCOMPARE(ui.layoutFaults(), QStringList());
            ui.key(Qt::Key_PageDown);
        }
        QVERIFY(numbers > 15);
        ui.key(Qt::Key_Escape);
        QVERIFY(ui.shows("fragmentList"));
    }

    void drawsThatMissShareOneRowAndCostNoSteps() {
        Driver ui;
        // Of the interface mask's eight draws, only the dashboard and the lake come to its pixel.
        ui.app().openFromGallery("interface-mask");
        ui.redraw();
        QCOMPARE(ui.text("remark"), "Draws that miss this pixel: 6");
        ui.key(Qt::Key_Home);
        for (int step = 1; ui.workbench().step() < ui.workbench().lastStep(); ++step) {
            ui.key(Qt::Key_PageDown);
            QVERIFY(ui.text("stepPosition").contains(QString::number(step + 1) + " of "));
            QVERIFY(!ui.text("stage.0").contains("not covered"));
        }
        ui.click("fragment.1");
        QVERIFY(ui.text("stage.0").contains("not covered"));
    }

    void theHistoryKeepsTheOrderOfHiddenDrawsToItself() {
        Driver ui;
        ui.click("hideResults");
        ui.click("toStart");
        const QStringList given{"f1 waiting (1, 0, 0, 0.5) 0.2", "f2 waiting (0, 1, 1, 0.5) 0.4",
                                "f3 waiting (0, 0, 1, 1) 0.6"};
        for (int row = 0; row < given.size(); ++row)
            QCOMPARE(ui.text(QString("historyRow.%1").arg(row + 2)).simplified(), given[row]);
    }

    void hiddenResultsShowNowhereUntilRevealed() {
        Driver ui;
        ui.click("hideResults");
        ui.settle();
        QVERIFY2(!ui.allText().contains("(0, 0.5, 1") && !ui.allText().contains("0.25"),
                 qPrintable(ui.allText()));
        QCOMPARE(ui.text("headline"), "What does blending f2 with the pixel give?");
        const QPoint pixel = ui.reach("view.color", {32.5 / 64, 24.5 / 48});
        QCOMPARE(ui.colorAt(pixel), QColor(Qt::blue));
        ui.key(Qt::Key_PageDown);
        QVERIFY(!ui.text("headline").endsWith(u'?') && !ui.allText().contains("(0, 0.5, 1, 1)"));

        // The buffers would give away what the write step is about to ask.
        QCOMPARE(ui.colorAt(pixel), QColor(Qt::blue));
        ui.key(Qt::Key_PageDown);
        QCOMPARE(ui.text("headline"), "What does the pixel hold after f2?");
        QCOMPARE(ui.colorAt(pixel), QColor(Qt::blue));
        ui.key(Qt::Key_PageDown);
        QVERIFY(ui.allText().contains("(0, 0.5, 1, 1)"));
        QVERIFY(ui.colorAt(pixel).green() > 120);

        ui.key(Qt::Key_PageUp, {}, 4);
        QCOMPARE(ui.text("headline"), "Does f4 pass the depth test?");
        QVERIFY(!ui.allText().contains("false") && !ui.allText().contains("not reached") &&
                !ui.allText().contains("fails"));
        QCOMPARE(ui.text("fragment.1/status"), "now");
        ui.click("forward");
        QCOMPARE(ui.text("fragment.1/status"), "depth");
    }
};

QTEST_MAIN(LectureHallTest)
#include "tst_lecture_hall.moc"
