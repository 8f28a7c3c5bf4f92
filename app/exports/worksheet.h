#pragma once

#include "app/exports/export_request.h"

// Printable questions. Both need a QGuiApplication, for its fonts.
namespace fragstack {

/// Each variant starts on a new page, and no question is split. Nothing here gives an answer away,
/// not even a question's code.
QByteArray worksheetPdf(const ExportRequest& request, const Variants& variants, const Tick& tick);

/// The answers at a glance, then for each question its likely mistakes and its worked steps.
QByteArray answerKeyPdf(const ExportRequest& request, const Variants& variants, const Tick& tick);

} // namespace fragstack
