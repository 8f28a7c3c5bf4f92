#pragma once

#include <QPointer>
#include <QQmlComponent>
#include <QQuickItem>

namespace fragstack {

/// A Loader for bound components, which Qt 6.4's own Loader refuses to instantiate.
/// Its item fills it, and gives it its implicit size.
class Holder : public QQuickItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(bool active MEMBER m_active NOTIFY wishChanged)
    Q_PROPERTY(QQmlComponent* sourceComponent MEMBER m_component NOTIFY wishChanged)
    Q_PROPERTY(QObject* item READ item NOTIFY itemChanged)

public:
    explicit Holder(QQuickItem* parent = nullptr);

    QObject* item() const { return m_item; }

Q_SIGNALS:
    void wishChanged();
    void itemChanged();
    void loaded();

private:
    void componentComplete() override;
    void geometryChange(const QRectF& now, const QRectF& before) override;
    void follow();
    void release();
    void load();

    bool m_active = true;
    QQmlComponent* m_component = nullptr;
    QQmlComponent* m_loadedComponent = nullptr;
    QPointer<QObject> m_item;
};

} // namespace fragstack
