fragstack_room(test_support SOURCES program.cpp random_scene.cpp scenes.cpp
                            USES fragstack_render Qt6::Test)
target_compile_definitions(fragstack_test_support PRIVATE
    FRAGSTACK_PROGRAM="${PROJECT_BINARY_DIR}/fragstack${CMAKE_EXECUTABLE_SUFFIX}"
    FRAGSTACK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
