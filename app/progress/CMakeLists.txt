fragstack_room(progress SOURCES progress.cpp progress_store.cpp progress_store.h USES fragstack_files)
