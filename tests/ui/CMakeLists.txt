fragstack_room(ui_driver SOURCES driver.cpp USES fragstack_translations fragstack_window Qt6::Test)

foreach(topic accessibility frame layouts lecture_hall preferences recovery scene_files workbench)
    fragstack_test(${topic} DISPLAY USES fragstack_ui_driver)
endforeach()
