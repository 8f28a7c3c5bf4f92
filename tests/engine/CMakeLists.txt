foreach(topic blend conversions depth edits raster stencil trace validation)
    fragstack_test(${topic})
endforeach()
fragstack_test(comparison USES fragstack_verify)
