fragstack_room(codegen
    SOURCES code_writer.cpp direct3d.cpp opengl.cpp porting.cpp state_code.cpp vulkan.cpp webgpu.cpp
    USES fragstack_scene)
# Each API's file has the same outline, under the same names.
set_target_properties(fragstack_codegen PROPERTIES UNITY_BUILD OFF)
