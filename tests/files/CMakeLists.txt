foreach(topic explanations numbers scene_reader scene_writer text_files)
    fragstack_test(${topic} USES fragstack_files)
endforeach()
