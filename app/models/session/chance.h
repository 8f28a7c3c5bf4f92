#pragma once

#include <QRandomGenerator>

namespace fragstack {

/// The window's one source of chance. FRAGSTACK_SEED makes it repeat, for tests.
inline QRandomGenerator& chance() {
    static QRandomGenerator generator(
        qEnvironmentVariableIsSet("FRAGSTACK_SEED")
            ? static_cast<quint32>(qEnvironmentVariableIntValue("FRAGSTACK_SEED"))
            : QRandomGenerator::global()->generate());
    return generator;
}

} // namespace fragstack
