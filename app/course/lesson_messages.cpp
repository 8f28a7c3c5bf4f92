#include "app/course/lesson_messages.h"

#include "app/text/diagnostics.h"

#include <QCoreApplication>

namespace fragstack {
namespace {

struct Messages {
    Q_DECLARE_TR_FUNCTIONS(LessonCheck)

public:
    static QString sentence(LessonProblem problem);
};

QString Messages::sentence(LessonProblem problem) {
    using enum LessonProblem;
    switch (problem) {
    case BadId: return tr("An id is made of the small letters a to z, digits and hyphens.");
    case RepeatedId: return tr("An earlier step has the id “%1” already.");
    case NoSteps: return tr("A lesson needs at least one step.");
    case SceneUnusable: return tr("The scene “%1” cannot be used.");
    case UnknownDraw: return tr("The step's scene has no draw named “%1”.");
    case NoSuchTarget: return tr("The step's scene has no target %1.");
    case NoDepthBuffer: return tr("The step's scene has no depth-stencil buffer.");
    case EmptyGoal:
        //: Keep the words in quotation marks: the file must spell them so.
        return tr("A goal needs a value to reach, such as “color”, or buffers to “match”.");
    case NoAnswer:
        return tr("The scene gives no answer to this question. Check that the buffer exists, and "
                  "that what happens at the pixel is among the choices.");
    case GoalHoldsAtStart: return tr("The goal holds before the student has changed anything.");
    case SolutionFails:
        return tr("The solution does not meet the goal, or uses state that Direct3D rejects.");
    case SolutionOutOfReach:
        //: Keep “edit” and “show”: the file must spell them so.
        return tr("The solution needs “%1”, which the step does not list under “edit” or “show”.");
    }
    return {};
}

} // namespace

QString describe(const LessonFault& fault) {
    QStringList arguments;
    for (const std::string& argument : fault.arguments)
        arguments << QString::fromStdString(argument).simplified();
    return fillIn(Messages::sentence(fault.problem), arguments);
}

} // namespace fragstack
