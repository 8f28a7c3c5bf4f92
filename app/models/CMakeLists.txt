file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp *.h)
fragstack_room(models
    SOURCES ${sources}
    USES
        fragstack_checkup
        fragstack_code_text
        fragstack_exports
        fragstack_gallery
        fragstack_gpu
        fragstack_lessons
        fragstack_progress
        fragstack_quiz_text
        Qt6::Concurrent
        Qt6::Quick
        Qt6::Widgets)

# One unit a folder keeps both an edit and a clean build short.
set_target_properties(fragstack_models PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source ${sources})
    cmake_path(GET source PARENT_PATH folder)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
endforeach()

# A header that the glob newly finds does not make moc run again by itself.
file(CONFIGURE OUTPUT sources.txt CONTENT "${sources}")
set_property(TARGET fragstack_models PROPERTY AUTOGEN_TARGET_DEPENDS ${CMAKE_CURRENT_BINARY_DIR}/sources.txt)

# The type registrar includes each header by its bare name.
file(GLOB folders LIST_DIRECTORIES true *)
list(FILTER folders EXCLUDE REGEX "\\.[a-z]+$")
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/fragstack_models_qmltyperegistrations.cpp
                            PROPERTIES INCLUDE_DIRECTORIES "${folders}")

qt_add_qml_module(fragstack_models URI Fragstack.Models VERSION 1.0 RESOURCE_PREFIX /qt/qml
                  OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/modules/Fragstack/Models
                  DEPENDENCIES QtQuick)
