#include "app/quiz/state_tables.h"

#include "app/quiz/names.h"

#include <algorithm>

namespace fragstack::quiz {
namespace {

bool readsStoredAlpha(Blend factor) {
    return factor == Blend::DestAlpha || factor == Blend::InvDestAlpha ||
           factor == Blend::SrcAlphaSat;
}

/// A row for each setting, and a column for each state and slot.
class StateTable {
    Q_DECLARE_TR_FUNCTIONS(StateTable)

public:
    StateTable(const Question& question, const Wording& wording, int slots)
        : m_question(question), m_wording(wording) {
        const std::vector<NamedState>& states = question.scene.states;
        m_rows = {{heading(tr("Setting"))}};
        for (int state = 0; state < std::ssize(states); ++state) {
            for (int slot = 0; slot < slots; ++slot) {
                m_columns.push_back({state, slot, states[state].state});
                if (slots > 1)
                    m_rows[0] << heading(tr("Slot %1").arg(slot));
                else if (states.size() > 1)
                    //: %1 is a letter.
                    m_rows[0] << heading(tr("State %1").arg(toQString(states[state].name)));
                else
                    m_rows[0] << heading(tr("Value"));
            }
        }
    }

    PromptBlock tests(StagesUsed uses);
    PromptBlock color();

private:
    struct Column {
        int index;
        int slot;
        const PipelineState& state;

        const RenderTargetBlend& blend() const { return state.blend.renderTarget[slot]; }
    };
    using Test = bool (*)(const Column&);

    bool any(Test test) const { return std::ranges::any_of(m_columns, test); }

    bool isBlank(const Column& column, Setting setting) const {
        return std::ranges::any_of(m_question.blanks, [&](const Blank& blank) {
            return blank.state == column.index && blank.setting == setting;
        });
    }

    /// A row that no column has a use for is left out.
    template <class CellOf>
    void addRow(const QString& title, Test applies, CellOf cellOf) {
        if (!any(applies))
            return;
        CellRow& row = m_rows.emplace_back(CellRow{heading(title)});
        for (const Column& column : m_columns)
            row << (applies(column) ? cellOf(column) : notApplicable());
    }

    void add(Setting setting, Test applies = [](const Column&) { return true; }) {
        addRow(settingName(setting), applies, [&](const Column& column) {
            if (m_question.kind == Kind::ChooseState && isBlank(column, setting))
                return Cell{QStringLiteral("?"), Look::Result};
            return Cell{settingText(setting, valueOf(column.state, setting, column.slot),
                                    m_question.scene.framebuffer.samples, m_wording)};
        });
    }

    bool masksSomething(Setting mask) const {
        return std::ranges::any_of(m_columns, [&](const Column& column) {
            return isBlank(column, mask) ||
                   valueOf(column.state, mask, column.slot) != valueOf({}, mask);
        });
    }

    const Question& m_question;
    Wording m_wording;
    std::vector<Column> m_columns;
    QList<CellRow> m_rows;
};

PromptBlock StateTable::tests(StagesUsed uses) {
    const Test stencils = [](const Column& column) {
        return column.state.depthStencil.stencilEnable;
    };
    const bool masksSamples = masksSomething(Setting::SampleMask);
    if (masksSamples)
        add(Setting::SampleMask);
    if (uses.stencil) {
        add(Setting::StencilTest);
        add(Setting::StencilRef, stencils);
        for (const Setting mask : {Setting::StencilReadMask, Setting::StencilWriteMask}) {
            if (masksSomething(mask))
                add(mask, stencils);
        }
        add(Setting::StencilFailOp, stencils);
        if (uses.depth)
            add(Setting::StencilDepthFailOp, stencils);
        add(Setting::StencilPassOp, stencils);
    }
    if (uses.depth) {
        add(Setting::DepthTest);
        add(Setting::DepthWrite);
    }
    return {masksSamples ? tr("The tests are set like this. In a sample mask, the digit on the "
                              "right is sample 0.")
                         : tr("The tests are set like this."),
            m_rows};
}

PromptBlock StateTable::color() {
    const Test blends = [](const Column& column) { return column.blend().blendEnable; };
    if (!std::ranges::all_of(m_columns, blends) && any(blends))
        add(Setting::BlendEnable);
    for (const Setting setting : {Setting::SourceFactor, Setting::DestFactor, Setting::ColorOp})
        add(setting, blends);
    if (m_question.reading.channels == 4 ||
        any([](const Column& column) { return column.blend().uses(readsStoredAlpha); })) {
        for (const Setting setting :
             {Setting::AlphaSourceFactor, Setting::AlphaDestFactor, Setting::AlphaOp})
            add(setting, blends);
    }
    addRow(
        tr("Blend constant"),
        [](const Column& column) { return column.blend().uses(isConstantFactor); },
        [&](const Column& column) { return Cell{m_wording.color(column.state.blendFactor)}; });
    addRow(
        tr("Logic operation"), [](const Column& column) { return column.blend().logicOpEnable; },
        [&](const Column& column) { return Cell{m_wording.name(column.blend().logicOp)}; });
    if (masksSomething(Setting::ColorMask))
        add(Setting::ColorMask);
    if (m_columns.back().slot == 0)
        return {any(blends) ? tr("Blending is set like this.") : tr("Colour is written like this."),
                m_rows};
    return {m_columns[0].state.blend.independentBlendEnable
                //: Do not translate IndependentBlendEnable.
                ? tr("The blend state describes each slot like this. IndependentBlendEnable is on.")
                //: Do not translate IndependentBlendEnable.
                : tr("The blend state describes each slot like this. IndependentBlendEnable has "
                     "its default value, off."),
            m_rows};
}

} // namespace

StagesUsed stagesUsed(const Question& question) {
    const Quantity asked = question.reading.quantity;
    StagesUsed uses{asked == Quantity::PixelColor, asked == Quantity::Depth,
                    asked == Quantity::Stencil};
    for (const NamedState& named : question.scene.states) {
        uses.color |= named.state.blend.renderTarget[0].blendEnable;
        uses.depth |= named.state.depthStencil.depthEnable;
        uses.stencil |= named.state.depthStencil.stencilEnable;
    }
    uses.depth |= std::ranges::count(question.blanks, Setting::DepthTest, &Blank::setting) > 0;
    uses.depth &= question.scene.framebuffer.depthStencil.has_value();
    return uses;
}

QList<PromptBlock> stateTables(const Question& question, const Wording& wording) {
    const StagesUsed uses = stagesUsed(question);
    QList<PromptBlock> blocks{StateTable(question, wording, 1).tests(uses)};
    if (uses.color)
        blocks << StateTable(question, wording, question.scene.framebuffer.slotCount()).color();
    blocks.removeIf([](const PromptBlock& block) { return block.table.size() == 1; });
    return blocks;
}

} // namespace fragstack::quiz
