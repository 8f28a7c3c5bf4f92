cmake_minimum_required(VERSION 3.22)
# Before this release, macOS has no std::to_chars for a float.
set(CMAKE_OSX_DEPLOYMENT_TARGET 13.3 CACHE STRING "The oldest macOS that the bundle runs on")
project(Fragstack VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Teaches the GPU's output merger: depth test, stencil test and blending")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# moc need not wait for the libraries that a target links.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)

option(FRAGSTACK_WERROR "Treat compiler warnings as errors" OFF)
option(FRAGSTACK_UNITY "Compile a room's files as one, which is several times as quick" ON)
option(FRAGSTACK_CORE_ONLY "Build only core/, and the tests that need no more" OFF)
option(BUILD_TESTING "Build the tests" ON)

if(MSVC)
    add_compile_options(/W4 /we4062 /utf-8 /fp:precise $<$<BOOL:${FRAGSTACK_WERROR}>:/WX>)
else()
    # A fused multiply-add would make results depend on the processor.
    add_compile_options(-ffp-contract=off -Wall -Wextra -Wshadow -Wno-missing-field-initializers
                        $<$<BOOL:${FRAGSTACK_WERROR}>:-Werror>)
    # A switch that forgets an enumerator is an error, and no mere warning.
    add_compile_options(-Werror=switch)
    # GCC takes the files of a unity build for headers.
    add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)
endif()

find_package(Threads REQUIRED)
find_package(FastFloat REQUIRED)
find_package(glm REQUIRED)
find_package(jsoncpp REQUIRED)

# A room is one static library, named fragstack_<name>. Its files are compiled as one, so even their
# private names must differ.
function(fragstack_room name)
    cmake_parse_arguments(ROOM "" "" "SOURCES;USES;USES_PRIVATELY" ${ARGN})
    add_library(fragstack_${name} STATIC ${ROOM_SOURCES})
    set_target_properties(fragstack_${name} PROPERTIES UNITY_BUILD ${FRAGSTACK_UNITY}
                                                       UNITY_BUILD_BATCH_SIZE 0)
    target_include_directories(fragstack_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(fragstack_${name} PUBLIC ${ROOM_USES} PRIVATE ${ROOM_USES_PRIVATELY})
endfunction()

add_subdirectory(core)
if(NOT FRAGSTACK_CORE_ONLY)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Gui OpenGL Qml Quick Widgets)
    add_subdirectory(app)
    add_subdirectory(qml)
    add_subdirectory(translations)
endif()

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
