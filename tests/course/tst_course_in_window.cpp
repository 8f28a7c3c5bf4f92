// Takes the whole course in the smallest window, with the controls that each step offers.
// Set FRAGSTACK_PICTURES to a folder to get a picture of each step, before and after its task.
#include "app/course/course.h"
#include "app/text/numbers.h"
#include "core/course/prediction.h"
#include "tests/support/program.h"
#include "tests/ui/driver.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

namespace {

QString numbered(const QString& name, qsizetype number) {
    return name + u'.' + QString::number(number);
}

void predict(const Driver& ui, const LessonStep& step) {
    const Values answer = rightAnswer(step);
    if (!step.prediction->isTyped())
        return ui.click(numbered("answer", static_cast<int>(answer[0])));
    for (const double number : answer)
        ui.type(formatNumber(number, 2) + u'\t');
    ui.click("checkAnswer");
}

void reorder(const Driver& ui, const Scene& scene, const QJsonArray& wanted) {
    QStringList order;
    for (const Draw& draw : scene.draws)
        order << toQString(draw.name);
    for (qsizetype to = 0; to < wanted.size(); ++to) {
        const qsizetype from = order.indexOf(wanted[to].toString());
        if (from != to)
            ui.drag(ui.reach(numbered("fragment", from)), ui.reach(numbered("fragment", to)));
        order.move(from, to);
    }
}

void paint(const Driver& ui, const Framebuffer& size, const QJsonArray& patch) {
    const auto cell = [&](int x, int y) {
        return ui.reach("view.stencil/canvas", {(x + 0.5) / size.width, (y + 0.5) / size.height});
    };
    const int top = patch[1].toInt();
    for (int x = patch[0].toInt(); x < patch[0].toInt() + patch[2].toInt(); ++x)
        ui.drag(cell(x, top), cell(x, top + patch[3].toInt() - 1));
}

void set(const Driver& ui, const QString& key, const QJsonValue& value) {
    const QString text = value.toVariant().toString();
    if (ui.shows(key + ".present"))
        ui.click(key + ".present");
    if (value.isBool()) {
        ui.click(key);
    } else if (key == u"RenderTargetWriteMask") {
        for (const QChar channel : QStringLiteral("RGBA")) {
            const QString button = key + u'.' + channel;
            if (ui.item(button).property("chosen").toBool() != text.contains(channel))
                ui.click(button);
        }
    } else if (value.isArray()) {
        for (qsizetype i = 0; i < value.toArray().size(); ++i)
            ui.enter(numbered(key, i), value[i].toVariant().toString());
    } else if (ui.shows(key + ".0")) {
        ui.enter(key + ".0", text);
    } else {
        ui.choose(key, text);
    }
}

void solve(const Driver& ui, const LessonStep& step, const QJsonObject& solution) {
    for (auto member = solution.begin(); member != solution.end(); ++member) {
        if (member->isObject())
            solve(ui, step, member->toObject());
        else if (member.key() == u"order")
            reorder(ui, step.scene, member->toArray());
        else if (member.key() == u"paint")
            paint(ui, step.scene.framebuffer, member->toArray().first().toArray());
        else
            set(ui, member.key(), *member);
    }
}

QStringList inspect(const Driver& ui, const QString& name) {
    ui.keepPicture(name);
    QStringList faults = ui.layoutFaults();
    for (QString& fault : faults)
        fault.prepend(name + ": ");
    return faults;
}

} // namespace

class TestCourseInWindow : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyTaskCanBeDone_data() {
        QTest::addColumn<int>("index");
        for (int index = 0; index < std::ssize(course()); ++index)
            QTest::addRow("%d", index + 1) << index;
    }
    void everyTaskCanBeDone() {
        QFETCH(int, index);
        const LessonFolder& folder = course()[index];
        const QJsonValue written =
            QJsonDocument::fromJson(readAll(folder.path + "/lesson.json"))["steps"];
        const Driver ui({1024, 768}, Driver::Fresh,
                        [&](App& app) { app.openLesson(toQString(folder.lesson.id)); });
        QStringList faults;
        int position = 0;
        for (const LessonStep& step : folder.lesson.steps) {
            const QString name =
                QString::asprintf("%02d-%d-%s", index + 1, position, step.id.c_str());
            faults << inspect(ui, name);
            QVERIFY2(!ui.shows("verdict"), qPrintable(name));
            if (step.prediction)
                predict(ui, step);
            if (step.goal)
                solve(ui, step, written[position]["goal"]["solution"].toObject());
            if (step.prediction || step.goal) {
                ui.settle();
                faults << inspect(ui, name + "-done");
                QVERIFY2(ui.shows("verdict"), qPrintable(name));
                QCOMPARE(ui.item("verdict").property("verdict").toInt(), Look::Passed);
            }
            ui.click("nextStep");
            ++position;
        }
        QCOMPARE(ui.text("lessonEnd"), "Lesson finished Quiz: 2 of 2 right");
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(u'\n')));
    }
};

QTEST_MAIN(TestCourseInWindow)
#include "tst_course_in_window.moc"
