fragstack_room(text
    SOURCES agreement.cpp api_names.cpp carried_files.cpp diagnostics.cpp explain_color.cpp
            explain_coverage.cpp explain_tests.cpp explain_write.cpp explainer.cpp explanation.cpp
            explanation.h language.cpp numbers.cpp stage_strip.cpp thai_words.cpp typography.cpp
            views.cpp views.h wording.cpp
    USES fragstack_verify Qt6::Gui)
qt_extract_metatypes(fragstack_text)
