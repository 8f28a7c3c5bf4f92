#include "app/exports/html.h"

#include "app/quiz/state_tables.h"

namespace fragstack::html {
namespace {

using namespace quiz;

/// What XML 1.0 cannot hold, even as an entity.
bool isUnwritable(char32_t letter) {
    return letter < U' ' || (letter >= 0x7F && letter < 0xA0) || QChar::isSurrogate(letter) ||
           QChar::isNonCharacter(letter);
}

/// The formula's numbers, in aligned columns without rules.
QString working(const Explanation& explanation) {
    // A column of swatches has no text.
    const auto hasText = [&](qsizetype column) {
        return std::ranges::any_of(explanation.table, [&](const CellRow& row) {
            return !row.value(column).text.isEmpty();
        });
    };
    QString rows;
    for (const CellRow& row : explanation.table) {
        QString cells;
        for (qsizetype column = 0; column < row.size(); ++column) {
            if (!hasText(column))
                continue;
            const Cell& cell = row[column];
            const QString text = cell.text.isEmpty() ? "&nbsp;" : escape(cell.text);
            cells += R"(<td style="padding-right:6px;white-space:nowrap">)" +
                     (cell.role == Look::Heading ? "<i>" + text + "</i>" : text) + "</td>";
        }
        rows += "<tr>" + cells + "</tr>";
    }
    return rows.isEmpty() ? rows : R"(<table cellspacing="0">)" + rows + "</table>";
}

} // namespace

QString escape(const QString& text) {
    QString escaped;
    for (const char32_t letter : text.toUcs4()) {
        switch (letter) {
        case U'&': escaped += "&amp;"; break;
        case U'<': escaped += "&lt;"; break;
        case U'>': escaped += "&gt;"; break;
        case U'"': escaped += "&quot;"; break;
        case U'{':
        case U'}':
        case U'~':
        case U'#':
        case U'\\': escaped += "&#" + QString::number(static_cast<uint>(letter)) + u';'; break;
        default: escaped += QChar::fromUcs4(isUnwritable(letter) ? U' ' : letter);
        }
    }
    return escaped;
}

QString paragraph(const QString& text) {
    return "<p>" + escape(text) + "</p>";
}

QString table(const QList<CellRow>& rows, const std::function<QString(const Cell&)>& contentOf) {
    const QString style = R"( style="border:1px solid gray;padding:2px 7px">)";
    QString text;
    for (const CellRow& row : rows) {
        text += "<tr>";
        for (const Cell& cell : row) {
            const QString tag = cell.role == Look::Heading ? "th" : "td";
            text += u'<' + tag + style + (contentOf ? contentOf(cell) : escape(cell.text)) + "</" +
                    tag + u'>';
        }
        text += "</tr>";
    }
    return text.isEmpty() ? text
                          : R"(<table style="border-collapse:collapse;margin-bottom:0.8em">)" +
                                text + "</table>";
}

QString block(const PromptBlock& block) {
    return paragraph(block.text) + table(block.table);
}

QString answer(const Question& question, const Answer& answer, const Wording& wording) {
    return question.kind == Kind::Grid ? table(gridTable(question, answer.numbers))
                                       : escape(answerText(question, answer, wording));
}

QString step(int index, const WorkedStep& step) {
    QString text = "<p><b>" + QString::number(index + 1) + ". " + escape(step.title) + "</b><br>" +
                   escape(step.explanation.headline) + "</p>" + working(step.explanation);
    return step.explanation.note.isEmpty() ? text : text + paragraph(step.explanation.note);
}

QList<CellRow> answerForm(const Question& question) {
    const Cell field{{}, Look::Result};
    QList<CellRow> rows;
    if (question.kind == Kind::Grid) {
        rows = gridTable(question, question.result);
        for (CellRow& row : rows)
            std::ranges::replace_if(
                row, [](const Cell& cell) { return cell.role != Look::Heading; }, field);
    } else if (question.takesNumbers()) {
        rows.resize(2);
        for (const QString& name : fieldNames(question)) {
            rows[0] << heading(name);
            rows[1] << field;
        }
    } else if (question.kind == Kind::Order) {
        rows.resize(2);
        for (int place = 1; place <= question.scene.drawCount(); ++place) {
            rows[0] << heading(QString::number(place));
            rows[1] << field;
        }
    } else if (question.kind == Kind::Survivors) {
        for (int draw = 0; draw < question.scene.drawCount(); ++draw)
            rows << CellRow{heading(drawName(question.scene, draw)), field};
    }
    return rows;
}

} // namespace fragstack::html
