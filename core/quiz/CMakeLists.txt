fragstack_room(quiz SOURCES misconceptions.cpp reading.cpp rewrites.cpp USES fragstack_render)
