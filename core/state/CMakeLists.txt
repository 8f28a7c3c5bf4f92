fragstack_room(state SOURCES convert.cpp diagnostic.cpp formats.cpp names.cpp pipeline_state.cpp
                             presets.cpp state_rules.cpp)
