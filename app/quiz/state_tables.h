#pragma once

#include "app/quiz/prompt.h"

// The part of a prompt that lists the pipeline state.
namespace fragstack::quiz {

/// The buffers that bear on the question. A prompt leaves the others out.
struct StagesUsed {
    bool color = false;
    bool depth = false;
    bool stencil = false;
};

StagesUsed stagesUsed(const Question& question);

/// A table for the tests and one for the colour, where each has something to say.
QList<PromptBlock> stateTables(const Question& question, const Wording& wording);

inline Cell heading(const QString& text) {
    return {text, Look::Heading};
}

inline Cell notApplicable() {
    return {QStringLiteral("–"), Look::Muted};
}

} // namespace fragstack::quiz
