# Every build compiles the target, so that it cannot rot. Only the "sanitize" preset links it.
add_library(fragstack_fuzz_readers OBJECT fuzz_readers.cpp)
target_link_libraries(fragstack_fuzz_readers PUBLIC fragstack_lessons fragstack_quiz_text)

if(CMAKE_CXX_FLAGS MATCHES "fuzzer-no-link")
    add_executable(fragstack_fuzz)
    target_link_libraries(fragstack_fuzz PRIVATE fragstack_fuzz_readers)
    target_link_options(fragstack_fuzz PRIVATE -fsanitize=fuzzer)
endif()
