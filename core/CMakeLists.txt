add_subdirectory(state)
add_subdirectory(merger)
add_subdirectory(raster)
add_subdirectory(json)
add_subdirectory(scene)
add_subdirectory(render)
add_subdirectory(course)
add_subdirectory(verify)
add_subdirectory(codegen)
add_subdirectory(quiz)

# The engine's loops are written for the vectoriser, which may not turn a comparison into a select
# while it has to keep floating-point traps. Neither flag changes a result.
if(NOT MSVC)
    foreach(room state merger raster scene render)
        target_compile_options(fragstack_${room} PRIVATE
                               $<$<NOT:$<CONFIG:Debug>>:-O3> -fno-trapping-math -fno-math-errno)
    endforeach()
endif()

# Sanitized and unoptimised, the engine is too slow for the exhaustive tests and the fuzzer.
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    foreach(room state merger raster json scene render course verify quiz)
        target_compile_options(fragstack_${room} PRIVATE -O2)
    endforeach()
endif()
