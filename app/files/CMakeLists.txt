fragstack_room(files SOURCES image_file.cpp save_file.cpp scene_file.cpp text_file.cpp
                     USES fragstack_text)
