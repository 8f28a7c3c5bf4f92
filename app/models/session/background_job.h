#pragma once

#include <QObject>

#include <atomic>
#include <functional>
#include <memory>

namespace fragstack {

/// Runs work off the interface thread, one piece at a time. A newer request takes the place of one
/// that still waits, and asks the running one to stop.
class BackgroundJob {
public:
    /// Runs on the interface thread with the work's result. Work that stopped early returns none.
    using Delivery = std::function<void()>;
    /// Runs on another thread, so it must own all that it reads.
    using Work = std::function<Delivery(const std::atomic<bool>& cancelled)>;

    BackgroundJob() = default;
    BackgroundJob(const BackgroundJob&) = delete;
    BackgroundJob& operator=(const BackgroundJob&) = delete;
    ~BackgroundJob() { cancel(); }

    void request(Work work);
    void cancel();
    bool busy() const { return m_cancelled != nullptr; }

private:
    void startWaiting();

    /// Deliveries end with it.
    QObject m_receiver;
    Work m_waiting;
    /// The running work's flag; null when idle.
    std::shared_ptr<std::atomic<bool>> m_cancelled;
};

} // namespace fragstack
