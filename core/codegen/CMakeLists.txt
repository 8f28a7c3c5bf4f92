fragstack_room(codegen
    SOURCES code_writer.cpp direct3d.cpp opengl.cpp porting.cpp state_code.cpp vulkan.cpp webgpu.cpp
    USES fragstack_scene)
