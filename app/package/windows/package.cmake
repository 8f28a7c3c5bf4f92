# The Windows program and its two packages. FRAGSTACK_LIBRARIES is what build-libraries made.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(manual manual)

enable_language(RC)
configure_file(${here}/fragstack.rc.in fragstack.rc @ONLY)
target_sources(fragstack PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/fragstack.rc)
set_target_properties(fragstack PROPERTIES WIN32_EXECUTABLE ON)
if(MINGW)
    # MinGW calls main() by itself. Qt's entry point would hide the arguments' real letters from Qt.
    set_target_properties(fragstack PROPERTIES qt_no_entrypoint ON)
endif()

add_executable(fragstack_launcher ${here}/launcher.cpp)
set_target_properties(fragstack_launcher PROPERTIES OUTPUT_NAME fragstack SUFFIX .com AUTOMOC OFF
                                                    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
install(TARGETS fragstack fragstack_launcher RUNTIME DESTINATION .)
if(NOT FRAGSTACK_LIBRARIES)
    return()
endif()

include(${here}/../carried.cmake)
fragstack_carry(.)

set(qt ${FRAGSTACK_LIBRARIES})
foreach(module Core Gui OpenGL Qml QmlMeta QmlModels QmlWorkerScript Quick QuickLayouts
               QuickTemplates2 Widgets)
    install(FILES ${qt}/bin/Qt6${module}.dll DESTINATION .)
endforeach()
install(FILES ${qt}/plugins/platforms/qwindows.dll DESTINATION plugins/platforms)
install(FILES ${qt}/plugins/imageformats/qjpeg.dll DESTINATION plugins/imageformats)
install(DIRECTORY ${qt}/qml/QtQml ${qt}/qml/QtQuick DESTINATION qml
        FILES_MATCHING PATTERN qmldir PATTERN *.dll PATTERN Shapes EXCLUDE PATTERN tooling EXCLUDE)
install(FILES ${here}/qt.conf DESTINATION .)
foreach(language ko zh_CN zh_TW)
    install(FILES /usr/share/qt6/translations/qtbase_${language}.qm DESTINATION translations)
endforeach()
foreach(library libgcc_s_seh-1 libstdc++-6 libwinpthread-1)
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${library}.dll
                    OUTPUT_VARIABLE file OUTPUT_STRIP_TRAILING_WHITESPACE)
    install(FILES ${file} DESTINATION .)
endforeach()
install(CODE "file(GLOB_RECURSE libraries \"\${CMAKE_INSTALL_PREFIX}/*.dll\")
              execute_process(COMMAND ${CMAKE_STRIP} \${libraries} COMMAND_ERROR_IS_FATAL ANY)")

install(DIRECTORY ${qt}/licences DESTINATION .)
install(FILES ${here}/NOTICE.txt DESTINATION .)
install(FILES ${here}/build-libraries ${here}/fetch-source ${here}/toolchain.cmake
        DESTINATION licences/how-qt-was-built)
foreach(package fonts-inter fonts-jetbrains-mono fonts-noto-cjk fonts-noto-core hunspell-th
                libfast-float-dev libglm-dev gcc-mingw-w64-base mingw-w64-common qt6-translations-l10n)
    install(FILES /usr/share/doc/${package}/copyright DESTINATION licences RENAME ${package}.txt)
endforeach()
foreach(licence Apache-2.0 GPL-3 LGPL-2.1 LGPL-3 OFL-1.1)
    install(FILES /usr/share/common-licenses/${licence} DESTINATION licences RENAME ${licence}.txt)
endforeach()

set(CPACK_GENERATOR ZIP NSIS)
set(CPACK_PACKAGE_FILE_NAME Fragstack)
# CPack's own NSIS.template.in asks for an administrator, so ours takes its place.
list(PREPEND CMAKE_MODULE_PATH ${here})
set(CPACK_FRAGSTACK_ICON ${here}/fragstack.ico)
