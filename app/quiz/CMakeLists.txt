fragstack_room(quiz_text
    SOURCES answers.cpp names.cpp prompt.cpp quiz_json.cpp slip_text.cpp state_tables.cpp
    USES fragstack_quiz fragstack_text)
