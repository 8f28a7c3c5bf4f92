#include "app/course/course.h"
#include "tests/ui/driver.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

namespace {

constexpr QSize kProjector(1366, 768);

void fillTheScreen(const Driver& ui) {
    ui.window().resize(kProjector);
    ui.settle();
}

void presentLesson(App& app, const QString& id) {
    app.preferences()->setMotion(false);
    app.openLesson(id);
    app.setPresenting(true);
}

/// What the hall can read after one click.
struct Wall {
    QString title, headline, stored, text;

    bool operator==(const Wall&) const = default;
};

Wall wallOf(const Driver& ui) {
    ui.redraw();
    QString text = ui.allText();
    // The GPU's verdict comes when it comes.
    if (ui.shows("agreement"))
        text.remove(ui.text("agreement"));
    return {ui.text("slideTitle"), ui.shows("headline") ? ui.text("headline") : QString(),
            ui.shows("pixelNumbers") ? ui.text("pixelNumbers") : QString(), text.simplified()};
}

QList<Wall> clickToTheEnd(const Driver& ui) {
    QList<Wall> walls{wallOf(ui)};
    while (ui.text("slidePosition") != u"End" && walls.size() < 1000) {
        ui.key(Qt::Key_PageDown);
        walls << wallOf(ui);
    }
    return walls;
}

qsizetype firstWith(const QList<Wall>& walls, const QString& title, const QString& part) {
    const auto found = std::ranges::find_if(
        walls, [&](const Wall& wall) { return wall.title == title && wall.text.contains(part); });
    return found == walls.end() ? -1 : found - walls.begin();
}

} // namespace

class PresenterTest : public QObject {
    Q_OBJECT

private slots:
    void theWholeLectureNeverShowsAnAnswerBeforeItsQuestion() {
        const Driver ui(kProjector, Driver::Fresh, [](App& app) { presentLesson(app, "lecture"); });
        fillTheScreen(ui);
        ui.key(Qt::Key_H);
        const QList<Wall> walls = clickToTheEnd(ui);
        QStringList titles;
        for (const Wall& wall : walls)
            titles << wall.title;
        titles.removeDuplicates();
        QCOMPARE(titles.size(), 13);

        // A question leaves the pixel as it was, and the next click answers it.
        int questions = 0;
        for (qsizetype i = 1; i + 1 < walls.size(); ++i) {
            QVERIFY(!walls[i].stored.isEmpty());
            if (!walls[i].headline.endsWith(u'?'))
                continue;
            ++questions;
            QCOMPARE(walls[i].stored, walls[i - 1].stored);
            QVERIFY(!walls[i + 1].headline.isEmpty() && !walls[i + 1].headline.endsWith(u'?'));
        }
        QVERIFY(questions > 40);

        const QString order = "Practice: four fragments";
        const QString colour = "Practice: the final colour";
        const struct {
            QString title, question, answer;
        } asked[] = {
            {"Depth: near triangle first", "Does red triangle pass the depth test?", "false"},
            {"Depth: near triangle first", "Will the picture change?", "both orders end alike"},
            {"Stencil mask", "Where will the picture be drawn?", "Only where"},
            {"The boundary moves", "Which draw shows", "the old scene stops"},
            {"Order matters", "What does blending blue", "Blue over red is"},
            {"The other order", "Which colour does the pixel hold?", "The answer is"},
            {order, "In which order", "f3, f4, f2, f1"},
            {colour, "What does the pixel hold after f2?", "(0, 0.5, 1, 1)"},
            {colour, "What does the pixel hold after f1?", "(0.5, 0.25, 0.5"},
        };
        for (const auto& [title, question, answer] : asked) {
            const qsizetype askedAt = firstWith(walls, title, question);
            QVERIFY2(askedAt >= 0 && firstWith(walls, title, answer) > askedAt, qPrintable(answer));
        }
        QCOMPARE(firstWith(walls, order, "0.25"), -1);
        const QString given = walls[firstWith(walls, order, "In which order")].text;
        for (const char* part :
             {"f1 f2 f3 f4", "(1, 0, 0, 0.5) Depth 0.2", "(0, 1, 1, 0.5) Depth 0.4",
              "(0, 0, 1, 1) Depth 0.6", "(1, 0, 1, 0.5) Depth 0.8"})
            QVERIFY2(given.contains(part), qPrintable(given));

        for (qsizetype i = walls.size() - 2; i >= 0; --i) {
            ui.key(Qt::Key_PageUp);
            const Wall wall = wallOf(ui);
            QCOMPARE(wall.title + wall.headline + wall.stored,
                     walls[i].title + walls[i].headline + walls[i].stored);
        }
    }

    void everyLessonCanBePresented() {
        const Driver ui(kProjector);
        for (const LessonFolder& folder : course()) {
            presentLesson(ui.app(), toQString(folder.lesson.id));
            fillTheScreen(ui);
            QStringList titles;
            for (const Wall& wall : clickToTheEnd(ui))
                titles << wall.title;
            titles.erase(std::unique(titles.begin(), titles.end()), titles.end());
            QCOMPARE(titles.size(), std::ssize(folder.lesson.steps));
        }
    }

