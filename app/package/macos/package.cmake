# The macOS bundle and its disk image. None of this has run on a Mac yet.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(resources Fragstack.app/Contents/Resources)
set(manual ${resources}/manual)

set_target_properties(fragstack PROPERTIES
    OUTPUT_NAME Fragstack
    MACOSX_BUNDLE ON
    MACOSX_BUNDLE_BUNDLE_NAME Fragstack
    MACOSX_BUNDLE_GUI_IDENTIFIER org.fragstack.Fragstack
    MACOSX_BUNDLE_ICON_FILE fragstack.icns
    MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION}
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
install(TARGETS fragstack BUNDLE DESTINATION .)
install(FILES ${here}/fragstack.icns DESTINATION ${resources})
include(${here}/../carried.cmake)
fragstack_carry(${resources})

# macdeployqt copies Qt and the QML modules that qml/ imports into the bundle, and signs it. It has
# to come last, since any later change would break the signature.
find_program(MACDEPLOYQT macdeployqt HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
set(deploy "execute_process(
    COMMAND \"${MACDEPLOYQT}\" \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/Fragstack.app\"
            \"-qmldir=${PROJECT_SOURCE_DIR}/qml\" -codesign=-
    COMMAND_ERROR_IS_FATAL ANY)")
cmake_language(DEFER CALL install CODE "${deploy}")

set(CPACK_GENERATOR DragNDrop)
set(CPACK_PACKAGE_FILE_NAME fragstack-macos)
set(CPACK_STRIP_FILES OFF)
