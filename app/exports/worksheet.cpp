#include "app/exports/worksheet.h"

#include "app/exports/context.h"
#include "app/exports/html.h"
#include "app/exports/page_layout.h"
#include "app/quiz/names.h"
#include "app/quiz/slip_text.h"
#include "app/quiz/state_tables.h"

namespace fragstack {
namespace {

using namespace quiz;
using html::escape;

QString quiet(const QString& text) {
    return R"(<p class="quiet">)" + escape(text) + "</p>";
}

/// The parts that are not empty, with dots between them.
QString dotted(QStringList parts) {
    parts.removeAll(QString());
    return parts.join(u" · ");
}

QString variantOrNothing(const Variants& variants, int index) {
    return variants.size() > 1 ? variantName(index) : QString();
}

Piece titlePiece(const ExportRequest& request, const QString& subtitle) {
    constexpr qsizetype kLongest = 200;
    return {"<h1>" + escape(titleOf(request).left(kLongest)) + "</h1>" +
            (subtitle.isEmpty() ? subtitle : R"(<p class="name">)" + escape(subtitle) + "</p>")};
}

Piece questionHeading(int position, const QString& detail) {
    return {R"(<p><span class="name">)" + escape(questionName(position)) +
            R"(</span> &nbsp; <span class="quiet">)" + escape(detail) + "</span></p>"};
}

QString boxesToFill(const Question& question) {
    const QString room = QString("&nbsp;").repeated(question.onGrid() ? 5 : 11);
    return html::table(html::answerForm(question), [&](const Cell& cell) {
        return cell.role == Look::Result ? R"(<span style="font-size:19px">)" + room + "</span>"
                                         : escape(cell.text);
    });
}

/// A row of boxes to tick for each fragment or each setting.
QString boxesToTick(const Question& question, const Wording& wording) {
    QString rows;
    const auto addRow = [&](const QString& name, const QStringList& options) {
        rows += R"(<tr><td style="padding:2px 12px 2px 0"><nobr><b>)" + escape(name) +
                R"(</b></nobr></td><td style="padding:2px 0">)";
        for (const QString& option : options)
            rows += "○&nbsp;" + escape(option).replace(u' ', "&nbsp;") + " &nbsp;&nbsp; ";
        rows += "</td></tr>";
    };
    QStringList fates;
    for (const Outcome fate : question.fates)
        fates << fateName(fate);
    for (int draw = 0; question.kind == Kind::Survivors && draw < question.scene.drawCount();
         ++draw)
        addRow(drawName(question.scene, draw), fates);
    const Answer start = startingAnswer(question);
    for (std::size_t i = 0; i < question.blanks.size(); ++i) {
        QStringList options = optionTexts(question, question.blanks[i], wording);
        if (question.kind == Kind::Mend)
            options.removeAt(start.picks[i]);
        addRow(blankName(question, question.blanks[i]), options);
    }
    return quiet(question.kind == Kind::Mend ? Exports::tr("Mark one change only.")
                                             : Exports::tr("Mark one in each row.")) +
           R"(<table cellspacing="0">)" + rows + "</table>";
}

QList<Piece> questionPieces(const Question& question, int position, const QString& sharedRules,
                            const Wording& wording) {
    QList<Piece> pieces{questionHeading(position, question.code ? topicName(question.topic)
                                                                : questionTitle(question))};
    const Prompt prompt = promptFor(question, wording);
    for (const PromptBlock& block : prompt.given) {
        if (block.text != sharedRules)
            pieces << Piece{html::block(block), true};
    }
    const bool ticks = !question.takesNumbers() && question.kind != Kind::Order;
    const QString format = answerFormat(question);
    pieces << Piece{"<p><b>" + escape(prompt.task.text) + "</b></p>" +
                        html::table(prompt.task.table) +
                        (format.isEmpty() ? format : quiet(format)) +
                        (ticks ? boxesToTick(question, wording) : boxesToFill(question)),
                    !ticks};
    return pieces;
}

/// An order or a state is right if it gives the result, and often several do.
QString otherRightAnswers(const Question& question, const Wording& wording) {
    constexpr qsizetype kMostListed = 8;
    QStringList others;
    for (const Answer& answer :
         question.hasGoal() ? candidateAnswers(question) : std::vector<Answer>()) {
        if (answer != question.solution && grade(question, answer).right)
            others << answerText(question, answer, wording);
    }
    if (others.isEmpty())
        return {};
    const QString list = others.mid(0, kMostListed).join(u"  |  ");
    //: %1 is a list of answers.
    return html::paragraph(others.size() <= kMostListed
                               ? Exports::tr("Also right: %1").arg(list)
                               //: %1 is how many other right answers there are, and %2 lists some.
                               : Exports::tr("Also right (%1 in all): %2")
                                     .arg(QString::number(others.size()), list + "  |  …"));
}

QString answerOf(const Question& question, const Wording& wording) {
    const QString answer = html::answer(question, question.solution, wording);
    return (question.kind == Kind::Grid ? answer : "<p><b>" + answer + "</b></p>") +
           otherRightAnswers(question, wording);
}

QList<Piece> solutionPieces(const Question& question, int position, const QString& answer,
                            const Wording& wording) {
    QList<Piece> pieces{questionHeading(position, questionTitle(question)), {answer}};
    int index = 0;
    for (const WorkedStep& step : workedSteps(question, wording))
        pieces << Piece{html::step(index++, step), true};
    if (question.mistakes.empty())
        return pieces;
    QList<CellRow> mistakes{{heading(Exports::tr("A likely wrong answer")),
                             heading(Exports::tr("The rule to revisit"))}};
    for (const Mistake& mistake : question.mistakes)
        mistakes << CellRow{{answerText(question, mistake.answer, wording)},
                            //: %1 is a rule, and %2 a lesson's number.
                            {Exports::tr("%1 (lesson %2)")
                                 .arg(misconceptionTitle(misconceptionOf(mistake.slip), wording),
                                      QString::number(lessonOf(mistake.slip)))}};
    return pieces << Piece{html::table(mistakes)};
}

} // namespace

QByteArray worksheetPdf(const ExportRequest& request, const Variants& variants, const Tick& tick) {
    const Wording wording{request.wording.vocabulary};
    // Every prompt ends with the same ground rules, which a sheet states once.
    const QString rules = promptFor(variants[0][0], wording).given.constLast().text;
    const QString line(26, u'_');
    //: Blanks at the top of a worksheet. %1 is a line to write on.
    const QString blanks =
        Exports::tr("Name: %1   Student ID: %1   Date: %2").arg(line, line.left(14));
    PageLayout pages(request.paper, titleOf(request), 12);
    for (int index = 0; index < std::ssize(variants); ++index) {
        const QString variant = variantOrNothing(variants, index);
        pages.startPart(dotted({titleOf(request), variant}),
                        {titlePiece(request, variant),
                         {R"(<p style="white-space:pre-wrap"><br>)" + escape(blanks) + "</p>"},
                         {quiet(rules)}});
        for (int position = 0; position < request.count; ++position) {
            pages.addQuestion(questionPieces(variants[index][position], position, rules, wording));
            tick();
        }
    }
    return pages.finish();
}

QByteArray answerKeyPdf(const ExportRequest& request, const Variants& variants, const Tick& tick) {
    const Wording wording{request.wording.vocabulary};
    const QString key = Exports::tr("Answer key");
    //: The number from which the same questions can be made again.
    const QString seed =
        request.edition == quiz::kFirstEdition
            ? Exports::tr("Seed %1").arg(request.seed)
            //: An edition is a numbered set of the kinds of question that a seed chooses from.
            : Exports::tr("Seed %1, edition %2").arg(request.seed).arg(request.edition);
    PageLayout pages(request.paper, dotted({titleOf(request), key}), 11);
    for (int index = 0; index < std::ssize(variants); ++index) {
        const QString variant = variantOrNothing(variants, index);
        pages.startPart(dotted({titleOf(request), key, variant, seed}),
                        {titlePiece(request, dotted({key, variant}))});
        QStringList answers;
        QList<Piece> overview{
            {R"(<p class="name">)" + escape(Exports::tr("Answers at a glance")) + "</p>"}};
        for (const Question& question : variants[index]) {
            answers << answerOf(question, wording);
            overview << Piece{
                quiet(questionName(static_cast<int>(answers.size()) - 1)) + answers.last(), true};
        }
        pages.addSolution(overview);
        for (int position = 0; position < request.count; ++position) {
            pages.addSolution(
                solutionPieces(variants[index][position], position, answers[position], wording));
            tick();
        }
    }
    return pages.finish();
}

} // namespace fragstack
