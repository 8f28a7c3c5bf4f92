cmake_minimum_required(VERSION 3.22)
project(Fragstack VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Teaches the GPU's output merger: depth test, stencil test and blending")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(FRAGSTACK_WERROR "Treat compiler warnings as errors" OFF)
option(BUILD_TESTING "Build the tests" ON)

if(MSVC)
    add_compile_options(/W4 /utf-8 /fp:precise $<$<BOOL:${FRAGSTACK_WERROR}>:/WX>)
else()
    # A fused multiply-add would make results depend on the processor.
    add_compile_options(-ffp-contract=off -Wall -Wextra -Wshadow -Wno-missing-field-initializers
                        $<$<BOOL:${FRAGSTACK_WERROR}>:-Werror>)
endif()

find_package(Threads REQUIRED)
find_package(glm REQUIRED)
find_package(jsoncpp REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Gui OpenGL Qml Quick Svg Widgets)

# A room is one folder and one static library, named fragstack_<name>.
function(fragstack_room name)
    cmake_parse_arguments(ROOM "" "" "SOURCES;USES;USES_PRIVATELY" ${ARGN})
    add_library(fragstack_${name} STATIC ${ROOM_SOURCES})
    target_include_directories(fragstack_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(fragstack_${name} PUBLIC ${ROOM_USES} PRIVATE ${ROOM_USES_PRIVATELY})
endfunction()

add_subdirectory(core)
add_subdirectory(app)
add_subdirectory(qml)
add_subdirectory(translations)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
