find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

fragstack_test(catalogues SOURCES catalogue.cpp USES fragstack_text fragstack_translations)
target_compile_definitions(tst_catalogues PRIVATE FRAGSTACK_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
add_dependencies(tst_catalogues fragstack)

fragstack_test(languages USES fragstack_text)
fragstack_window_test(every_page)
fragstack_window_test(language_switch)

fragstack_test(thai_words USES fragstack_text)
target_compile_definitions(tst_thai_words PRIVATE FRAGSTACK_THAI_WORDS="${FRAGSTACK_THAI_WORDS}")
