#pragma once

#include "app/models/session/background_job.h"
#include "app/models/session/row_model.h"
#include "app/models/session/session_view.h"

#include <QImage>

namespace fragstack {

struct Contact {
    Q_GADGET
    Q_PROPERTY(QImage picture MEMBER picture)
    Q_PROPERTY(QString caption MEMBER caption)

public:
    QImage picture;
    QString caption;
};

/// The frame with the selected draw blended by every pair of factors: a row for each source factor,
/// and a column for each destination factor.
class ContactSheet : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(fragstack::RowModel* contacts READ contacts CONSTANT)
    Q_PROPERTY(QStringList factors MEMBER m_factors NOTIFY changed)
    /// The pair in use, or −1.
    Q_PROPERTY(int current MEMBER m_current NOTIFY changed)

public:
    RowModel* contacts() { return &m_contacts; }
    Q_INVOKABLE void apply(int contact);

private:
    void refresh() override;

    RowModel m_contacts{Contact::staticMetaObject};
    QStringList m_factors;
    int m_current = -1;
    BackgroundJob m_drawing;
};

} // namespace fragstack
