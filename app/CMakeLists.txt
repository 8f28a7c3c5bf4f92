set(CMAKE_AUTOMOC ON)
add_compile_definitions(QT_NO_KEYWORDS QT_NO_NARROWING_CONVERSIONS_IN_CONNECT)

add_subdirectory(text)
add_subdirectory(files)
add_subdirectory(gallery)
add_subdirectory(gpu)
add_subdirectory(cli)

qt_add_executable(fragstack main.cpp)
target_link_libraries(fragstack PRIVATE fragstack_cli)
target_compile_definitions(fragstack PRIVATE FRAGSTACK_VERSION="${PROJECT_VERSION}")
set_target_properties(fragstack PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
