fragstack_room(lessons
    SOURCES course.cpp folder_names.cpp glossary.cpp lesson_check.cpp lesson_folder.cpp
            lesson_messages.cpp markdown.cpp script.cpp step_wording.cpp
    USES fragstack_course fragstack_files)

set(lessons ${PROJECT_SOURCE_DIR}/lessons)
file(GLOB_RECURSE files CONFIGURE_DEPENDS ${lessons}/*.json ${lessons}/*.md)
qt_add_resources(fragstack_lessons lessons PREFIX /lessons BASE ${lessons} FILES ${files})
