if(TARGET JsonCpp::JsonCpp)
    set(jsoncpp JsonCpp::JsonCpp)
else()
    set(jsoncpp jsoncpp_lib)
endif()
fragstack_room(json SOURCES document.cpp node.cpp output.cpp
                    USES fragstack_state USES_PRIVATELY ${jsoncpp} FastFloat::fast_float)
