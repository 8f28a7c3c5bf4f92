fragstack_room(course
    SOURCES facts.cpp goal.cpp lesson.cpp lesson_reader.cpp prediction.cpp scene_change.cpp
            step_rules.cpp
    USES fragstack_quiz)
