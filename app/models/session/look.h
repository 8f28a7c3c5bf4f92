#pragma once

#include "app/text/explanation.h"

#include <QtQml/qqmlregistration.h>

// Gives QML the enums that explanations are written in.
namespace LookForQml {
Q_NAMESPACE
QML_FOREIGN_NAMESPACE(fragstack::Look)
QML_NAMED_ELEMENT(Look)
} // namespace LookForQml
