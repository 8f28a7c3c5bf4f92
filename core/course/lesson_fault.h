#pragma once

#include "core/json/node.h"

namespace fragstack {

/// What can be wrong in lesson.json beyond its JSON. The comment lists the arguments.
enum class LessonProblem : std::uint8_t {
    BadId,
    RepeatedId, // id
    NoSteps,
    SceneUnusable, // file
    UnknownDraw,   // found
    NoSuchTarget,  // slot
    NoDepthBuffer,
    EmptyGoal,
    NoAnswer,
    GoalHoldsAtStart,
    SolutionFails,
    SolutionOutOfReach, // the control that it needs
};

struct LessonFault : std::exception {
    LessonFault(LessonProblem what, MemberPath where, int atLine,
                std::vector<std::string> details = {})
        : problem(what), path(std::move(where)), line(atLine), arguments(std::move(details)) {}
    LessonFault(LessonProblem what, const JsonNode& node, std::vector<std::string> details = {})
        : LessonFault(what, node.path(), node.line(), std::move(details)) {}

    LessonProblem problem;
    MemberPath path;
    int line;
    std::vector<std::string> arguments;
};

} // namespace fragstack
