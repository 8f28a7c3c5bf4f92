#pragma once

#include <QCoreApplication>

namespace fragstack {

/// The translation context of this room's messages.
struct Exports {
    Q_DECLARE_TR_FUNCTIONS(Exports)
};

} // namespace fragstack
