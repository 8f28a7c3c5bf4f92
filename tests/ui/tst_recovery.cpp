#include "app/files/scene_file.h"
#include "tests/ui/driver.h"

#include <QDir>
#include <QStandardPaths>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class RecoveryTest : public QObject {
    Q_OBJECT

    static QFileInfoList recoveryFiles() {
        return QDir(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery")
            .entryInfoList({"*.json"});
    }

    /// Edits, and ends without saving or quitting properly.
    static void leaveWorkBehind() {
        const Driver ui;
        ui.enter("depth.0", "0.7");
        QTRY_COMPARE_WITH_TIMEOUT(recoveryFiles().size(), 1, 60'000);
    }

private slots:
    void workLeftBehindIsOfferedBack() {
        leaveWorkBehind();
        const Driver ui({1440, 900}, Driver::KeepStoredData);
        ui.app().files()->offerRecovery();
        ui.redraw();
        ui.click("recovery.restore");
        QCOMPARE(ui.workbench().scene().draws.at(2).depth, 0.7F);
        // It is still unsaved, and so still kept.
        QVERIFY(ui.app().files()->modified());
        QCOMPARE(recoveryFiles().size(), 1);
        ui.key(Qt::Key_N, Qt::ControlModifier);
        ui.click("unsaved.discard");
        QCOMPARE(recoveryFiles().size(), 0);
    }

    void onlyAClearNoDiscardsIt() {
        leaveWorkBehind();
        for (const bool discard : {false, true}) {
            const Driver ui({1440, 900}, Driver::KeepStoredData);
            ui.app().files()->offerRecovery();
            ui.redraw();
            if (discard)
                ui.click("recovery.discard");
            else
                ui.key(Qt::Key_Escape);
            QCOMPARE(recoveryFiles().size(), discard ? 0 : 1);
        }
    }

    void aDamagedFileHidesNoOlderOne() {
        leaveWorkBehind();
        QFile damaged(recoveryFiles().at(0).dir().filePath("damaged.json"));
        QVERIFY(damaged.open(QIODevice::WriteOnly));
        QVERIFY(damaged.setFileTime(QDateTime::currentDateTime().addSecs(60),
                                    QFile::FileModificationTime));
        const Driver ui({1440, 900}, Driver::KeepStoredData);
        ui.app().files()->offerRecovery();
        ui.redraw();
        ui.click("recovery.restore");
        QCOMPARE(ui.scene().draws.at(2).depth, 0.7F);
    }

    void twoRunningCopiesLeaveEachOtherAlone() {
        const Driver ui;
        ui.enter("depth.0", "0.7");
        QTRY_COMPARE_WITH_TIMEOUT(recoveryFiles().size(), 1, 60'000);
        Recovery secondCopy;
        QVERIFY(!secondCopy.claimOrphan());
        QVERIFY(!secondCopy.keep(Scene{}));
        QCOMPARE(recoveryFiles().size(), 2);
        secondCopy.discard();
        QCOMPARE(loadScene(recoveryFiles().at(0).filePath()).scene->draws.at(2).depth, 0.7F);
    }
};

QTEST_MAIN(RecoveryTest)
#include "tst_recovery.moc"
