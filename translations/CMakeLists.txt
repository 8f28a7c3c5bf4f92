find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent -nounfinished)

# Qt hangs resources on a library, and a library needs a source.
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_library(fragstack_translations STATIC ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
target_link_libraries(fragstack_translations PRIVATE Qt6::Core)
qt_add_resources(fragstack_translations translations PREFIX /translations
                 BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

# Brings the app's catalogues up to date with the sources.
list(FILTER catalogues INCLUDE REGEX "/fragstack_[^/]*$")
add_custom_target(extract_translations
    COMMAND Qt6::lupdate -I . -locations none -no-obsolete app qml -ts ${catalogues}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)
