fragstack_room(quiz
    SOURCES catalog.cpp choices.cpp code.cpp drafts_color.cpp drafts_tests.cpp from_scene.cpp
            generator.cpp grading.cpp misconceptions.cpp pool.cpp question.cpp reading.cpp
            rewrites.cpp settings.cpp
    USES fragstack_render)
