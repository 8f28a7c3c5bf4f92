#pragma once

#include <QQuickItem>

namespace fragstack {

/// Stands between anchors and a layout, and gives the layout its size once a frame.
///
/// Anchors resize at once. When that happens amid other changes, such as a new text size, Qt 6.4
/// arranges the layout half way through them, and then overlooks the rest.
class LayoutRoom : public QQuickItem {
    Q_OBJECT
    QML_ELEMENT

private:
    void geometryChange(const QRectF& now, const QRectF& before) override;
    void updatePolish() override;
};

} // namespace fragstack
