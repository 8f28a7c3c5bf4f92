#pragma once

#include "core/quiz/question.h"
#include "core/quiz/random.h"

// A draft is a random scene that is likely to make a good question. generator.cpp asks for drafts
// until one does. Changing a draft changes what every code of its generators stands for.
namespace fragstack::quiz {

struct Draft {
    Scene scene;
    /// The generator sets its quantity.
    Reading reading;
    /// The settings that are worth choosing or breaking.
    std::vector<Blank> blanks;
};

struct Brief {
    int level = 1;
    /// The slip that the scene should leave room for.
    std::optional<Slip> aim;
};

Draft depthDraft(Random& random, Brief brief);
Draft stencilDraft(Random& random, Brief brief);
/// One draw over a grid of different stencil values.
Draft stencilPatternDraft(Random& random, Brief brief);
/// Draws whose stencil operations do not commute.
Draft stencilChainDraft(Random& random, Brief brief);
Draft blendDraft(Random& random, Brief brief);
Draft layersDraft(Random& random, Brief brief);
/// Layers in the order that shows them rightly.
Draft sortedLayersDraft(Random& random, Brief brief);
Draft alphaDraft(Random& random, Brief brief);
Draft formatDraft(Random& random, Brief brief);
Draft samplesDraft(Random& random, Brief brief);
Draft targetsDraft(Random& random, Brief brief);

/// "A", "B" and so on: letters are names in every language.
inline std::string stateLetter(int index) {
    return {static_cast<char>('A' + index)};
}

/// One pixel of R16G16B16A16_UNORM with this many default states, and this many draws of the first
/// state. Each has a pure colour and a depth in tenths that no other has.
Scene opaqueFragments(Random& random, int draws, int states);

template <class Value>
Blank blankOf(int state, Setting setting, std::initializer_list<Value> options) {
    Blank blank{state, setting};
    for (const Value option : options)
        blank.options.push_back(static_cast<int>(option));
    return blank;
}

} // namespace fragstack::quiz
