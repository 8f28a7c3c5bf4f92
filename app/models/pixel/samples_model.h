#pragma once

#include "app/models/session/row_model.h"
#include "app/models/session/session_view.h"

namespace fragstack {

struct SampleDot {
    Q_GADGET
    Q_PROPERTY(double across MEMBER across)
    Q_PROPERTY(double along MEMBER along)
    Q_PROPERTY(QColor tint MEMBER tint)
    Q_PROPERTY(bool reached MEMBER reached)

public:
    /// From 0 to 1 within the pixel: to the right, and downward.
    double across = 0, along = 0;
    /// What the sample holds.
    QColor tint;
    /// The current fragment covers it, and no mask takes it away.
    bool reached = false;
};

/// The followed pixel's samples as of the current step.
class SamplesModel : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(fragstack::RowModel* dots READ dots CONSTANT)

public:
    RowModel* dots() { return &m_dots; }

private:
    void refresh() override;

    RowModel m_dots{SampleDot::staticMetaObject};
};

} // namespace fragstack
