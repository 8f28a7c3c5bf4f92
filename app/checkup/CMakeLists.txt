fragstack_room(checkup SOURCES computer_check.cpp USES fragstack_gallery fragstack_gpu)
