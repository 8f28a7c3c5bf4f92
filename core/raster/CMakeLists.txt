fragstack_room(raster SOURCES clip.cpp outline.cpp sample_order.cpp sample_pattern.cpp triangle.cpp
                      USES fragstack_state)
