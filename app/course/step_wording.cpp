#include "app/course/step_wording.h"

#include "app/text/numbers.h"
#include "app/text/wording.h"
#include "core/course/facts.h"

namespace fragstack {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(Lessons)

public:
    static QString fate(Outcome outcome);
};

QString Words::fate(Outcome outcome) {
    switch (outcome) {
    case Outcome::InvalidState: return tr("Direct3D rejects its state");
    //: "It" is a fragment, here and in the answers that follow.
    case Outcome::Missed: return tr("It misses the pixel");
    case Outcome::Clipped: return tr("It is clipped away");
    case Outcome::Culled: return tr("It is culled");
    case Outcome::Scissored: return tr("The scissor test stops it");
    case Outcome::Masked: return tr("It is dropped before the tests");
    case Outcome::OutOfBounds: return tr("The depth bounds test stops it");
    case Outcome::StencilFailed: return tr("The stencil test stops it");
    case Outcome::DepthFailed: return tr("The depth test stops it");
    case Outcome::Written: return tr("It passes, and is written");
    }
    return {};
}

void rename(std::string& name, const QMap<QString, QString>& names) {
    name = names.value(toQString(name), toQString(name)).toStdString();
}

} // namespace

QString formatNumbers(const Values& numbers, int decimals) {
    QStringList parts;
    for (const double number : numbers)
        parts << formatNumber(number, decimals);
    return asTuple(parts);
}

ValueSource valuesOf(const LessonStep& step) {
    return [&step,
            traces = std::make_shared<KeptTraces>()](const QString& placeholder) -> ShownValue {
        const std::optional<Fact> fact = lookUpFact(step, placeholder.toStdString(), traces.get());
        if (!fact)
            return {u'{' + placeholder + u'}'};
        // Lessons on precision turn on a depth's fifth decimal, which no storage has rounded yet.
        const bool fromSource = fact->origin == Fact::Origin::Source;
        const bool isFine = fromSource && placeholder.endsWith(u".depth");
        return {formatNumbers(fact->numbers, isFine ? 6 : 4), fromSource};
    };
}

QStringList choiceLabels(const LessonStep& step, const Script& script) {
    QStringList labels;
    if (step.prediction->kind == Prediction::Kind::Fate) {
        for (const Outcome fate : step.prediction->fates)
            labels << Words::fate(fate);
    } else if (step.prediction->kind == Prediction::Kind::Winner) {
        const Scene scene = withNames(step.scene, script.names);
        for (int draw = 0; draw <= step.draw; ++draw)
            labels << drawName(scene, draw);
    } else if (const Section* section = script.find(toQString(step.id))) {
        for (const Passage& choice : section->choices)
            labels << toPlainText(choice.markdown, valuesOf(step));
    }
    return labels;
}

QStringList fieldLabels(const Prediction& prediction) {
    if (prediction.kind == Prediction::Kind::Samples)
        //: The label of a field for a number of samples.
        return {Words::tr("Samples")};
    if (!prediction.isTyped())
        return {};
    //: The labels of fields for a colour's channels, a depth and a stencil value.
    const QStringList channels{Words::tr("Red"), Words::tr("Green"), Words::tr("Blue"),
                               Words::tr("Alpha")};
    const Aspect aspect = prediction.measure.aspect;
    if (aspect == Aspect::Depth)
        return {Words::tr("Depth")};
    if (aspect == Aspect::Stencil)
        return {Words::tr("Stencil")};
    QStringList labels;
    for (const int channel : channelsOf(aspect))
        labels << channels[channel];
    return labels;
}

Scene withNames(Scene scene, const QMap<QString, QString>& names) {
    for (NamedState& state : scene.states)
        rename(state.name, names);
    for (Draw& draw : scene.draws) {
        rename(draw.name, names);
        rename(draw.stateName, names);
    }
    return scene;
}

QMap<QString, QString> renaming(const Scene& original, const Script& from, const Script& to) {
    QMap<QString, QString> names;
    const auto add = [&](const std::string& written) {
        const QString name = toQString(written);
        names.insert(from.names.value(name, name), to.names.value(name, name));
    };
    for (const NamedState& state : original.states)
        add(state.name);
    for (const Draw& draw : original.draws)
        add(draw.name);
    return names;
}

} // namespace fragstack
