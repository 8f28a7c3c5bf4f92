find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_program(XVFB_RUN xvfb-run)
if(NOT XVFB_RUN)
    message(STATUS "No xvfb-run: the tests of the window will open on your own display.")
endif()
set(CMAKE_AUTOMOC ON)
# Qt also defines each folder's path for QFINDTESTDATA, which would need precompiled headers for each.
set_property(TARGET Qt6::Test PROPERTY INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

# fragstack_run(<name> <topic> [DISPLAY | DESKTOP <WxH>] [ENVIRONMENT <NAME=value>...]) runs
# tst_<topic> as a test. A test that needs a display gets an Xvfb of its own, on a desktop with a
# window manager too, and every test a home folder of its own.
function(fragstack_run name topic)
    cmake_parse_arguments(TEST "DISPLAY" "DESKTOP" "ENVIRONMENT" ${ARGN})
    set(launcher "")
    set(platform offscreen)
    if((TEST_DISPLAY OR TEST_DESKTOP) AND XVFB_RUN)
        # Tests that start together must not race for one display number.
        get_property(display GLOBAL PROPERTY FRAGSTACK_LAST_DISPLAY)
        math(EXPR display "0${display} + 10")
        set_property(GLOBAL PROPERTY FRAGSTACK_LAST_DISPLAY ${display})
        math(EXPR display "${display} + 200")
        set(screen 1920x1080)
        set(manager "")
        if(TEST_DESKTOP)
            set(screen ${TEST_DESKTOP})
            set(manager ${PROJECT_SOURCE_DIR}/tests/support/with-window-manager)
        endif()
        set(launcher ${XVFB_RUN} -n ${display} -a -s "-screen 0 ${screen}x24 -noreset" ${manager})
        set(platform xcb)
    elseif(TEST_DISPLAY OR TEST_DESKTOP)
        set(platform "")
    endif()
    add_test(NAME ${name} COMMAND ${launcher} $<TARGET_FILE:tst_${topic}>)
    set(home ${CMAKE_CURRENT_BINARY_DIR}/home/${name})
    set(environment QT_QPA_PLATFORM=${platform} LC_ALL=C.UTF-8 LANGUAGE=en FRAGSTACK_SEED=1
        QTEST_FUNCTION_TIMEOUT=1200000 XDG_CONFIG_HOME=${home}/config XDG_DATA_HOME=${home}/data
        ${TEST_ENVIRONMENT})
    set_tests_properties(${name} PROPERTIES TIMEOUT 1500 ENVIRONMENT "${environment}")
endfunction()

# fragstack_program(<topic> <headers> [SOURCES <files>] USES <libraries>) builds tst_<topic>.cpp with
# the precompiled headers of that target.
function(fragstack_program topic headers)
    cmake_parse_arguments(TEST "" "" "USES;SOURCES" ${ARGN})
    add_executable(tst_${topic} tst_${topic}.cpp ${TEST_SOURCES})
    target_link_libraries(tst_${topic} PRIVATE fragstack_test_support ${TEST_USES})
    target_precompile_headers(tst_${topic} REUSE_FROM ${headers})
endfunction()

# fragstack_test(<topic> [DISPLAY] [SOURCES <files>] USES <libraries>) builds a test, and runs it.
function(fragstack_test topic)
    cmake_parse_arguments(TEST "" "" "USES;SOURCES" ${ARGN})
    fragstack_program(${topic} fragstack_test_support SOURCES ${TEST_SOURCES} USES ${TEST_USES})
    fragstack_run(${topic} ${topic} ${TEST_UNPARSED_ARGUMENTS})
endfunction()

# fragstack_window_test(<topic> [DESKTOP <WxH>] [ENVIRONMENT ...]) builds a test of the window, and
# runs it under both of Qt Quick's render loops, since the platform chooses between them.
function(fragstack_window_test topic)
    cmake_parse_arguments(TEST "" "" "ENVIRONMENT" ${ARGN})
    fragstack_program(${topic} fragstack_ui_driver USES fragstack_ui_driver)
    fragstack_run(${topic} ${topic} DISPLAY ${TEST_UNPARSED_ARGUMENTS}
                  ENVIRONMENT QSG_RENDER_LOOP=basic ${TEST_ENVIRONMENT})
    fragstack_run(${topic}_threaded ${topic} DISPLAY ${TEST_UNPARSED_ARGUMENTS}
                  ENVIRONMENT QSG_RENDER_LOOP=threaded ${TEST_ENVIRONMENT})
endfunction()

add_subdirectory(support)
add_subdirectory(engine)
if(FRAGSTACK_CORE_ONLY)
    return()
endif()
add_subdirectory(ui)
add_subdirectory(bench)
add_subdirectory(fuzz)
add_subdirectory(translations)
add_subdirectory(gpu)
add_subdirectory(gallery)
add_subdirectory(codegen)
add_subdirectory(exports)
add_subdirectory(teacher)
add_subdirectory(files)
add_subdirectory(quiz)
add_subdirectory(cli)
add_subdirectory(course)
