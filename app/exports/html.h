#pragma once

#include "app/quiz/answers.h"
#include "app/quiz/prompt.h"

// Questions as HTML, in the subset that both a browser and QTextDocument lay out.
namespace fragstack::html {

/// Plain text as HTML. It also hides the characters that mean something to Moodle's Cloze syntax.
QString escape(const QString& text);

QString paragraph(const QString& text);

/// A ruled table. `contentOf` gives a cell's HTML; by default, its escaped text.
QString table(const QList<CellRow>& rows,
              const std::function<QString(const Cell&)>& contentOf = {});

QString block(const quiz::PromptBlock& block);

/// On one line, or as a table if it is a grid.
QString answer(const quiz::Question& question, const quiz::Answer& answer, const Wording& wording);

/// A step of the solution: what happens, and its numbers.
QString step(int index, const quiz::WorkedStep& step);

/// Where the answer is filled in: a table whose Look::Result cells stand for the answer's parts,
/// in order. Empty for a question about the state.
QList<CellRow> answerForm(const quiz::Question& question);

} // namespace fragstack::html
