fragstack_room(ui_driver SOURCES driver.cpp USES fragstack_translations fragstack_window Qt6::Test)

foreach(topic frame layouts lecture_hall recovery workbench)
    fragstack_test(${topic} DISPLAY USES fragstack_ui_driver)
endforeach()
