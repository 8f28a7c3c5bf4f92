#pragma once

#include "core/scene/scene.h"

// Changes to a scene that keep it whole: names stay unique and references stay true.
namespace fragstack {

/// An empty 64 × 48 scene on R16G16B16A16_UNORM, whose rounding stays below four decimals.
Scene blankScene();

/// Adds a card that covers the followed pixel and peeks out from the others. It shares the state
/// of the draw at `like`, if there is one. These return the new draw's index.
int addCard(Scene& scene, int like);
int addTriangle(Scene& scene, int like);
int duplicateDraw(Scene& scene, int index);

void moveDraw(Scene& scene, int from, int to);

enum class SortOrder : std::uint8_t { BackToFront, FrontToBack, OpaqueFirst, ByName, Reverse };
void sortDraws(Scene& scene, SortOrder order);

/// Blended, with an alpha below 1.
bool isTranslucent(const Scene& scene, const Draw& draw);

/// How many draws share the named state.
int countUsers(const Scene& scene, std::string_view stateName);
/// Gives the draw a named copy of its state, which no other draw shares.
void splitState(Scene& scene, int index);
/// Makes the draw share a named state. Its old state goes if nothing uses it any more.
void shareState(Scene& scene, int index, const std::string& stateName);
/// Names or renames the draw's state. Does nothing and returns false if the name is taken or empty.
bool renameState(Scene& scene, int index, const std::string& name);

/// Moves every corner's z by as much as takes `from` to `to`. Corners at `from` land there exactly.
void shiftDepth(TriangleList& triangles, float from, float to);

/// Looks at the scene as the other is looked at: from the same place, at the same time.
void takeViewpoint(Scene& scene, const Scene& other);

/// Changes the target's size, and scales flat figures, patches and the followed pixel with it.
void resizeScene(Scene& scene, int width, int height);

} // namespace fragstack
