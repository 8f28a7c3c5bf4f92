option(FRAGSTACK_COMPILE_QML "Compile QML ahead of time: a slower build, and a faster first start" OFF)

file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.qml)
set(types ${files})
list(TRANSFORM types REPLACE ".*/" "")
set(distinct ${types})
list(REMOVE_DUPLICATES distinct)
if(NOT types STREQUAL distinct)
    message(FATAL_ERROR "Two QML files have the same name, so one would hide the other.")
endif()
set_source_files_properties(Keyboard.qml Theme.qml PROPERTIES QT_QML_SINGLETON_TYPE TRUE)
if(NOT FRAGSTACK_COMPILE_QML)
    set(interpreted NO_CACHEGEN)
endif()

set(CMAKE_AUTOMOC ON)
set(modules ${PROJECT_BINARY_DIR}/modules)
qt_add_library(fragstack_qml STATIC)
qt_add_qml_module(fragstack_qml URI Fragstack VERSION 1.0 RESOURCE_PREFIX /qt/qml
                  OUTPUT_DIRECTORY ${modules}/Fragstack IMPORTS Fragstack.Models
                  IMPORT_PATH ${modules} QML_FILES ${files} NO_LINT ${interpreted})
target_link_libraries(fragstack_qml PRIVATE Qt6::Quick)

add_custom_target(lint_qml COMMAND Qt6::qmllint -I ${modules} ${files}
                  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR} VERBATIM)
add_dependencies(lint_qml fragstack_models fragstack_qml)
