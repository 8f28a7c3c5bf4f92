#include "tests/ui/driver.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class ComputerCheckTest : public QObject {
    Q_OBJECT

private slots:
    void theMenuRunsTheCheckAndItsReportCanBeCopied() {
        const Driver ui({1366, 700});
        ui.click("mainMenu");
        ui.click("menu.checkComputer");
        QTRY_VERIFY_WITH_TIMEOUT(ui.shows("copyReport"), 600'000);
        ui.redraw();
        ui.keepPicture("computer-check");
        QVERIFY(ui.text("checkSummary").startsWith("This GPU agrees with the CPU engine"));
        QCOMPARE(ui.layoutFaults(), QStringList());

        ui.click("copyReport");
        const QString report = QGuiApplication::clipboard()->text();
        QCOMPARE(report, ui.text("checkSummary") + "\n\n" + ui.text("checkDetails"));
        QVERIFY(report.contains("\nGPU: ") && report.contains(qVersion()));
    }

    void theWindowsOwnGpuWorkGoesOnAfterACancelledCheck() {
        const Driver ui;
        ui.click("mainMenu");
        ui.click("menu.checkComputer");
        QTRY_VERIFY_WITH_TIMEOUT(ui.text("checkSummary").contains(" of "), 60'000);
        ui.click("closeCheck");
        ui.enter("depth.0", "0.7");
        ui.settle();
        QCOMPARE(ui.text("agreement"), "GPU agrees");
    }
};

QTEST_MAIN(ComputerCheckTest)
#include "tst_computer_check.moc"
