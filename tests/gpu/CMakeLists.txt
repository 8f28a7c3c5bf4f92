fragstack_test(random_scenes DISPLAY USES fragstack_gpu fragstack_text)
fragstack_test(gpu_witness DISPLAY USES fragstack_gpu fragstack_verify)

# Mesa can pose as OpenGL 3.3 without clip control, which macOS lacks too. Other drivers ignore this.
set(oldest MESA_GL_VERSION_OVERRIDE=3.3 MESA_EXTENSION_OVERRIDE=-GL_ARB_clip_control)
fragstack_run(gpu_witness_on_3.3 gpu_witness DISPLAY ENVIRONMENT ${oldest})
fragstack_run(random_scenes_on_3.3 random_scenes DISPLAY ENVIRONMENT ${oldest} FRAGSTACK_SEEDS=0,300)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_library(stand_in_driver MODULE stand_in_driver.cpp)
    set_target_properties(stand_in_driver PROPERTIES AUTOMOC OFF)
    target_link_libraries(stand_in_driver PRIVATE ${CMAKE_DL_LIBS})
    # It is loaded before any sanitizer's runtime.
    target_compile_options(stand_in_driver PRIVATE -fno-sanitize=all)

    fragstack_test(other_gpus DISPLAY)
    add_dependencies(tst_other_gpus fragstack stand_in_driver)
    target_compile_definitions(tst_other_gpus PRIVATE
                               FRAGSTACK_STAND_IN_DRIVER="$<TARGET_FILE:stand_in_driver>")
endif()
