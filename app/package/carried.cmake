# fragstack_carry(<folder>) installs what Debian's package takes from other packages: the fonts and
# the Thai word list. app/text/carried_files.h finds them again.
set(FRAGSTACK_FONTS /usr/share/fonts CACHE PATH "A folder that has, at any depth, the fonts in carried-fonts.txt")

function(fragstack_carry folder)
    file(STRINGS ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/carried-fonts.txt names)
    foreach(name ${names})
        file(GLOB_RECURSE font ${FRAGSTACK_FONTS}/${name})
        if(NOT font)
            message(WARNING "${name} is not in ${FRAGSTACK_FONTS}, so a system font will stand in for it.")
        endif()
        install(FILES ${font} DESTINATION ${folder}/fonts)
    endforeach()
    if(FRAGSTACK_THAI_WORDS)
        install(FILES ${FRAGSTACK_THAI_WORDS} DESTINATION ${folder})
    else()
        message(WARNING "Without FRAGSTACK_THAI_WORDS, Thai lines will break only at spaces.")
    endif()
endfunction()
