fragstack_test(random_scenes DISPLAY USES fragstack_gpu fragstack_text)
fragstack_test(gpu_witness DISPLAY USES fragstack_gpu fragstack_verify)

# Mesa can pose as OpenGL 3.3 without clip control, which macOS lacks too. Other drivers ignore this.
set(oldest MESA_GL_VERSION_OVERRIDE=3.3 MESA_EXTENSION_OVERRIDE=-GL_ARB_clip_control)
fragstack_run(gpu_witness_on_3.3 gpu_witness DISPLAY ENVIRONMENT ${oldest})
fragstack_run(random_scenes_on_3.3 random_scenes DISPLAY ENVIRONMENT ${oldest} FRAGSTACK_SEEDS=0,300)
