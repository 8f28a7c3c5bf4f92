#pragma once

#include <QFont>

namespace fragstack {

/// Latin letters come from Inter, and the rest from the language's own font: left to itself, Qt
/// picks Japanese forms for Han characters. Fonts of Windows and macOS follow as fallbacks.
QFont textFont(const QString& language);

/// For numbers and API names.
QFont codeFont(const QString& language);

/// Line height as a multiple of the font's own, for running text.
double lineSpacing(const QString& language);

/// Its width in a terminal or an editor: Han and Hangul take two columns, and Thai marks none.
int columnsOf(QStringView text);

/// Prepares text to be wrapped: Korean and Thai then break between words, on every system.
/// Use it only for display, since it adds invisible characters. Markup passes through unharmed.
QString wrappable(const QString& text);

} // namespace fragstack
