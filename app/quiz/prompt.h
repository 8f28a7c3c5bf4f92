#pragma once

#include "app/text/explanation.h"
#include "app/text/wording.h"
#include "core/quiz/question.h"

// A question in words, free of any one medium. Every text is plain text.
namespace fragstack::quiz {

/// A paragraph, and the table that it introduces, if any.
struct PromptBlock {
    QString text;
    /// Rows of equal length. Headings have Look::Heading. A cell may have a swatch beside its text:
    /// a fragment's own colour with Look::Source, a stored one with Look::Stored. A setting that
    /// the student is to choose is a "?" with Look::Result.
    QList<CellRow> table;
};

struct Prompt {
    /// All that is needed to answer. Nothing here gives the answer away.
    QList<PromptBlock> given;
    /// What to do, with the grid to reach if there is one.
    PromptBlock task;
};

/// Colours are given from 0 to 1 whatever the wording's scale, so that they work on paper.
Prompt promptFor(const Question& question, const Wording& wording = {});

/// How to write a typed answer on the given scale; empty for the kinds that have none.
QString answerFormat(const Question& question, ColorScale scale = ColorScale::Unit);

/// Paragraphs apart by blank lines, and a table's cells by " | ".
QString plainText(const Prompt& prompt);

/// One value a pixel, with the columns' x above and the rows' y beside.
QList<CellRow> gridTable(const Question& question, const Values& values);

} // namespace fragstack::quiz
