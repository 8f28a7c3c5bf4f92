#include "app/models/session/background_job.h"

#include <QFutureWatcher>
#include <QtConcurrent/QtConcurrentRun>

namespace fragstack {

void BackgroundJob::request(Work work) {
    cancel();
    m_waiting = std::move(work);
    if (!busy())
        startWaiting();
}

void BackgroundJob::cancel() {
    m_waiting = nullptr;
    if (m_cancelled)
        *m_cancelled = true;
}

void BackgroundJob::startWaiting() {
    m_cancelled = std::make_shared<std::atomic<bool>>(false);
    auto* watcher = new QFutureWatcher<Delivery>(&m_receiver);
    QObject::connect(watcher, &QFutureWatcherBase::finished, &m_receiver, [this, watcher] {
        watcher->deleteLater();
        m_cancelled.reset();
        if (m_waiting)
            startWaiting();
        if (const Delivery deliver = watcher->result())
            deliver();
    });
    watcher->setFuture(
        QtConcurrent::run([work = std::exchange(m_waiting, nullptr), cancelled = m_cancelled] {
            try {
                return work(*cancelled);
            } catch (const std::bad_alloc&) {
                // A view that stays as it was is better than losing the open scene.
                return Delivery();
            }
        }));
}

} // namespace fragstack
