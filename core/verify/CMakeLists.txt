fragstack_room(verify SOURCES blend_error.cpp comparison.cpp random_scene.cpp tolerance.cpp
                      USES fragstack_render)
