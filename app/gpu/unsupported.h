#pragma once

#include <QString>

#include <exception>

namespace fragstack {

/// The device cannot run a scene. It never leaves app/gpu: callers get the reason in a result.
struct Unsupported : std::exception {
    explicit Unsupported(QString why) : reason(std::move(why)) {}
    QString reason;
};

} // namespace fragstack
