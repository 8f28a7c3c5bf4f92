find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

fragstack_test(catalogues SOURCES catalogue.cpp USES fragstack_text fragstack_translations)
target_compile_definitions(tst_catalogues PRIVATE FRAGSTACK_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
add_dependencies(tst_catalogues fragstack)

fragstack_test(languages USES fragstack_text)
fragstack_test(every_page DISPLAY USES fragstack_ui_driver)
fragstack_test(language_switch DISPLAY USES fragstack_ui_driver)
