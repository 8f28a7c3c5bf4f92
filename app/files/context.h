#pragma once

#include <QCoreApplication>

namespace fragstack {

/// The translation context of this room's messages.
struct Files {
    Q_DECLARE_TR_FUNCTIONS(Files)
};

} // namespace fragstack
