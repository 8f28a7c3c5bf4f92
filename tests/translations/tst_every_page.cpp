// Visits every page and dialog, and fails on text that is cut, overlaps, lacks glyphs or shows
// Markdown marks. Set FRAGSTACK_PICTURES to a folder to get a picture of each stop.
#include "app/course/course.h"
#include "app/text/language.h"
#include "tests/ui/driver.h"

#include <QRegularExpression>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

namespace {

class Tour {
public:
    Tour(QSize size, const QString& language, bool dark)
        : m_size(size), m_language(language), m_ui(size, Driver::Fresh, [&](App& app) {
              app.preferences()->chooseLanguage(language);
              app.preferences()->setDark(dark);
              app.setProperty("plainStart", true);
          }) {}

    QStringList run() {
        look("welcome");
        m_ui.click("welcome.close");
        workbench();
        dialogs();
        frames();
        lessons();
        practice();
        presenting();
        m_faults.removeDuplicates();
        return m_faults;
    }

private:
    void look(const QString& stop) {
        // AND is an operation's name, and a term's English follows it in brackets on purpose.
        static const QRegularExpression english(R"(\b((?i:the|of|is|with|this)|and)\b)");
        static const QRegularExpression gloss("[(（][a-z -]+[)）]");
        m_ui.redraw();
        for (const QString& fault : m_ui.layoutFaults())
            m_faults << stop + ": " + fault;
        if (const QString text = m_ui.allText().remove(gloss);
            m_language != u"en" && text.contains(english))
            m_faults << stop + ": English in “" +
                            text.mid(std::max<qsizetype>(text.indexOf(english) - 20, 0), 60) + "”";
        m_ui.keepPicture(QTest::currentDataTag() + (u'-' + stop));
    }

    void lookInside(const QString& button) {
        m_ui.click(button);
        look(button);
        m_ui.key(Qt::Key_Escape);
    }

    void workbench() {
        look("workbench");
        for (const int step : {0, 1, 6, 14}) {
            m_ui.workbench().goToStep(step);
            look(QString("step%1").arg(step));
        }
        for (const char* tab : {"tab.depth", "tab.stencil", "tab.more", "tab.code", "tab.blend"}) {
            m_ui.click(tab);
            look(tab);
        }
    }

    void dialogs() {
        for (const char* button : {"contactSheet", "sort", "fragmentMenu", "stateMenu",
                                   "sceneSettings", "language", "mainMenu", "agreement"})
            lookInside(button);
        for (const char* entry : {"menu.export", "menu.preferences", "menu.shortcuts"}) {
            m_ui.click("mainMenu");
            lookInside(entry);
        }
    }

    void frames() {
        m_ui.click("page.gallery");
        look("gallery");
        for (const char* scene : {"interface-mask", "foliage-coverage"}) {
            m_ui.app().openFromGallery(scene);
            m_ui.settle();
            look(scene);
            m_ui.click("largeFrame");
            look(scene + QString("-pixel"));
        }
        m_ui.app().openFromGallery("blue-over-red");
        m_ui.key(Qt::Key_F, Qt::ControlModifier);
        m_ui.click("compare");
        m_ui.click("compare.partner");
        look("compare");
    }

    void lessons() {
        m_ui.click("page.lessons");
        look("lessons");
        lookInside("glossary");
        for (std::size_t lesson = 0; lesson < course().size(); ++lesson) {
            m_ui.app().openLesson(QString::number(lesson + 1));
            m_ui.redraw();
            for (int step = 0; step < std::ssize(course()[lesson].lesson.steps); ++step) {
                m_ui.click(QString("lessonStep.%1").arg(step));
                look(QString("lesson%1.%2").arg(lesson + 1).arg(step));
            }
        }
    }

    void practice() {
        m_ui.click("page.practice");
        for (int question = 0; question < 8; ++question) {
            look(QString("question%1").arg(question));
            m_ui.click("giveUp");
            look(QString("answer%1").arg(question));
            m_ui.click("advance");
        }
        if (m_ui.shows("showTopics"))
            lookInside("showTopics");
    }

    void presenting() {
        m_ui.app().openFromGallery("practice");
        m_ui.workbench().goTo(2, StepKind::Blend);
        m_ui.key(Qt::Key_F5);
        m_ui.window().resize(m_size);
        m_ui.settle();
        look("presenting");
        m_ui.click("hideResults");
        look("hidden");
        for (const auto& [key, stop] : {std::pair{Qt::Key_W, "whatIf"}, {Qt::Key_F1, "keys"}}) {
            m_ui.key(key);
            look(stop);
            m_ui.key(Qt::Key_Escape);
        }

        m_ui.app().openLesson("lecture");
        m_ui.key(Qt::Key_F5);
        m_ui.window().resize(m_size);
        m_ui.settle();
        for (std::size_t step = 0; step < lecture()->lesson.steps.size(); ++step) {
            look(QString("lecture%1").arg(step));
            m_ui.key(Qt::Key_N);
        }
    }

    QSize m_size;
    QString m_language;
    Driver m_ui;
    QStringList m_faults;
};

} // namespace

class EveryPageTest : public QObject {
    Q_OBJECT

private slots:
    void allTextFits_data() {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<QString>("language");
        QTest::addColumn<bool>("dark");
        for (const QString& language : languageCodes())
            QTest::newRow(qPrintable(language)) << QSize(1024, 768) << language << false;
        QTest::newRow("laptop") << QSize(1366, 768) << "en" << true;
        QTest::newRow("hall") << QSize(1920, 1080) << "en" << false;
    }

    void allTextFits() {
        QFETCH(QSize, size);
        QFETCH(QString, language);
        QFETCH(bool, dark);
        const QStringList faults = Tour(size, language, dark).run();
        for (const QString& fault : faults)
            qInfo().noquote() << fault;
        QCOMPARE(faults.size(), 0);
    }
};

QTEST_MAIN(EveryPageTest)
#include "tst_every_page.moc"
