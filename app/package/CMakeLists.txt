# Lessons, scenes, QML and translations are compiled into the program.
include(GNUInstallDirs)
install(TARGETS fragstack RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/fragstack)
# A teacher who writes a lesson starts from these, and needs the glossary's ids.
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/lessons
        DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/fragstack)
if(UNIX AND NOT APPLE)
    install(FILES fragstack.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES ../window/fragstack.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
endif()

# dpkg-shlibdeps finds what the program links. The list has what Qt loads at run time; `dev` reads it too.
file(STRINGS runtime-packages.txt packages)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS runtime-packages.txt)
list(JOIN packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_PACKAGE_NAME fragstack)
set(CPACK_PACKAGE_CONTACT "The Fragstack project")
set(CPACK_PACKAGE_DESCRIPTION "Steps through one pixel with every number shown, while a real GPU renders the same state.")
set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
include(CPack)
