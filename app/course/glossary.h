#pragma once

#include "app/course/lesson_folder.h"

namespace fragstack {

/// The built-in glossary, with one section a term.
const Scripts& glossary();

/// Whether the folder holds a glossary's texts, as lessons/glossary does.
bool isGlossaryFolder(const QString& path);

/// Faulty marks and links, and translations whose terms differ from the English or are outdated.
FolderReport checkGlossary(const QString& path);

} // namespace fragstack
