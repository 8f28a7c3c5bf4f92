#pragma once

#include "app/models/session/session_view.h"

#include <QColor>

namespace fragstack {

/// What the followed sample holds in the picture that is shown. A text is empty without its buffer.
class StoredModel : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(QColor swatch MEMBER m_swatch NOTIFY changed)
    Q_PROPERTY(QString colorText MEMBER m_colorText NOTIFY changed)
    Q_PROPERTY(QString depthText MEMBER m_depthText NOTIFY changed)
    Q_PROPERTY(QString stencilText MEMBER m_stencilText NOTIFY changed)

private:
    void refresh() override;

    QColor m_swatch = Qt::transparent;
    QString m_colorText, m_depthText, m_stencilText;
};

} // namespace fragstack
