#pragma once

#include "core/codegen/state_code.h"

#include <QStringList>

// Generated code as text, with its comments in the interface's language.
namespace fragstack {

QString apiTitle(Api api);

/// A whole source file: the headers, then one function for each state in use.
QStringList sceneCodeText(const Scene& scene, Api api);

inline constexpr int kCommentColumns = 68;

/// The function for one draw's state, without the headers. A view that wraps lines itself asks for
/// comments of any width.
QStringList drawCodeText(const Scene& scene, int drawIndex, Api api, int columns = kCommentColumns);

/// The sentence of a comment.
QString describe(CodeNote note, const QStringList& arguments, Api api);

} // namespace fragstack
