#pragma once

#include "app/models/session/row_model.h"
#include "app/models/session/session_view.h"

namespace fragstack {

struct HistoryRow {
    Q_GADGET
    Q_PROPERTY(QString name MEMBER name)
    Q_PROPERTY(QString happened MEMBER happened)
    Q_PROPERTY(int verdict MEMBER verdict)
    Q_PROPERTY(QString colorText MEMBER colorText)
    Q_PROPERTY(QColor swatch MEMBER swatch)
    Q_PROPERTY(QString depthText MEMBER depthText)
    Q_PROPERTY(QString stencilText MEMBER stencilText)
    Q_PROPERTY(bool colorChanges MEMBER colorChanges)
    Q_PROPERTY(bool depthChanges MEMBER depthChanges)
    Q_PROPERTY(bool stencilChanges MEMBER stencilChanges)
    Q_PROPERTY(int step MEMBER step)
    Q_PROPERTY(QString remark MEMBER remark)

public:
    QString name, happened;
    int verdict = Look::None;
    QString colorText, depthText, stencilText;
    QColor swatch = Qt::transparent;
    bool colorChanges = false, depthChanges = false, stencilChanges = false;
    /// Where a click on the row goes.
    int step = 0;
    /// If set, the row is this line alone.
    QString remark;
};

/// What the followed sample holds after each fragment, as far as the student has stepped.
class HistoryModel : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(fragstack::RowModel* rows READ rows CONSTANT)
    Q_PROPERTY(int currentRow MEMBER m_currentRow NOTIFY changed)
    Q_PROPERTY(QString title MEMBER m_title NOTIFY changed)
    /// The pixel's colour once all is drawn, whatever the step; empty while results are hidden.
    Q_PROPERTY(QString finalText MEMBER m_finalText NOTIFY changed)
    Q_PROPERTY(QColor finalColor MEMBER m_finalColor NOTIFY changed)
    /// Its names or colours are too long for a narrow table.
    Q_PROPERTY(bool wordy MEMBER m_wordy NOTIFY changed)
    Q_PROPERTY(bool hasStencil MEMBER m_hasStencil NOTIFY changed)

public:
    RowModel* rows() { return &m_rows; }

private:
    void refresh() override;

    RowModel m_rows{HistoryRow::staticMetaObject};
    int m_currentRow = 0;
    QString m_title;
    QString m_finalText;
    QColor m_finalColor;
    bool m_wordy = false;
    bool m_hasStencil = false;
};

} // namespace fragstack
