fragstack_room(render SOURCES frame.cpp picture.cpp pixel_contents.cpp renderer.cpp row_buffer.cpp
                              steps.cpp trace.cpp
                      USES fragstack_scene Threads::Threads)
