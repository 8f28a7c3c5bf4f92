#pragma once

#include <QObject>
#include <QTimer>
#include <QtQml/qqmlregistration.h>

#include <memory>

namespace fragstack {

class ComputerCheck;

/// Runs "Check this computer" from when it is made, between the window's frames.
class ComputerCheckModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(Phase phase MEMBER m_phase NOTIFY changed)
    /// From 0 to 1.
    Q_PROPERTY(double progress MEMBER m_progress NOTIFY changed)
    /// While it runs, this tells how far it is.
    Q_PROPERTY(QString summary MEMBER m_summary NOTIFY changed)
    /// What follows the summary in the report.
    Q_PROPERTY(QString details MEMBER m_details NOTIFY changed)
    Q_PROPERTY(QString report MEMBER m_report NOTIFY changed)

public:
    enum Phase { Running, Agrees, Differs, NoGpu };
    Q_ENUM(Phase)

    explicit ComputerCheckModel(QObject* parent = nullptr);
    ~ComputerCheckModel() override;

Q_SIGNALS:
    void changed();

private:
    void work();
    void finish();

    std::unique_ptr<ComputerCheck> m_check;
    QTimer m_turn;
    Phase m_phase = Running;
    double m_progress = 0;
    QString m_summary, m_details, m_report;
};

} // namespace fragstack
