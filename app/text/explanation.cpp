#include "app/text/explanation.h"

#include "app/text/typography.h"

namespace fragstack {
namespace {

QStringList tableLines(const Explanation& explanation) {
    QList<int> widths(explanation.columns());
    for (const CellRow& row : explanation.table) {
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], columnsOf(row[column].text));
    }
    QStringList lines;
    for (const CellRow& row : explanation.table) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column) {
            if (widths[column] > 0)
                line += row[column].text +
                        QString(widths[column] - columnsOf(row[column].text) + 2, u' ');
        }
        while (line.endsWith(u' '))
            line.chop(1);
        if (!line.isEmpty())
            lines << line;
    }
    return lines;
}

} // namespace

int Explanation::columns() const {
    qsizetype widest = 0;
    for (const CellRow& row : table)
        widest = std::max(widest, row.size());
    return static_cast<int>(widest);
}

QStringList plainLines(const Explanation& explanation) {
    QStringList formula;
    for (const Cell& cell : explanation.formula)
        formula << cell.text;
    QStringList details = tableLines(explanation);
    if (!formula.isEmpty())
        details.prepend(formula.join(u' '));
    for (const Branch& branch : explanation.branches) {
        if (!branch.effect.isEmpty())
            details << QStringList{branch.title, branch.operation, branch.effect}.join(u": ");
    }
    if (!explanation.note.isEmpty())
        details << explanation.note;
    for (QString& line : details)
        line.prepend(u"    ");
    return QStringList{explanation.headline} + details;
}

} // namespace fragstack
