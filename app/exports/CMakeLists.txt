fragstack_room(code_text SOURCES code_text.cpp USES fragstack_codegen fragstack_text)

fragstack_room(exports
    SOURCES export_job.cpp export_request.cpp gift.cpp html.cpp moodle_question.cpp moodle_xml.cpp
            page_layout.cpp pdf_characters.cpp variants.cpp worksheet.cpp
    USES fragstack_files fragstack_quiz_text)
