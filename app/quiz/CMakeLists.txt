fragstack_room(quiz_text SOURCES slip_text.cpp USES fragstack_quiz fragstack_text)
