#include "app/gallery/gallery.h"

#include "app/files/scene_file.h"
#include "app/gallery/scene_names.h"

#include <QCoreApplication>

namespace fragstack {
namespace {

struct Gallery {
    Q_DECLARE_TR_FUNCTIONS(Gallery)
};

QList<GalleryEntry> lectureEntries() {
    return {
        {.id = kPracticeId,
         .title = Gallery::tr("Four fragments, one pixel"),
         .summary = Gallery::tr("The lecture's practice: find the order, then the final colour."),
         .note = Gallery::tr("Your slides may speak of five pixels, but they list these four "
                             "fragments. f4 is hidden only because f3 has written its depth: "
                             "switch the depth test off, and the answer changes."),
         .opensAtStart = true},
        {.id = "depth-far-first",
         .title = Gallery::tr("Depth: far triangle first"),
         .summary = Gallery::tr(
             "Red at depth 0.8, then blue at 0.5: blue passes the test and replaces red."),
         .note = Gallery::tr(
             "Your slides may say that the smaller depth always wins. That holds for LESS with "
             "depth writes on: there are eight functions, and writing is a separate switch."),
         .views = {View::Color, View::Depth},
         .partner = "depth-near-first"},
        {.id = "depth-near-first",
         .title = Gallery::tr("Depth: near triangle first"),
         .summary = Gallery::tr("Blue at depth 0.5, then red at 0.8: red fails the test, and the "
                                "picture is the same."),
         .note = Gallery::tr("Your slides may go straight from clamping z to comparing it. In "
                             "between, z is rounded to the depth buffer's format."),
         .views = {View::Color, View::Depth},
         .partner = "depth-far-first"},
        {.id = "stencil-mask",
         .title = Gallery::tr("Stencil mask"),
         .summary = Gallery::tr("The picture is drawn only where the stencil buffer holds 1."),
         .note = Gallery::tr("Paint into the stencil buffer to change the shape, or change EQUAL "
                             "to NOT_EQUAL to turn it inside out."),
         .views = {View::Color, View::Stencil},
         .partner = "stencil-unmasked"},
        {.id = "stencil-unmasked",
         .title = Gallery::tr("Stencil mask, switched off"),
         .summary =
             Gallery::tr("The same draws without the stencil test fill the whole back buffer."),
         .note = Gallery::tr("The mask is still in the stencil buffer, but nothing reads it. "
                             "Switch the stencil test on."),
         .views = {View::Color, View::Stencil},
         .partner = "stencil-mask"},
        {.id = "wipe",
         .title = Gallery::tr("Wipe transition"),
         .summary = Gallery::tr("A 6 × 5 stencil buffer picks the new scene where it holds 1, and "
                                "the old one elsewhere."),
         .note = Gallery::tr("Move the time slider to move the boundary. The first draw has no "
                             "colour: it only writes the stencil buffer."),
         .views = {View::Color, View::Stencil}},
        {.id = "interface-mask",
         .title = Gallery::tr("Interface mask"),
         .summary = Gallery::tr("A game's interface marks its pixels, and the world behind them is "
                                "never blended or written."),
         .note = Gallery::tr("A GPU can run the stencil test before the pixel shader, and so skip "
                             "shading these fragments too."),
         .views = {View::Color, View::Stencil, View::Rejected}},
        {.id = "keep-destination",
         .title = Gallery::tr("Keep the destination"),
         .summary = Gallery::tr("With ZERO, ONE and ADD, the source leaves the colour as it was, "
                                "but still writes its depth."),
         .note = Gallery::tr(
             "Your slides may stop at these three settings. Alpha needs its own ZERO and ONE, and "
             "on a float target 0 × ∞ gives NaN. A write mask of 0 is the safe way."),
         .views = {View::Color, View::Depth}},
        {.id = "alpha-blending",
         .title = Gallery::tr("Alpha blending"),
         .summary =
             Gallery::tr("An opaque wall first, then three sheets of glass from back to front."),
         .note = Gallery::tr("Your slides may show one blend equation, but alpha has its own. Its "
                             "factors here, ONE and ZERO, replace the stored alpha with the "
                             "source's. Alpha has 256 levels only in an 8-bit channel."),
         .views = {View::Color, View::Alpha}},
        {.id = "blue-over-red",
         .title = Gallery::tr("Order matters: blue over red"),
         .summary = Gallery::tr("Blue with alpha 0.9 over red gives (0.1, 0, 0.9)."),
         .note = Gallery::tr(
             "These numbers need the first layer stored at full strength, so red is drawn with "
             "blending off. Blended over black too, it would give (0.09, 0, 0.9)."),
         .partner = "red-over-blue"},
        {.id = "red-over-blue",
         .title = Gallery::tr("Order matters: red over blue"),
         .summary = Gallery::tr("Red with alpha 0.9 over blue gives (0.9, 0, 0.1)."),
         .note = Gallery::tr(
             "These numbers need the first layer stored at full strength, so blue is drawn with "
             "blending off. Blended over black too, it would give (0.9, 0, 0.09)."),
         .partner = "blue-over-red"},
        {.id = "subtract",
         .title = Gallery::tr("Which way SUBTRACT goes"),
         .summary = Gallery::tr(
             "One colour drawn twice: with SUBTRACT on the left, and REV_SUBTRACT on the right."),
         .note = Gallery::tr("Your slides may have these two swapped. SUBTRACT is source minus "
                             "destination, and REV_SUBTRACT is destination minus source.")},
    };
}

QList<GalleryEntry> threeDEntries() {
    return {
        {.id = "glass-sorted",
         .group = GalleryGroup::ThreeD,
         .title = Gallery::tr("Glass, back to front"),
         .summary = Gallery::tr("Each pane blends over everything behind it."),
         .note = Gallery::tr("Orbit to the far side, and the same order is wrong. A game sorts its "
                             "glass again whenever the camera moves."),
         .partner = "glass-unsorted"},
        {.id = "glass-unsorted",
         .group = GalleryGroup::ThreeD,
         .title = Gallery::tr("Glass, front to back"),
         .summary =
             Gallery::tr("The near pane writes its depth first, so the panes behind it vanish."),
         .note = Gallery::tr("Switch the glass's depth writes off. The panes come back, but their "
                             "colours mix in the wrong order: only sorting cures that."),
         .partner = "glass-sorted"},
        {.id = "z-fighting",
         .group = GalleryGroup::ThreeD,
         .title = Gallery::tr("Z-fighting"),
         .summary = Gallery::tr("The rug lies so close to the floor that their depths often round "
                                "to the same number."),
         .note = Gallery::tr("The depth buffer has 16 bits, and the camera's near plane is very "
                             "close. Try a 24-bit format, or LESS_EQUAL."),
         .partner = "z-fighting-cured"},
        {.id = "z-fighting-cured",
         .group = GalleryGroup::ThreeD,
         .title = Gallery::tr("Z-fighting, cured"),
         .summary = Gallery::tr(
             "A depth bias moves the rug eight steps of the depth buffer towards the camera."),
         .note = Gallery::tr("The bias counts steps of the format, not units of depth: −0.0004 "
                             "would do almost nothing."),
         .partner = "z-fighting"},
        {.id = "outline",
         .group = GalleryGroup::ThreeD,
         .title = Gallery::tr("Outline"),
         .summary =
             Gallery::tr("The gem marks its pixels, and a larger copy is drawn only outside them."),
         .note = Gallery::tr("The gem writes 1 even where it fails the depth test. Change that "
                             "operation to KEEP, and the outline fills the hidden part."),
         .views = {View::Color, View::Stencil}},
        {.id = "mirror",
         .group = GalleryGroup::ThreeD,
         .title = Gallery::tr("Mirror"),
         .summary = Gallery::tr(
             "Upside-down copies are drawn only where the mirror has marked the stencil buffer."),
         .note = Gallery::tr("Orbit down to a low angle and switch the reflections' stencil test "
                             "off: they hang below the mirror. Reflecting also reverses each "
                             "triangle, so their state has FrontCounterClockwise on."),
         .views = {View::Color, View::Stencil}},
        {.id = "shadow",
         .group = GalleryGroup::ThreeD,
         .title = Gallery::tr("A shadow that blends once"),
         .summary = Gallery::tr("The first shadow fragment at a pixel raises its stencil value, "
                                "and shuts out the rest."),
         .note = Gallery::tr(
             "The floor writes 1 and the shadows need 1, so they also stop at the floor's edge."),
         .views = {View::Color, View::Stencil},
         .partner = "shadow-twice"},
        {.id = "shadow-twice",
         .group = GalleryGroup::ThreeD,
         .title = Gallery::tr("A shadow that blends twice"),
         .summary = Gallery::tr(
             "A flattened object lies on itself, and each layer darkens the floor again."),
         .note = Gallery::tr("Set the shadow's stencil operation for a pass to INCR, and each "
                             "pixel is darkened once."),
         .views = {View::Color, View::Overdraw},
         .partner = "shadow"},
        {.id = "particles",
         .group = GalleryGroup::ThreeD,
         .title = Gallery::tr("Additive particles"),
         .summary = Gallery::tr("Light only adds up, so hundreds of particles need no sorting."),
         .note = Gallery::tr("The particles test depth, so the planet hides them, but they do not "
                             "write it. Switch their depth writes on to see their square corners."),
         .views = {View::Color, View::Overdraw}},
        {.id = "foliage-alpha-test",
         .group = GalleryGroup::ThreeD,
         .title = Gallery::tr("Foliage by alpha test"),
         .summary = Gallery::tr(
             "Each leaf is a rectangle, and the shader discards it wherever alpha is below 0.5."),
         .note = Gallery::tr("A fragment is kept or discarded whole, so the leaves have jagged "
                             "edges even with four samples. Zoom in to see them."),
         .partner = "foliage-coverage"},
        {.id = "foliage-coverage",
         .group = GalleryGroup::ThreeD,
         .title = Gallery::tr("Foliage by alpha-to-coverage"),
         .summary = Gallery::tr("Alpha decides how many of a pixel's four samples a leaf covers."),
         .note = Gallery::tr(
             "The edges are smooth, with no blending and no sorting. Each GPU maker chooses which "
             "samples are kept, so the CPU and the GPU may differ along them."),
         .partner = "foliage-alpha-test"},
    };
}

} // namespace

QList<GalleryEntry> galleryEntries() {
    return lectureEntries() + threeDEntries();
}

Scene galleryScene(const QString& id) {
    Scene scene = loadScene(":/gallery/" + id + ".json").scene.value_or(Scene{});
    for (const GalleryEntry& entry : galleryEntries()) {
        if (entry.id == id)
            scene.title = entry.title.toStdString();
    }
    translateNames(scene);
    return scene;
}

} // namespace fragstack
