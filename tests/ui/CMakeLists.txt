fragstack_room(ui_driver SOURCES driver.cpp
                         USES fragstack_translations fragstack_test_support fragstack_window)
target_precompile_headers(fragstack_ui_driver PRIVATE <QTest> driver.h)

foreach(topic accessibility computer_check frame layouts lecture_hall mac_keyboard preferences
              presenter recovery scene_files slides workbench)
    fragstack_window_test(${topic})
endforeach()
# Only the platform's side can start a screen reader.
target_link_libraries(tst_accessibility PRIVATE Qt6::GuiPrivate)
fragstack_window_test(small_screen DESKTOP 1366x768)
fragstack_window_test(managed_window DESKTOP 1366x768)
fragstack_run(managed_window_1920 managed_window DESKTOP 1920x1080)
fragstack_run(managed_window_scaled managed_window DESKTOP 1920x1080 ENVIRONMENT QT_SCALE_FACTOR=1.5)
fragstack_window_test(dense_screen ENVIRONMENT QT_SCALE_FACTOR=2)
fragstack_test(icons USES fragstack_window)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    fragstack_test(wayland USES Qt6::Gui)
    add_dependencies(tst_wayland fragstack)
endif()
