#pragma once

#include <QString>

namespace fragstack {

/// A path among what the Windows and macOS packages carry beside the program, and Debian's takes
/// from other packages: fonts and the Thai word list.
QString carriedPath(const QString& name);

/// Makes the carried fonts known to Qt, if there are any. Needs a QGuiApplication.
void addCarriedFonts();

} // namespace fragstack
