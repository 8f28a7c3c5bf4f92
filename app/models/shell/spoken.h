#pragma once

#include <QQmlProperty>
#include <QtQml/qqml.h>

namespace fragstack {

/// `Spoken.checked` tells a screen reader that a button is on. `Accessible.checked` cannot: once a
/// reader runs, Qt overwrites it with the button's own `checked`, which our buttons do not use.
class Spoken : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("It is an attached property.")
    QML_ATTACHED(fragstack::Spoken)
    Q_PROPERTY(bool checked MEMBER m_checked NOTIFY changed)
    /// Whether "off" is worth saying too.
    Q_PROPERTY(bool checkable MEMBER m_checkable NOTIFY changed)

public:
    explicit Spoken(QObject* button);

    static Spoken* qmlAttachedProperties(QObject* button) { return new Spoken(button); }

Q_SIGNALS:
    void changed();

private Q_SLOTS:
    void tell();

private:
    QQmlProperty m_saidChecked;
    QQmlProperty m_saidCheckable;
    bool m_checked = false;
    bool m_checkable = false;
};

} // namespace fragstack
