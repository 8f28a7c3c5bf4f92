#include "app/models/settings/settings_model.h"

#include "app/text/api_names.h"
#include "app/text/diagnostics.h"
#include "app/text/numbers.h"
#include "core/scene/validation.h"

#include <iterator>

namespace fragstack {
namespace {

struct Group {
    QString name;
    std::vector<Setting> settings;
};

const std::vector<Group>& groups() {
    static const std::vector<Group> all{
        {"@fragment", fragmentSettings()}, {"@depth", depthSettings()},
        {"@stencil", stencilSettings()},   {"@blend", blendSettings()},
        {"@more", moreSettings()},         {"@scene", sceneSettings()}};
    return all;
}

const Setting* findSetting(const QString& key) {
    for (const Group& group : groups()) {
        if (const auto found = std::ranges::find(group.settings, key, &Setting::key);
            found != group.settings.end())
            return &*found;
    }
    return nullptr;
}

bool isOfScene(const QString& key) {
    const auto group = std::ranges::find(groups(), QStringLiteral("@scene"), &Group::name);
    return std::ranges::count(group->settings, key, &Setting::key) > 0;
}

/// A setting's key is its member's name in the scene format.
QString keyOf(const Diagnostic& diagnostic) {
    QStringList names;
    for (const std::string& part : diagnostic.path) {
        if (!part.starts_with('['))
            names << toQString(part);
    }
    const QString last = names.takeLast();
    if (last.startsWith(u"Stencil") && !names.isEmpty() && names.last().endsWith(u"Face"))
        return names.last() + u'.' + last;
    return last == u"outputs" ? QStringLiteral("color") : last;
}

QString translated(const char* text) {
    return text ? QCoreApplication::translate("Settings", text) : QString();
}

/// The shortest text that reads back as the same float, so that editing never rounds a value.
QString fieldText(double value, bool whole) {
    const bool isSimple = whole || value == 0 || !std::isfinite(value);
    return isSimple ? formatNumber(value) : toQString(shortestText(static_cast<float>(value)));
}

} // namespace

QString SettingsModel::groupOf(const Diagnostic& diagnostic) {
    for (const Group& group : groups()) {
        if (std::ranges::count(group.settings, keyOf(diagnostic), &Setting::key) > 0)
            return group.name;
    }
    return {};
}

void SettingsModel::setKeys(const QStringList& keys) {
    m_keys = keys;
    update();
}

bool SettingsModel::isScaled(const Setting& setting, const Selection& in) const {
    return (setting.kind == Setting::Colour || setting.key == u"alpha") && !in.takesIntegers();
}

SettingRow SettingsModel::rowFor(const Setting& setting, const Selection& in) const {
    SettingRow row{setting.key, translated(setting.label), setting.kind};
    row.reason = translated(setting.idle ? setting.idle(in) : nullptr);
    row.idle = !row.reason.isEmpty();
    if (setting.kind == Setting::Heading)
        return row;
    const Wording& wording = analysis().wording;
    const Numbers numbers = setting.read(in.scene, in.place);
    row.optional = setting.initial != nullptr;
    row.present = !numbers.empty();
    row.amount = row.present ? numbers[0] : 0;
    row.options = setting.options ? setting.options(wording) : QStringList();
    row.bitCount = setting.width ? setting.width(in) : 0;
    for (const double number : numbers) {
        if (setting.kind == Setting::Bits)
            row.texts << formatHex(static_cast<std::uint32_t>(number) & ((1U << row.bitCount) - 1),
                                   row.bitCount);
        else
            row.texts << (isScaled(setting, in) ? wording.channel(number)
                                                : fieldText(number, setting.whole));
    }
    if (setting.kind == Setting::Colour && row.present) {
        const auto unit = [&](int c) {
            return static_cast<float>(numbers[c] / (in.takesIntegers() ? 255 : 1));
        };
        row.tint = ownColor({unit(0), unit(1), unit(2), 1});
    }
    return row;
}

void SettingsModel::refresh() {
    const Selection in = selection();
    Diagnostics issues = in.place.draw >= 0 ? validateDraw(scene(), in.place.draw) : Diagnostics{};
    std::ranges::copy(validateFramebuffer(scene().framebuffer), std::back_inserter(issues));
    std::ranges::stable_sort(issues, {}, &Diagnostic::severity);

    // Make a row of each setting that is asked for and applies to this scene.
    QList<SettingRow> rows;
    for (const Group& group : groups()) {
        const Setting* heading = nullptr;
        for (const Setting& setting : group.settings) {
            heading = setting.kind == Setting::Heading ? &setting : heading;
            const bool wanted = m_keys.contains(group.name) || m_keys.contains(setting.key);
            if (!wanted || (in.place.draw < 0 && group.name != u"@scene") ||
                (setting.shown && !setting.shown(in)))
                continue;
            // Asked for alone, these would not say which equation, face or buffer they belong to.
            const bool needsHeading =
                setting.kind == Setting::Choice && !m_keys.contains(group.name) && heading;
            if (needsHeading)
                rows << rowFor(*std::exchange(heading, nullptr), in);
            rows << rowFor(setting, in);
        }
    }

    // Give a run of idle rows its reason once, and each row its worst issue.
    QString lastReason;
    for (SettingRow& row : rows) {
        if (row.reason == std::exchange(lastReason, row.reason))
            row.reason.clear();
        if (const auto issue = std::ranges::find(issues, row.key, keyOf); issue != issues.end()) {
            Diagnostic named = *issue;
            for (std::string& argument : named.arguments)
                argument =
                    withApiNames(toQString(argument), analysis().wording.vocabulary).toStdString();
            row.issue = describe(named);
            row.issueIsError = issue->isError();
        }
    }
    m_rows.assign(rows);
}

void SettingsModel::change(const QString& key, const std::function<void(Numbers&)>& edit) {
    const Setting* setting = findSetting(key);
    const SettingPlace place = selection().place;
    if (!setting || !setting->read || (place.draw < 0 && !isOfScene(key)))
        return;
    Numbers numbers = setting->read(scene(), place);
    edit(numbers);
    const auto write = [&](Scene& edited) { setting->write(edited, place, numbers); };
    // Playing the scene's time is looking at it, and nothing to undo.
    if (key == u"time")
        session()->document().look(write);
    else
        session()->edit(write);
}

void SettingsModel::set(const QString& key, double amount) {
    change(key, [&](Numbers& numbers) { numbers = {amount}; });
}

QString SettingsModel::type(const QString& key, int field, const QString& text) {
    const Setting* setting = findSetting(key);
    std::optional<double> number = parseNumber(text);
    if (!setting || !number)
        return tr("“%1” is not a number.").arg(text);
    if (isScaled(*setting, selection()) && analysis().wording.scale != ColorScale::Unit &&
        !isShare(text))
        *number /= 255;
    const bool bounded = std::isfinite(setting->lowest);
    if ((bounded && !(*number >= setting->lowest && *number <= setting->highest)) ||
        (setting->whole && *number != std::floor(*number))) {
        return describe({setting->whole ? Problem::ExpectedInteger : Problem::ExpectedRange,
                         {},
                         {formatNumber(setting->lowest, 6).toStdString(),
                          formatNumber(setting->highest).toStdString(), text.toStdString()}});
    }
    if (std::abs(*number) > std::numeric_limits<float>::max())
        *number *= HUGE_VAL;
    change(key, [&](Numbers& numbers) {
        if (field < std::ssize(numbers))
            numbers[field] = *number;
    });
    return {};
}

void SettingsModel::pick(const QString& key, const QColor& color) {
    // A picked colour gets numbers that work on paper.
    const double steps =
        selection().takesIntegers() || analysis().wording.scale != ColorScale::Unit ? 255 : 100;
    const double divisor = selection().takesIntegers() ? 1 : steps;
    change(key, [&](Numbers& numbers) {
        const std::array channels{color.redF(), color.greenF(), color.blueF()};
        for (std::size_t c = 0; c < std::min(channels.size(), numbers.size()); ++c)
            numbers[c] = std::round(channels[c] * steps) / divisor;
    });
}

void SettingsModel::flip(const QString& key, int bit) {
    change(key, [&](Numbers& numbers) {
        numbers = {static_cast<double>(static_cast<std::uint32_t>(numbers.at(0)) ^ (1U << bit))};
    });
}

void SettingsModel::setPresent(const QString& key, bool present) {
    const Selection in = selection();
    change(key, [&](Numbers& numbers) {
        numbers = present ? findSetting(key)->initial(in) : Numbers{};
    });
}

} // namespace fragstack
