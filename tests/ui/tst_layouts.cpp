#include "tests/ui/driver.h"

#include <QQmlComponent>
#include <QQmlEngine>
#include <QQuickItem>
#include <QTest>

#include <memory>

using namespace fragstack::test;

class LayoutsTest : public QObject {
    Q_OBJECT

private slots:
    void aLayoutForgetsARowBeforeTheRowIsDeleted() {
        const Driver ui;
        QQmlComponent component(qmlEngine(&ui.window()));
        component.setData("import QtQuick; import QtQuick.Layouts; import Fragstack\n"
                          "ColumnLayout {\n"
                          "    property alias rows: rows.model\n"
                          "    spacing: 0\n"
                          "    Repeat { id: rows; model: 30; Item { implicitHeight: 10 } }\n"
                          "}",
                          {});
        const std::unique_ptr<QObject> made(component.create());
        auto* layout = qobject_cast<QQuickItem*>(made.get());
        QVERIFY2(layout, qPrintable(component.errorString()));
        QCOMPARE(layout->implicitHeight(), 300);

        // It is in no window, so no frame polishes it.
        layout->setProperty("rows", 2);
        QCoreApplication::sendPostedEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        layout->setWidth(200);
        QCOMPARE(layout->implicitHeight(), 20);
    }
};

QTEST_MAIN(LayoutsTest)
#include "tst_layouts.moc"
