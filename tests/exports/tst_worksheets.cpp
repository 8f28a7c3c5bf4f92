#include "app/exports/export_job.h"
#include "app/quiz/answers.h"
#include "app/quiz/prompt.h"
#include "core/quiz/generator.h"
#include "tests/codegen/awkward_scene.h"
#include "tests/exports/own_question.h"
#include "tests/support/program.h"

#include <QDir>
#include <QImage>
#include <QProcess>
#include <QTest>

using namespace fragstack;
using namespace fragstack::quiz;
using namespace fragstack::test;

namespace {

QString poppler(const QString& tool, const QByteArray& pdf, const QStringList& options = {}) {
    const Scratch folder;
    QProcess process;
    process.start(tool, QStringList{folder.write("in.pdf", pdf)} + options);
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        throw std::runtime_error(tool.toStdString() + " is missing, or could not read the PDF");
    return QString::fromUtf8(process.readAllStandardOutput());
}

/// Without its spaces, since lines may break anywhere.
QString squeezed(const QString& text) {
    return text.simplified().remove(u' ');
}

/// Each page's text, in the order in which it was drawn.
QStringList pagesOf(const QByteArray& pdf) {
    QStringList pages = poppler("pdftotext", pdf, {"-raw", "-"}).split(u'\f', Qt::SkipEmptyParts);
    std::ranges::transform(pages, pages.begin(), squeezed);
    return pages;
}

ExportContents made(const ExportRequest& request) {
    return makeExport(request).value_or(ExportContents{});
}

} // namespace

class WorksheetsTest : public QObject {
    Q_OBJECT

private slots:
    void variantsAskTheSameThingsWithOtherNumbers() {
        const ExportRequest request{.topics = {Topic::Stencil, Topic::Alpha, Topic::Depth},
                                    .level = 2,
                                    .count = 8,
                                    .variants = 3,
                                    .ownQuestion = practiceQuestion("mine")};
        const Variants variants = makeVariants(request);
        QVERIFY(variants == makeVariants(request));
        QCOMPARE(variants.size(), 3U);
        for (const std::vector<Question>& variant : variants) {
            QCOMPARE(variant.size(), 8U);
            QVERIFY(variant.back() == request.ownQuestion);
            for (int i = 0; i < 7; ++i) {
                QCOMPARE(variant[i].topic, request.topics[i % 3]);
                QCOMPARE(variant[i].kind, variants[0][i].kind);
                QCOMPARE(variant[i].code.value_or(Code{}).level, 2);
                QCOMPARE(variant[i].scene == variants[0][i].scene, &variant == variants.data());
            }
        }
    }

    void everyQuestionIsWholeOnOnePageAndOnlyTheKeyHasAnswers() {
        for (const Paper paper : {Paper::A4, Paper::Letter}) {
            const ExportRequest request{
                .count = 30, .seed = paper == Paper::A4 ? 1U : 2U, .paper = paper};
            const ExportContents contents = made(request);
            for (const QByteArray& pdf : {contents.questions, contents.answerKey})
                QVERIFY(poppler("pdfinfo", pdf).contains(paper == Paper::A4 ? "(A4)" : "(letter)"));
            const QStringList pages = pagesOf(contents.questions);
            const QString key = pagesOf(contents.answerKey).join(QString());
            const Variants variants = makeVariants(request);
            qsizetype page = 0;
            qsizetype at = 0;
            for (int i = 0; i < request.count; ++i) {
                const Question& question = variants[0][i];
                const QString heading = squeezed(questionName(i));
                if (pages[page].indexOf(heading, at) < 0) {
                    QVERIFY(++page < pages.size());
                    at = 0;
                }
                at = pages[page].indexOf(heading, at);
                Prompt prompt = promptFor(question);
                prompt.given.removeLast();
                for (const QString& line : plainText(prompt).split(u'\n')) {
                    for (const QString& cell : line.split(" | ")) {
                        QVERIFY2(at >= 0 && pages[page].indexOf(squeezed(cell), at) >= 0,
                                 qPrintable(heading + ": " + cell));
                    }
                }
                const QString code = toQString(toText(question.code.value_or(Code{})));
                QVERIFY(!pages[page].contains(code) && key.contains(code));
                QVERIFY(question.onGrid() ||
                        key.contains(squeezed(answerText(question, question.solution))));
                QVERIFY(
                    key.contains(squeezed(workedSteps(question).constLast().explanation.headline)));
            }
            QCOMPARE(page, pages.size() - 1);
        }
    }

