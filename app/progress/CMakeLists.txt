fragstack_room(progress SOURCES progress.cpp progress_store.cpp progress_store.h step_positions.cpp
                        USES fragstack_files)
