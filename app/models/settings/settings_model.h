#pragma once

#include "app/models/session/row_model.h"
#include "app/models/session/session_view.h"
#include "app/models/settings/setting.h"
#include "core/state/diagnostic.h"

namespace fragstack {

struct SettingRow {
    Q_GADGET
    Q_PROPERTY(QString key MEMBER key)
    Q_PROPERTY(QString label MEMBER label)
    Q_PROPERTY(int kind MEMBER kind)
    Q_PROPERTY(double amount MEMBER amount)
    Q_PROPERTY(QStringList texts MEMBER texts)
    Q_PROPERTY(QStringList options MEMBER options)
    Q_PROPERTY(QColor tint MEMBER tint)
    Q_PROPERTY(int bitCount MEMBER bitCount)
    Q_PROPERTY(bool optional MEMBER optional)
    Q_PROPERTY(bool present MEMBER present)
    Q_PROPERTY(bool idle MEMBER idle)
    Q_PROPERTY(QString reason MEMBER reason)
    Q_PROPERTY(QString issue MEMBER issue)
    Q_PROPERTY(bool issueIsError MEMBER issueIsError)

public:
    QString key, label;
    int kind = Setting::Heading;
    /// A flag, a position, a mask or a slider's value.
    double amount = 0;
    /// One for each number field.
    QStringList texts;
    QStringList options;
    QColor tint;
    int bitCount = 0;
    bool optional = false;
    bool present = true;
    /// It has no effect just now. Only the first of a run of such rows gives the reason.
    bool idle = false;
    QString reason;
    QString issue;
    bool issueIsError = false;
};

/// A form of settings, with each error and warning beside its control.
class SettingsModel : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    /// Keys of settings, or the groups "@fragment", "@depth", "@stencil", "@blend", "@more",
    /// "@scene".
    Q_PROPERTY(QStringList keys READ keys WRITE setKeys NOTIFY changed)
    Q_PROPERTY(fragstack::RowModel* rows READ rows CONSTANT)

public:
    enum Kind {
        Heading = Setting::Heading,
        Toggle = Setting::Toggle,
        Choice = Setting::Choice,
        Fields = Setting::Fields,
        Slider = Setting::Slider,
        Bits = Setting::Bits,
        Channels = Setting::Channels,
        Colour = Setting::Colour,
    };
    Q_ENUM(Kind)

    QStringList keys() const { return m_keys; }
    void setKeys(const QStringList& keys);
    RowModel* rows() { return &m_rows; }

    /// The group of the setting that a diagnostic concerns, such as "@blend".
    static QString groupOf(const Diagnostic& diagnostic);

    /// Sets a flag, a position or a slider's value.
    Q_INVOKABLE void set(const QString& key, double amount);
    /// Returns why the text was refused, or nothing.
    Q_INVOKABLE QString type(const QString& key, int field, const QString& text);
    Q_INVOKABLE void pick(const QString& key, const QColor& color);
    Q_INVOKABLE void flip(const QString& key, int bit);
    Q_INVOKABLE void setPresent(const QString& key, bool present);

private:
    void refresh() override;
    Selection selection() const { return {scene(), {session()->selected(), session()->slot()}}; }
    void change(const QString& key, const std::function<void(Numbers&)>& edit);
    /// Colours are typed and shown on the reader's scale.
    bool isScaled(const Setting& setting, const Selection& in) const;
    SettingRow rowFor(const Setting& setting, const Selection& in) const;

    QStringList m_keys;
    RowModel m_rows{SettingRow::staticMetaObject};
};

} // namespace fragstack
