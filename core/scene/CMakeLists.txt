fragstack_room(scene
    SOURCES assembly.cpp edits.cpp geometry.cpp limits.cpp mesh_stage.cpp reader.cpp scene.cpp
            setting_table.cpp shading.cpp shapes.cpp state_names.cpp stencil_paint.cpp
            validation.cpp writer.cpp
    USES fragstack_json fragstack_merger fragstack_raster
    USES_PRIVATELY glm::glm)
# Its many small templates gain nothing from sharing a unit, and take long to optimise.
set_source_files_properties(setting_table.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                            COMPILE_OPTIONS $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O1>)