    void keysSkipDrawsAndExamples() {
        const Driver ui(kProjector);
        ui.key(Qt::Key_4, Qt::ControlModifier);
        ui.click("giveLecture");
        fillTheScreen(ui);
        ui.key(Qt::Key_D, {}, 2);
        QVERIFY(ui.text("headline").contains("blue triangle"));
        ui.key(Qt::Key_D, Qt::ShiftModifier);
        QVERIFY(ui.text("headline").contains("red triangle"));
        ui.key(Qt::Key_N);
        QCOMPARE(ui.text("slideTitle"), "Depth: near triangle first");

        ui.key(Qt::Key_B);
        QCOMPARE(ui.colorAt({300, 300}), QColor(Qt::black));
        ui.key(Qt::Key_PageDown);
        QVERIFY(!ui.shows("blank") && ui.shows("slideText"));

        ui.key(Qt::Key_Escape);
        QVERIFY(ui.shows("galleryPage"));
        ui.key(Qt::Key_F5);
        QCOMPARE(ui.text("slideTitle"), "Depth: near triangle first");
    }

    void nothingInterrupts() {
        const Driver ui(kProjector);
        ui.workbench().retitle("Mine");
        ui.click("sceneSettings");
        ui.key(Qt::Key_Tab);
        ui.key(Qt::Key_F5);
        fillTheScreen(ui);
        const QString before = ui.text("headline");
        Q_EMIT ui.app().failed("Trouble", "Details");
        for (const Qt::Key key : {Qt::Key_N, Qt::Key_O, Qt::Key_E, Qt::Key_Comma})
            ui.key(key, Qt::ControlModifier);
        ui.key(Qt::Key_Space);
        QVERIFY(ui.text("headline") != before);
        ui.key(Qt::Key_N);
        QVERIFY(ui.text("slideTitle") != u"Mine");
        QVERIFY(!ui.shows("failure") && !ui.shows("unsaved.save"));

        ui.key(Qt::Key_Escape);
        QCOMPARE(ui.text("failure"), "Details");
        QCOMPARE(ui.workbench().title(), "Mine");
    }

    void whatIfShowsBothResultsAndIsDropped() {
        const Driver ui(kProjector);
        // The practice: f4 at 0.8 fails LESS against f3's 0.6.
        ui.workbench().goTo(1, StepKind::DepthTest);
        ui.key(Qt::Key_F5);
        fillTheScreen(ui);
        ui.key(Qt::Key_W);
        QVERIFY(ui.text("whatIf.option.4").contains("GREATER"));
        ui.key(Qt::Key_5);
        QVERIFY(ui.text("stepTable").contains("true"));
        QVERIFY(ui.text("before/pixelNumbers").contains("(0, 0, 1, 1) Depth 0.6"));
        QVERIFY(ui.text("after/pixelNumbers").contains("(0.5, 0, 1, 1) Depth 0.8"));
        QCOMPARE(ui.layoutFaults().join("; "), QString());

        // Nothing is farther than the cleared 1, so no draw passes.
        ui.key(Qt::Key_A);
        QVERIFY(ui.text("after/pixelNumbers").contains("(0, 0, 0, 1) Depth 1"));

        ui.key(Qt::Key_PageDown);
        QVERIFY(!ui.shows("whatIfPanel") && ui.text("headline").contains("f2"));
        QVERIFY(ui.text("pixelNumbers").contains("(0, 0, 1, 1) Depth 0.6"));
        QVERIFY(!ui.workbench().canUndo());
    }

    void withResultsHiddenAWhatIfIsAQuestion() {
        const Driver ui(kProjector);
        ui.workbench().goTo(1, StepKind::DepthTest);
        ui.key(Qt::Key_F5);
        fillTheScreen(ui);
        for (const Qt::Key key : {Qt::Key_H, Qt::Key_PageDown, Qt::Key_W, Qt::Key_5})
            ui.key(key);
        QCOMPARE(ui.text("headline"), "Does f4 pass the depth test?");
        QVERIFY(!ui.allText().contains("(0.5, 0, 1, 1)"));
        ui.key(Qt::Key_PageDown);
        QVERIFY(ui.text("after/pixelNumbers").contains("(0.5, 0, 1, 1)"));
    }

    void theLectureAndTheGalleryAreFoundByKeys() {
        const Driver ui(kProjector);
        ui.key(Qt::Key_L, Qt::ControlModifier);
        QCOMPARE(ui.text("slideTitle"), "Depth: far triangle first");
        ui.key(Qt::Key_Escape);
        ui.key(Qt::Key_4, Qt::ControlModifier);
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Right, Qt::Key_Return, Qt::Key_F5})
            ui.key(key);
        QCOMPARE(ui.text("slidePosition"), "2 / 23");
    }

    void theFragmentStopsWhereItIsRejected() {
        const Driver ui(kProjector);
        ui.workbench().goTo(0, StepKind::Write);
        ui.key(Qt::Key_F5);
        fillTheScreen(ui);
        const auto isOver = [&](const QString& stage) {
            const QQuickItem& token = ui.item("travellingFragment");
            const double x = token.mapToItem(&ui.item(stage), {token.width() / 2, 0}).x();
            return x > 0 && x < ui.item(stage).width();
        };
        QTRY_VERIFY(isOver("stage.4"));
        ui.key(Qt::Key_PageDown);
        QTRY_VERIFY(isOver("stage.2"));

        ui.key(Qt::Key_M);
        QVERIFY(!ui.app().preferences()->motion());
        ui.key(Qt::Key_PageDown, {}, 2);
        QVERIFY(isOver("stage.3") && !ui.shows("flowingSwatch"));
    }
};

QTEST_MAIN(PresenterTest)
#include "tst_presenter.moc"
