#pragma once

#include "app/text/explanation.h"
#include "app/text/views.h"

#include <QtQml/qqmlregistration.h>

// Gives QML the enums that explanations and views are written in.
namespace LookForQml {
Q_NAMESPACE
QML_FOREIGN_NAMESPACE(fragstack::Look)
QML_NAMED_ELEMENT(Look)
} // namespace LookForQml

namespace ViewForQml {
Q_NAMESPACE
QML_FOREIGN_NAMESPACE(fragstack::View)
QML_NAMED_ELEMENT(View)
} // namespace ViewForQml
