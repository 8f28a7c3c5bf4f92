#include "app/models/present/what_if.h"

#include "app/text/numbers.h"

#include <QCoreApplication>

#include <numeric>

namespace fragstack {
namespace {

struct Candidate {
    /// A leading dot stands for the fragment's face.
    std::string_view id;
    const char* label;
    PipelineStage stage;
    /// The switch of its stage. The others are on offer only while it is on.
    bool isSwitch = false;
};

constexpr Candidate kCandidates[] = {
    {"DepthFunc", QT_TRANSLATE_NOOP("WhatIf", "Depth function"), PipelineStage::Depth},
    {"DepthWriteMask", QT_TRANSLATE_NOOP("WhatIf", "Depth write"), PipelineStage::Depth},
    {"DepthEnable", QT_TRANSLATE_NOOP("WhatIf", "Depth test"), PipelineStage::Depth, true},
    {".StencilFunc", QT_TRANSLATE_NOOP("WhatIf", "Stencil function"), PipelineStage::Stencil},
    {"StencilRef", QT_TRANSLATE_NOOP("WhatIf", "Stencil reference"), PipelineStage::Stencil},
    {".StencilPassOp", QT_TRANSLATE_NOOP("WhatIf", "On pass"), PipelineStage::Stencil},
    {".StencilFailOp", QT_TRANSLATE_NOOP("WhatIf", "On stencil fail"), PipelineStage::Stencil},
    {".StencilDepthFailOp", QT_TRANSLATE_NOOP("WhatIf", "On depth fail"), PipelineStage::Stencil},
    {"StencilEnable", QT_TRANSLATE_NOOP("WhatIf", "Stencil test"), PipelineStage::Stencil, true},
    {"SrcBlend", QT_TRANSLATE_NOOP("WhatIf", "Source factor"), PipelineStage::Combine},
    {"DestBlend", QT_TRANSLATE_NOOP("WhatIf", "Destination factor"), PipelineStage::Combine},
    {"BlendOp", QT_TRANSLATE_NOOP("WhatIf", "Operation"), PipelineStage::Combine},
    {"BlendEnable", QT_TRANSLATE_NOOP("WhatIf", "Blending"), PipelineStage::Combine, true},
};

bool isOn(PipelineStage stage, const Selection& in) {
    const DepthStencilState& tests = in.state().depthStencil;
    return stage == PipelineStage::Depth     ? tests.depthEnable
           : stage == PipelineStage::Stencil ? tests.stencilEnable
                                             : in.blend().blendEnable;
}

bool hasBuffer(PipelineStage stage, const Selection& in) {
    return stage == PipelineStage::Depth     ? in.framebuffer().depthStencil.has_value()
           : stage == PipelineStage::Stencil ? in.framebuffer().hasStencil()
                                             : in.framebuffer().target(in.place.slot) != nullptr;
}

/// A step of a test or of the blend offers its own settings. Any other step offers each stage's
/// first, or its switch if it is off.
std::vector<Candidate> candidatesAt(StepKind kind, const Selection& in) {
    const PipelineStage now = kind == StepKind::StencilOp ? PipelineStage::Stencil : stageOf(kind);
    std::vector<Candidate> own;
    std::vector<Candidate> firsts;
    for (const Candidate& each : kCandidates) {
        if (!hasBuffer(each.stage, in) || !(each.isSwitch || isOn(each.stage, in)))
            continue;
        if (each.stage == now)
            own.push_back(each);
        if (std::ranges::count(firsts, each.stage, &Candidate::stage) == 0 ||
            each.id == "DestBlend")
            firsts.push_back(each);
    }
    std::ranges::stable_partition(firsts, [](const Candidate& each) { return !each.isSwitch; });
    return own.empty() ? firsts : own;
}

} // namespace

void WhatIf::refresh() {
    if (!m_original)
        return;
    QList<WhatIfRow> settings;
    for (const Offer& offer : m_offers)
        settings << WhatIfRow{offer.label, settings.size() == m_current};
    m_settingRows.assign(settings);
    QList<WhatIfRow> options;
    if (!m_offers.empty()) {
        const Offer& offer = m_offers[m_current];
        for (const QString& label : offer.options)
            options << WhatIfRow{label, options.size() == offer.tried.value_or(offer.original),
                                 options.size() == offer.original};
    }
    m_optionRows.assign(options);
    if (session()->masked())
        return;
    if (m_before->hidesResults())
        showResult(*m_before, *m_original->scene);
    if (m_after->hidesResults())
        showResult(*m_after, scene());
}

void WhatIf::begin() {
    m_original = session()->analysis();
    m_step = m_original->steps[session()->step()];
    m_stepDraw = m_original->drawAt(session()->step());
    m_place = {session()->selected(), session()->slot()};
    // Outside a draw's steps, the question is about the whole example.
    m_allDraws = m_stepDraw < 0;
    if (!m_before) {
        m_before = std::make_unique<Session>(session()->preferences());
        m_after = std::make_unique<Session>(session()->preferences());
        Q_EMIT sessionChanged();
    }
    showResult(*m_before, scene());
    showResult(*m_after, scene());
    if (m_place.draw >= 0) {
        m_drawName = fragstack::drawName(scene(), m_place.draw);
        listOffers();
    }
    update();
}

void WhatIf::end() {
    m_original.reset();
    m_offers.clear();
    m_current = 0;
}

void WhatIf::listOffers() {
    const int fragment =
        m_stepDraw >= 0 ? m_step.fragment : m_original->firstFragmentOf(m_place.draw);
    const std::string face =
        m_original->trace.fragments[fragment].face == Face::Front ? "FrontFace" : "BackFace";
    for (const Candidate& each : candidatesAt(m_step.kind, {scene(), m_place})) {
        const std::string id = (each.id.starts_with('.') ? face : "") + std::string(each.id);
        const bool isFlag = each.isSwitch || id == "DepthWriteMask";
        const bool isNumber = id == "StencilRef";
        Offer offer{setting(id, each.label, isFlag || isNumber ? Setting::Fields : Setting::Choice),
                    QCoreApplication::translate("WhatIf", each.label)};
        const double value = offer.control.read(scene(), m_place).at(0);
        if (isFlag) {
            //: The two values of a switch.
            offer.options = {tr("Off"), tr("On")};
        } else if (isNumber) {
            offer.options = {"0", "1", "2", "3"};
        } else {
            offer.options = offer.control.options(m_original->wording);
        }
        // The rarer factors need a constant or a second source, and would crowd out the numbers.
        if (const auto common = static_cast<int>(Blend::SrcAlphaSat);
            id.ends_with("Blend") && value < common)
            offer.options.resize(common);
        offer.values.resize(offer.options.size());
        std::iota(offer.values.begin(), offer.values.end(), 0);
        if (isNumber && value > offer.values.back()) {
            offer.options << formatNumber(value);
            offer.values.push_back(value);
        }
        offer.original =
            static_cast<int>(std::ranges::find(offer.values, value) - offer.values.begin());
        m_offers.push_back(std::move(offer));
    }
}

/// Shows the pixel after the fragment that is asked about, or before it while its result is hidden.
void WhatIf::showResult(Session& result, const Scene& scene) const {
    const bool masked = session()->masked();
    result.setTools({});
    result.setHidesResults(masked);
    result.load(scene);
    result.setViews({session()->views().value(0, View::Color)});
    result.followSlot(m_original->focus.slot);
    result.followSample(m_original->focus.sample);
    result.setShowsFinishedFrame(m_stepDraw < 0 || scene.hasMeshes());
    const Analysis& traced = *result.analysis();
    const int fragment = std::min(m_step.fragment, traced.trace.fragmentCount() - 1);
    result.goToStep(m_stepDraw < 0 ? result.lastStep()
                    : masked       ? traced.firstStepOf(fragment)
                                   : traced.lastStepOf(fragment));
}

void WhatIf::apply() {
    Scene changed = *m_original->scene;
    for (int index = 0; index < changed.drawCount(); ++index) {
        if (!m_allDraws && index != m_place.draw)
            continue;
        // A state that it shared would take the other draws along.
        Draw& draw = changed.draws[index];
        draw.ownState = PipelineState(changed.stateOf(draw));
        draw.stateName.clear();
        for (const Offer& offer : m_offers) {
            if (offer.tried)
                offer.control.write(changed, {index, m_place.slot}, {offer.values[*offer.tried]});
        }
    }
    const bool wasAtEnd = session()->step() == session()->lastStep();
    const int step = session()->step();
    {
        // Views must not see the steps in between. With results hidden, the new one is a question.
        const QSignalBlocker quiet(session());
        session()->edit([&](Scene& edited) { edited = changed; });
        if (m_stepDraw >= 0)
            session()->goTo(m_stepDraw, m_step.kind,
                            m_step.fragment - m_original->firstFragmentOf(m_stepDraw));
        else
            session()->goToStep(wasAtEnd && step > 0 ? session()->lastStep() : 0);
    }
    showResult(*m_after, scene());
    Q_EMIT session()->changed();
}

void WhatIf::setAllDraws(bool all) {
    m_allDraws = all;
    if (m_original)
        apply();
}

void WhatIf::chooseSetting(int index) {
    if (index < 0 || index >= std::ssize(m_offers))
        return;
    m_current = index;
    update();
}

void WhatIf::chooseOption(int index) {
    if (m_offers.empty() || index < 0 || index >= m_offers[m_current].options.size())
        return;
    m_offers[m_current].tried = index;
    apply();
}

void WhatIf::moveSetting(int by) {
    if (const auto count = static_cast<int>(m_offers.size()); count > 0)
        chooseSetting((m_current + by + count) % count);
}

void WhatIf::moveOption(int by) {
    if (m_offers.empty())
        return;
    const Offer& offer = m_offers[m_current];
    const auto count = static_cast<int>(offer.options.size());
    chooseOption((offer.tried.value_or(offer.original) + by + count) % count);
}

} // namespace fragstack
