#include "app/models/shell/holder.h"

#include <QQmlInfo>

namespace fragstack {

Holder::Holder(QQuickItem* parent) : QQuickItem(parent) {
    setFlag(ItemIsFocusScope);
    connect(this, &Holder::wishChanged, this, &Holder::follow);
}

void Holder::componentComplete() {
    QQuickItem::componentComplete();
    follow();
}

void Holder::geometryChange(const QRectF& now, const QRectF& before) {
    QQuickItem::geometryChange(now, before);
    if (auto* shown = qobject_cast<QQuickItem*>(m_item))
        shown->setSize(now.size());
}

void Holder::follow() {
    QQmlComponent* wanted = m_active && isComponentComplete() ? m_component : nullptr;
    if (std::exchange(m_loadedComponent, wanted) == wanted)
        return;
    release();
    if (wanted)
        load();
    Q_EMIT itemChanged();
    if (m_item)
        Q_EMIT loaded();
}

// One of the item's own handlers may be what asked for this, so it goes later.
void Holder::release() {
    if (!m_item)
        return;
    m_item->disconnect(this);
    if (auto* shown = qobject_cast<QQuickItem*>(m_item))
        shown->setVisible(false);
    std::exchange(m_item, nullptr)->deleteLater();
    setImplicitSize(0, 0);
}

void Holder::load() {
    QQmlComponent& component = *m_loadedComponent;
    QObject* made = component.beginCreate(component.creationContext());
    if (!made) {
        qmlWarning(this, component.errors());
        return;
    }
    made->setParent(this);
    auto* shown = qobject_cast<QQuickItem*>(made);
    if (shown) {
        shown->setParentItem(this);
        shown->setSize(size());
    } else if (made->inherits("QQuickPopup")) {
        made->setProperty("parent", QVariant::fromValue<QQuickItem*>(this));
    }
    component.completeCreate();
    m_item = made;
    if (!shown)
        return;
    const auto takeImplicitSize = [this, shown] {
        setImplicitSize(shown->implicitWidth(), shown->implicitHeight());
    };
    connect(shown, &QQuickItem::implicitWidthChanged, this, takeImplicitSize);
    connect(shown, &QQuickItem::implicitHeightChanged, this, takeImplicitSize);
    takeImplicitSize();
    shown->setSize(size());
}

} // namespace fragstack
