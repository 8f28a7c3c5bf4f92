fragstack_room(gallery SOURCES gallery.cpp scene_names.cpp USES fragstack_files)

file(GLOB scenes CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} scenes/*.json)
qt_add_resources(fragstack_gallery gallery PREFIX /gallery BASE scenes FILES ${scenes})
