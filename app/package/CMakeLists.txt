# Lessons, scenes, QML and translations are compiled into the program.
set(CPACK_PACKAGE_NAME fragstack)
set(CPACK_PACKAGE_VENDOR "The Fragstack project")
set(CPACK_PACKAGE_CONTACT ${CPACK_PACKAGE_VENDOR})
set(CPACK_PACKAGE_DESCRIPTION "Steps through one pixel with every number shown, while a real GPU renders the same state.")
set(CPACK_STRIP_FILES ON)

find_file(FRAGSTACK_THAI_WORDS th_TH.dic PATHS /usr/share/hunspell NO_CMAKE_FIND_ROOT_PATH
          DOC "Hunspell's Thai word list, which the Windows and macOS packages carry")

# Each of these sets `manual`, the folder of the docs.
if(WIN32)
    include(windows/package.cmake)
elseif(APPLE)
    include(macos/package.cmake)
else()
    include(debian.cmake)
endif()

# A teacher who writes a lesson starts from these, and needs the glossary's ids.
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${manual})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/lessons DESTINATION ${manual})
include(CPack)
