fragstack_room(window SOURCES icon_provider.cpp main_window.cpp
                      USES fragstack_models
                      USES_PRIVATELY fragstack_modelsplugin fragstack_qmlplugin Qt6::Svg)
qt_add_resources(fragstack_window logo PREFIX / FILES fragstack.svg)
