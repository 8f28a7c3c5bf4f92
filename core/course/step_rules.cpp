#include "core/course/step_rules.h"

#include "core/course/goal.h"
#include "core/course/prediction.h"

namespace fragstack {

std::vector<LessonFault> checkSteps(const Lesson& lesson) {
    std::vector<LessonFault> faults;
    int index = 0;
    for (const LessonStep& step : lesson.steps) {
        const MemberPath path = MemberPath{"steps"} / index++;
        if (step.prediction && rightAnswer(step).empty())
            faults.emplace_back(LessonProblem::NoAnswer, path / "predict", step.line);
        if (step.goal && meetsGoal(step, step.scene))
            faults.emplace_back(LessonProblem::GoalHoldsAtStart, path / "goal", step.line);
        if (step.goal && !meetsGoal(step, step.goal->solution))
            faults.emplace_back(LessonProblem::SolutionFails, path / "goal", step.line);
    }
    return faults;
}

} // namespace fragstack
