find_package(Qt6 REQUIRED COMPONENTS Test)
find_program(XVFB_RUN xvfb-run)
set(CMAKE_AUTOMOC ON)

# fragstack_test(<topic> [DISPLAY] USES <libraries>) builds tst_<topic>.cpp.
# A test that needs a display gets an Xvfb of its own, and every test a home folder of its own.
function(fragstack_test topic)
    cmake_parse_arguments(TEST "DISPLAY" "" "USES;SOURCES" ${ARGN})
    qt_add_executable(tst_${topic} tst_${topic}.cpp ${TEST_SOURCES})
    target_link_libraries(tst_${topic} PRIVATE fragstack_test_support ${TEST_USES})
    set(launcher "")
    set(platform offscreen)
    if(TEST_DISPLAY AND XVFB_RUN)
        # Tests that start together must not race for one display number.
        get_property(display GLOBAL PROPERTY FRAGSTACK_LAST_DISPLAY)
        math(EXPR display "0${display} + 10")
        set_property(GLOBAL PROPERTY FRAGSTACK_LAST_DISPLAY ${display})
        math(EXPR display "${display} + 200")
        set(launcher ${XVFB_RUN} -n ${display} -a -s "-screen 0 1920x1080x24 -noreset")
        set(platform xcb)
    elseif(TEST_DISPLAY)
        set(platform "")
    endif()
    add_test(NAME ${topic} COMMAND ${launcher} $<TARGET_FILE:tst_${topic}>)
    set(home ${CMAKE_CURRENT_BINARY_DIR}/home/${topic})
    set_tests_properties(${topic} PROPERTIES TIMEOUT 1500 ENVIRONMENT
        "QT_QPA_PLATFORM=${platform};LC_ALL=C.UTF-8;LANGUAGE=en;QTEST_FUNCTION_TIMEOUT=1200000;XDG_CONFIG_HOME=${home}/config;XDG_DATA_HOME=${home}/data")
endfunction()

add_subdirectory(support)
add_subdirectory(engine)
add_subdirectory(gpu)
add_subdirectory(files)
add_subdirectory(cli)
