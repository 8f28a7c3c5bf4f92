fragstack_test(code_text USES fragstack_code_text fragstack_files Qt6::Qml)
add_dependencies(tst_code_text fragstack)

# These two hand the generated code to the compiler, with GCC's options and Debian's headers.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    fragstack_room(test_compiler SOURCES compiler.cpp USES fragstack_code_text fragstack_test_support)
    target_compile_definitions(fragstack_test_compiler PRIVATE
                               FRAGSTACK_COMPILER="${CMAKE_CXX_COMPILER}")
    fragstack_test(code_compiles USES fragstack_test_compiler)
    fragstack_test(code_runs DISPLAY USES fragstack_test_compiler fragstack_gpu Qt6::OpenGL)
endif()
