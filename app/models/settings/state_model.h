#pragma once

#include "app/models/session/session_view.h"

namespace fragstack {

/// Which named state the selected draw uses, and who shares it.
class StateModel : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(QString title MEMBER m_title NOTIFY changed)
    Q_PROPERTY(QString name MEMBER m_name NOTIFY changed)
    Q_PROPERTY(QString sharing MEMBER m_sharing NOTIFY changed)
    Q_PROPERTY(bool shared MEMBER m_shared NOTIFY changed)
    Q_PROPERTY(QStringList names MEMBER m_names NOTIFY changed)
    /// The groups of settings that hold an error, and those that hold a warning.
    Q_PROPERTY(QStringList invalidGroups MEMBER m_invalidGroups NOTIFY changed)
    Q_PROPERTY(QStringList doubtfulGroups MEMBER m_doubtfulGroups NOTIFY changed)

public:
    /// The group of settings that says most about the selected draw.
    Q_INVOKABLE QString tellingGroup() const;
    Q_INVOKABLE void use(int nameIndex);
    Q_INVOKABLE void useForAll();
    Q_INVOKABLE void split();
    /// Returns why the name was refused, or nothing.
    Q_INVOKABLE QString rename(const QString& name);

private:
    void refresh() override;
    void change(const std::function<void(Scene&, int draw)>& edit);

    QString m_title, m_name, m_sharing;
    bool m_shared = false;
    QStringList m_names, m_invalidGroups, m_doubtfulGroups;
};

} // namespace fragstack
