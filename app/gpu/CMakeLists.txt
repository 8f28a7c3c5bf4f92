if(Qt6_VERSION VERSION_GREATER_EQUAL 6.9)
    find_package(Qt6 REQUIRED COMPONENTS GuiPrivate)
endif()
fragstack_room(gpu
    SOURCES gpu_node.cpp gpu_renderer.cpp offscreen_gpu.cpp pipelines.cpp shaders.cpp
            native/gl_device.cpp native/gl_draw.cpp native/gl_reader.cpp native/gl_surfaces.cpp
    USES fragstack_render Qt6::Quick
    USES_PRIVATELY Qt6::GuiPrivate Qt6::OpenGL)
