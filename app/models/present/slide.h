#pragma once

#include "app/course/lesson_folder.h"
#include "app/gallery/gallery.h"
#include "app/models/lessons/lesson_player.h"

namespace fragstack {

/// One example on the wall: a lesson's step, a gallery entry or the workbench's scene.
struct Slide {
    /// Plain text.
    QString title, answer;
    /// Rich text, shown before the example and after it.
    QString text, why;
    /// With every draw; for a goal, its solution.
    Scene scene;
    /// What the class sees until the answer. Only a slide that asks has one.
    std::optional<Scene> question;
    QList<GivenRow> givens;
    QStringList choices;
    int rightChoice = -1;

    QList<View::Kind> views{View::Color};
    Focus focus;
    LessonPlayer::DiagramPart diagram = LessonPlayer::NoDiagram;
    /// The draw that it is about, or −1.
    int draw = -1;
    /// Where its trace begins. If absent, at the end of the frame.
    std::optional<StepKind> opensAt;
    /// How much of the trace the clicker goes through.
    enum Trace : std::uint8_t { NoSteps, OneStep, AllSteps } trace = NoSteps;
    /// The question is a goal, whose scene is no part of the answer's trace.
    bool isGoal = false;
    /// A gallery entry's words and order may be what the class is asked for.
    bool isBare = false;
};

Slide slideOf(const LessonFolder& folder, int index, const Wording& wording);
Slide slideOf(const GalleryEntry& entry, const Wording& wording);
Slide slideOf(const Session& workbench);

} // namespace fragstack
