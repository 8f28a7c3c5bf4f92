#include "app/models/shell/computer_check_model.h"

#include "app/checkup/computer_check.h"

#include <QDeadlineTimer>

namespace fragstack {
namespace {

constexpr int kWorkMilliseconds = 100;
/// Long enough for input and a frame to get in.
constexpr int kPauseMilliseconds = 10;

ComputerCheckModel::Phase phaseOf(ComputerCheck::Verdict verdict) {
    switch (verdict) {
    case ComputerCheck::Verdict::Agrees: return ComputerCheckModel::Agrees;
    case ComputerCheck::Verdict::Differs: return ComputerCheckModel::Differs;
    case ComputerCheck::Verdict::NoGpu: return ComputerCheckModel::NoGpu;
    }
    return ComputerCheckModel::NoGpu;
}

} // namespace

ComputerCheckModel::ComputerCheckModel(QObject* parent) : QObject(parent) {
    m_turn.setSingleShot(true);
    m_turn.setInterval(kPauseMilliseconds);
    connect(&m_turn, &QTimer::timeout, this, &ComputerCheckModel::work);
    m_turn.start();
}

ComputerCheckModel::~ComputerCheckModel() = default;

void ComputerCheckModel::work() {
    if (!m_check)
        m_check = std::make_unique<ComputerCheck>();
    for (const QDeadlineTimer turn(kWorkMilliseconds); !m_check->finished() && !turn.hasExpired();)
        m_check->tryNextScene();
    if (m_check->finished()) {
        finish();
    } else {
        m_progress = static_cast<double>(m_check->scenesTried()) / m_check->sceneCount();
        m_summary = tr("Running built-in scenes on the GPU and the CPU: %1 of %2")
                        .arg(m_check->scenesTried())
                        .arg(m_check->sceneCount());
        m_turn.start();
    }
    Q_EMIT changed();
}

void ComputerCheckModel::finish() {
    m_phase = phaseOf(m_check->verdict());
    m_progress = 1;
    m_summary = m_check->summary();
    m_report = m_check->report();
    m_details = m_report.mid(m_summary.size()).trimmed();
    m_check.reset();
}

} // namespace fragstack
