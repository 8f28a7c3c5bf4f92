fragstack_room(window SOURCES icon_provider.cpp main_window.cpp svg_path.cpp
                      USES fragstack_models
                      USES_PRIVATELY fragstack_modelsplugin fragstack_qmlplugin)
qt_add_resources(fragstack_window logo PREFIX / FILES fragstack.svg)
