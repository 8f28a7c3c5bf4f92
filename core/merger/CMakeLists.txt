fragstack_room(merger SOURCES blend.cpp coverage.cpp depth_stencil.cpp merger.cpp setup.cpp
                      USES fragstack_state)
