fragstack_room(window SOURCES icon_provider.cpp main_window.cpp svg_path.cpp thread_exit.cpp wayland_seat.cpp
                      USES fragstack_models
                      USES_PRIVATELY fragstack_modelsplugin fragstack_qmlplugin)
qt_add_resources(fragstack_window logo PREFIX / FILES fragstack.svg)

find_library(WAYLAND_CLIENT wayland-client)
find_path(WAYLAND_HEADERS wayland-client.h)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND WAYLAND_CLIENT AND WAYLAND_HEADERS)
    target_link_libraries(fragstack_window PRIVATE ${WAYLAND_CLIENT})
    target_compile_definitions(fragstack_window PRIVATE FRAGSTACK_HAS_WAYLAND)
endif()
