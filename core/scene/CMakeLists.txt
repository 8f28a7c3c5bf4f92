fragstack_room(scene
    SOURCES assembly.cpp edits.cpp geometry.cpp limits.cpp mesh_stage.cpp reader.cpp scene.cpp
            shading.cpp shapes.cpp state_names.cpp stencil_paint.cpp validation.cpp writer.cpp
    USES fragstack_json fragstack_merger fragstack_raster
    USES_PRIVATELY glm::glm)
