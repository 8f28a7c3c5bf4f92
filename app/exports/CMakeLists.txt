fragstack_room(code_text SOURCES code_text.cpp USES fragstack_codegen fragstack_text)
