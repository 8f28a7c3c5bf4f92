include(GNUInstallDirs)
set(manual ${CMAKE_INSTALL_DATADIR}/doc/fragstack)
install(TARGETS fragstack RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
install(FILES fragstack.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ../window/fragstack.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)

# dpkg-shlibdeps finds what the program links. The list has what Qt loads at run time; `dev` reads it too.
file(STRINGS runtime-packages.txt packages)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS runtime-packages.txt)
list(JOIN packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_GENERATOR DEB)