    void eachVariantStartsOnItsOwnPage() {
        const QStringList pages = pagesOf(made({.count = 1, .variants = 3}).questions);
        QCOMPARE(pages.size(), 3);
        QVERIFY(pages[2].contains("VariantC") && pages[2].contains("Page1") &&
                !pages[2].contains("VariantB"));
    }

    void thePracticesKeyHasTheLecturesNumbers() {
        const ExportContents contents = made({.count = 1, .ownQuestion = practiceQuestion("f1")});
        QVERIFY(pagesOf(contents.answerKey).at(0).contains("(0.5,0.25,0.5)"));
        QVERIFY(!pagesOf(contents.questions).at(0).contains("(0.5,0.25,0.5)"));
    }

    void namesAndTitlesStayText() {
        for (const std::string& text : {awkwardTexts()[0], awkwardTexts()[1], awkwardTexts()[2]}) {
            const QString name = squeezed(toQString(text));
            const ExportContents contents =
                made({.count = 1, .ownQuestion = practiceQuestion(text), .title = toQString(text)});
            // The footer, the title, the question's heading, and the fragment.
            QCOMPARE(pagesOf(contents.questions).at(0).count(name), 4);
            QVERIFY(pagesOf(contents.answerKey).join(QString()).count(name) >= 4);
        }
    }

    void charactersThatShareAGlyphAreCopiedAsWritten() {
        // Noto draws each of these Han characters with a radical's glyph, and Inter 4 ” with ˮ's.
        const QString title = QString::fromUtf8("“一片颜色”页目行");
        const ExportContents contents = made({.count = 1, .title = title});
        QCOMPARE(pagesOf(contents.questions).at(0).count(title), 2);
    }

    void thaiMarksAreShapedInAnEnglishWorksheet() {
        // Unshaped, the tone mark would lie on the vowel, and the line would be no taller for it.
        const auto topOfTitle = [](const char* title) {
            const Scratch folder;
            poppler("pdftoppm", made({.count = 1, .title = title}).questions,
                    {"-r", "200", "-H", "300", "-mono", "-singlefile", folder.filePath("page")});
            const QImage page(folder.filePath("page.pbm"));
            for (int i = 0; i < page.width() * page.height(); ++i) {
                if (page.pixelColor(i % page.width(), i / page.width()) == Qt::black)
                    return i / page.width();
            }
            return page.height();
        };
        QVERIFY(topOfTitle("ที่") < topOfTitle("ที") - 5);
    }

    void aQuestionTallerThanAPageShrinksToFit() {
        Question question = practiceQuestion("tall");
        for (Draw& draw : question.scene.draws)
            draw.name = QString("long name ").repeated(200).toStdString();
        const QStringList pages = pagesOf(made({.count = 1, .ownQuestion = question}).questions);
        QVERIFY(pages.last().contains("Question1") && pages.last().contains("Whatcolourdoes"));
    }

    void progressRisesToOneUnlessCancelled() {
        for (const ExportFormat format :
             {ExportFormat::Pdf, ExportFormat::Moodle, ExportFormat::Gift}) {
            const ExportRequest request{.format = format, .count = 3, .variants = 2};
            QList<double> shares;
            QVERIFY(makeExport(request, nullptr, [&](double share) { shares << share; }));
            QVERIFY(shares.size() >= 6 && std::ranges::is_sorted(shares) && shares.last() == 1);

            CancelFlag cancel = false;
            double last = 0;
            QVERIFY(!makeExport(request, &cancel,
                                [&](double share) { cancel = (last = share) > 0.5; }));
            QVERIFY(last < 0.7);
        }
    }

    void aKeyThatCannotBeSavedLeavesTheOldWorksheet() {
        const Scratch folder;
        const QString path = folder.write("week.pdf", "old");
        QVERIFY(QDir(folder.path()).mkdir("week-answers.pdf"));
        QVERIFY(saveExport({"new", "key"}, path).value_or(QString()).contains("week-answers.pdf"));
        QCOMPARE(readAll(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"week.pdf"});

        QVERIFY(QDir(folder.path()).rmdir("week-answers.pdf"));
        QVERIFY(!saveExport({"new", "key"}, path));
        QCOMPARE(readAll(path) + readAll(folder.filePath("week-answers.pdf")), "newkey");
    }
};

QTEST_MAIN(WorksheetsTest)
#include "tst_worksheets.moc"
