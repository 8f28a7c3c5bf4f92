#include "app/models/shell/layout_room.h"

namespace fragstack {

void LayoutRoom::geometryChange(const QRectF& now, const QRectF& before) {
    QQuickItem::geometryChange(now, before);
    if (now.size() != before.size())
        polish();
}

void LayoutRoom::updatePolish() {
    for (QQuickItem* child : childItems())
        child->setSize(size());
}

} // namespace fragstack
