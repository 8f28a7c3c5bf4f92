fragstack_room(verify SOURCES comparison.cpp tolerance.cpp USES fragstack_render)
