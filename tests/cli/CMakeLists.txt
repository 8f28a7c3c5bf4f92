fragstack_test(command_line DISPLAY USES Qt6::Gui)
add_dependencies(tst_command_line fragstack)
