#include "app/gallery/scene_names.h"

#include <QCoreApplication>

#include <algorithm>

namespace fragstack {
namespace {

// Every name of a draw or a state in scenes/, so that lupdate finds it.
constexpr const char* kNames[] = {
    //: A state for additive blending.
    QT_TRANSLATE_NOOP("GalleryNames", "additive"),
    //: A state for the background, with no depth test.
    QT_TRANSLATE_NOOP("GalleryNames", "backdrop"),
    QT_TRANSLATE_NOOP("GalleryNames", "ball"),
    QT_TRANSLATE_NOOP("GalleryNames", "ball's reflection"),
    QT_TRANSLATE_NOOP("GalleryNames", "ball's shadow"),
    //: The slab that a 3D scene stands on.
    QT_TRANSLATE_NOOP("GalleryNames", "base"),
    QT_TRANSLATE_NOOP("GalleryNames", "blue"),
    QT_TRANSLATE_NOOP("GalleryNames", "blue triangle"),
    //: Glowing clouds in a galaxy.
    QT_TRANSLATE_NOOP("GalleryNames", "clouds"),
    QT_TRANSLATE_NOOP("GalleryNames", "cone"),
    QT_TRANSLATE_NOOP("GalleryNames", "cone's reflection"),
    QT_TRANSLATE_NOOP("GalleryNames", "cones"),
    //: The bright centre of a galaxy.
    QT_TRANSLATE_NOOP("GalleryNames", "core"),
    //: The bar at the bottom of a game's interface.
    QT_TRANSLATE_NOOP("GalleryNames", "dashboard"),
    //: A state for a picture laid flat on a surface.
    QT_TRANSLATE_NOOP("GalleryNames", "decal"),
    QT_TRANSLATE_NOOP("GalleryNames", "destination"),
    QT_TRANSLATE_NOOP("GalleryNames", "far glass"),
    QT_TRANSLATE_NOOP("GalleryNames", "floor"),
    QT_TRANSLATE_NOOP("GalleryNames", "foliage"),
    QT_TRANSLATE_NOOP("GalleryNames", "gem"),
    QT_TRANSLATE_NOOP("GalleryNames", "glass"),
    QT_TRANSLATE_NOOP("GalleryNames", "health bar"),
    //: The items that a game's player carries.
    QT_TRANSLATE_NOOP("GalleryNames", "inventory"),
    //: A state that keeps the destination.
    QT_TRANSLATE_NOOP("GalleryNames", "keep"),
    QT_TRANSLATE_NOOP("GalleryNames", "lake"),
    QT_TRANSLATE_NOOP("GalleryNames", "leaves"),
    //: A source rectangle on the left.
    QT_TRANSLATE_NOOP("GalleryNames", "left source"),
    //: The small map in a game's interface.
    QT_TRANSLATE_NOOP("GalleryNames", "map"),
    //: A state that draws through a stencil mask.
    QT_TRANSLATE_NOOP("GalleryNames", "masked"),
    QT_TRANSLATE_NOOP("GalleryNames", "middle glass"),
    QT_TRANSLATE_NOOP("GalleryNames", "mirror"),
    QT_TRANSLATE_NOOP("GalleryNames", "mirror mask"),
    QT_TRANSLATE_NOOP("GalleryNames", "mountains"),
    QT_TRANSLATE_NOOP("GalleryNames", "near glass"),
    QT_TRANSLATE_NOOP("GalleryNames", "new scene"),
    QT_TRANSLATE_NOOP("GalleryNames", "old scene"),
    //: A state that draws only where the stencil value is 0.
    QT_TRANSLATE_NOOP("GalleryNames", "only on 0"),
    //: A state that draws only where the stencil value is 1.
    QT_TRANSLATE_NOOP("GalleryNames", "only on 1"),
    QT_TRANSLATE_NOOP("GalleryNames", "outline"),
    //: A state: the source is blended over the destination.
    QT_TRANSLATE_NOOP("GalleryNames", "over"),
    QT_TRANSLATE_NOOP("GalleryNames", "pillars"),
    QT_TRANSLATE_NOOP("GalleryNames", "planet"),
    //: A flowerpot.
    QT_TRANSLATE_NOOP("GalleryNames", "pot"),
    QT_TRANSLATE_NOOP("GalleryNames", "red"),
    QT_TRANSLATE_NOOP("GalleryNames", "red triangle"),
    QT_TRANSLATE_NOOP("GalleryNames", "reflection"),
    QT_TRANSLATE_NOOP("GalleryNames", "reverse subtract"),
    //: A source rectangle on the right.
    QT_TRANSLATE_NOOP("GalleryNames", "right source"),
    //: A torus.
    QT_TRANSLATE_NOOP("GalleryNames", "ring"),
    QT_TRANSLATE_NOOP("GalleryNames", "ring's reflection"),
    QT_TRANSLATE_NOOP("GalleryNames", "ring's shadow"),
    QT_TRANSLATE_NOOP("GalleryNames", "rug"),
    QT_TRANSLATE_NOOP("GalleryNames", "shadow"),
    QT_TRANSLATE_NOOP("GalleryNames", "sky"),
    QT_TRANSLATE_NOOP("GalleryNames", "soft shadow"),
    QT_TRANSLATE_NOOP("GalleryNames", "soft shadows"),
    QT_TRANSLATE_NOOP("GalleryNames", "source"),
    QT_TRANSLATE_NOOP("GalleryNames", "sparks"),
    //: The feet that hold panes of glass upright.
    QT_TRANSLATE_NOOP("GalleryNames", "stands"),
    QT_TRANSLATE_NOOP("GalleryNames", "subtract"),
    QT_TRANSLATE_NOOP("GalleryNames", "sun"),
    //: Two stacked blocks.
    QT_TRANSLATE_NOOP("GalleryNames", "tower"),
    QT_TRANSLATE_NOOP("GalleryNames", "tower's shadow"),
    //: A state that ignores the stencil mask.
    QT_TRANSLATE_NOOP("GalleryNames", "unmasked"),
    QT_TRANSLATE_NOOP("GalleryNames", "wall"),
    //: The moving edge of a wipe transition.
    QT_TRANSLATE_NOOP("GalleryNames", "wipe"),
    //: A state that writes 1 into the stencil buffer.
    QT_TRANSLATE_NOOP("GalleryNames", "write 1"),
};

std::string translated(const std::string& name) {
    if (std::ranges::find(kNames, name) == std::end(kNames))
        return name;
    return QCoreApplication::translate("GalleryNames", name.c_str()).toStdString();
}

} // namespace

void translateNames(Scene& scene) {
    for (Draw& draw : scene.draws)
        draw.name = translated(draw.name);
    for (NamedState& state : scene.states) {
        const std::string name = translated(state.name);
        // Two states under one name would become one.
        if (scene.findState(name))
            continue;
        for (Draw& draw : scene.draws) {
            if (draw.stateName == state.name)
                draw.stateName = name;
        }
        state.name = name;
    }
}

} // namespace fragstack
