fragstack_room(files SOURCES code_page.cpp image_file.cpp save_file.cpp scene_file.cpp text_file.cpp
                     USES fragstack_text)
if(NOT WIN32)
    find_package(Iconv REQUIRED)
    target_link_libraries(fragstack_files PRIVATE Iconv::Iconv)
endif()
