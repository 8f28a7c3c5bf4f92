#pragma once

#include "app/models/session/row_model.h"
#include "app/models/session/session_view.h"
#include "app/models/settings/setting.h"

namespace fragstack {

struct WhatIfRow {
    Q_GADGET
    Q_PROPERTY(QString label MEMBER label)
    Q_PROPERTY(bool chosen MEMBER chosen)
    Q_PROPERTY(bool original MEMBER original)

public:
    QString label;
    bool chosen = false;
    /// Of an option: the slide's own value.
    bool original = false;
};

/// Tries other values of the settings that matter at the session's step. It changes that session,
/// whose owner drops the change, and keeps one result from before and one from after.
class WhatIf : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(fragstack::RowModel* settings READ settings CONSTANT)
    Q_PROPERTY(fragstack::RowModel* options READ options CONSTANT)
    Q_PROPERTY(fragstack::Session* before READ before NOTIFY sessionChanged)
    Q_PROPERTY(fragstack::Session* after READ after NOTIFY sessionChanged)
    Q_PROPERTY(QString drawName MEMBER m_drawName NOTIFY changed)
    Q_PROPERTY(bool allDraws READ allDraws WRITE setAllDraws NOTIFY changed)

public:
    RowModel* settings() { return &m_settingRows; }
    RowModel* options() { return &m_optionRows; }
    Session* before() const { return m_before.get(); }
    Session* after() const { return m_after.get(); }
    bool allDraws() const { return m_allDraws; }
    void setAllDraws(bool all);

    /// Takes the session as it stands for the "before". Nothing else works until then.
    Q_INVOKABLE void begin();
    Q_INVOKABLE void end();
    Q_INVOKABLE void chooseSetting(int index);
    Q_INVOKABLE void chooseOption(int index);
    /// Both go round at either end.
    Q_INVOKABLE void moveSetting(int by);
    Q_INVOKABLE void moveOption(int by);

private:
    /// A setting on offer, and the option that is being tried.
    struct Offer {
        Setting control;
        QString label;
        QStringList options;
        Numbers values;
        int original = -1;
        std::optional<int> tried;
    };

    void refresh() override;
    void listOffers();
    void apply();
    void showResult(Session& result, const Scene& scene) const;

    std::shared_ptr<const Analysis> m_original;
    /// The step at which the question was asked, and the place of the settings.
    Step m_step;
    int m_stepDraw = -1;
    SettingPlace m_place;
    std::vector<Offer> m_offers;
    int m_current = 0;
    bool m_allDraws = false;
    QString m_drawName;
    std::unique_ptr<Session> m_before, m_after;
    RowModel m_settingRows{WhatIfRow::staticMetaObject};
    RowModel m_optionRows{WhatIfRow::staticMetaObject};
};

} // namespace fragstack
