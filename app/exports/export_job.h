#pragma once

#include "app/exports/export_request.h"
#include "core/render/parallel.h"

// A whole export, for the window and the command line. It may run on any thread.
namespace fragstack {

struct ExportContents {
    /// The worksheet, or the file for Moodle.
    QByteArray questions;
    /// Only a worksheet has one.
    QByteArray answerKey;
    /// What the teacher should know, such as questions that became multiple choice.
    QStringList notes;
};

/// Absent if it was cancelled. `progress` gets the share that is done, from 0 to 1.
std::optional<ExportContents> makeExport(const ExportRequest& request,
                                         const CancelFlag* cancel = nullptr,
                                         const std::function<void(double)>& progress = {});

/// "week5.pdf" has "week5-answers.pdf" beside it.
QString answerKeyPath(const QString& worksheetPath);

/// Returns a message if it failed. Either both files are replaced, or neither.
[[nodiscard]] std::optional<QString> saveExport(const ExportContents& contents,
                                                const QString& path);

} // namespace fragstack
