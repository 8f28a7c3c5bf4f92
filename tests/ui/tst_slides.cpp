#include "tests/ui/driver.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class SlidesTest : public QObject {
    Q_OBJECT

private slots:
    // The practice has 15 steps: the start, 4 for each of three draws, and 2 for the hidden one.
    void allStepsBecomeNumberedPictures_data() {
        QTest::addColumn<QString>("button");
        for (const char* button : {"stepPicture", "framePicture", "historyPicture", "sidePicture"})
            QTest::newRow(button) << button;
    }

    void allStepsBecomeNumberedPictures() {
        QFETCH(QString, button);
        const QTemporaryDir folder;
        const Driver ui;
        const int step = ui.workbench().step();
        QFile mine(folder.filePath("steps-03.png"));
        QVERIFY(mine.open(QIODevice::WriteOnly));
        ui.click(button);
        ui.click("allStepsPng");
        ui.pickFile(folder.filePath("steps"));
        QTRY_VERIFY_WITH_TIMEOUT(ui.shows("notice"), 120'000);
        QCOMPARE(ui.text("notice"), "Saved as steps (2)-01.png to steps (2)-15.png");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 16);
        QCOMPARE(mine.size(), 0);
        const QImage first(folder.filePath("steps (2)-01.png"));
        QVERIFY(first.width() > 600);
        QVERIFY(first != QImage(folder.filePath("steps (2)-15.png")));
        QCOMPARE(ui.workbench().step(), step);
    }

    void aPictureNeverTakesAnotherFormatsName() {
        const QTemporaryDir folder;
        const Driver ui;
        ui.click("sidePicture");
        ui.click("savePicture");
        ui.pickFile(folder.filePath("figure.svg"));
        QTRY_VERIFY_WITH_TIMEOUT(ui.shows("notice"), 120'000);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList("figure.svg.png"));
    }

    void allStepsBecomeOnePdf() {
        const QTemporaryDir folder;
        const Driver ui;
        ui.click("sidePicture");
        ui.click("allStepsPdf");
        ui.pickFile(folder.filePath("steps"));
        QTRY_VERIFY_WITH_TIMEOUT(ui.shows("notice"), 120'000);
        QProcess reader;
        reader.start("pdfinfo", {folder.filePath("steps.pdf")});
        QVERIFY(reader.waitForFinished());
        QVERIFY(reader.readAll().simplified().contains("Pages: 15 "));
    }
};

QTEST_MAIN(SlidesTest)
#include "tst_slides.moc"
