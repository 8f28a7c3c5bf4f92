#include "app/quiz/prompt.h"

#include "app/quiz/slip_text.h"
#include "app/quiz/state_tables.h"
#include "app/text/numbers.h"
#include "core/quiz/grading.h"
#include "core/state/convert.h"

#include <algorithm>

namespace fragstack::quiz {
namespace {

/// A 3D scene's depths crowd near 1.
constexpr int kDepthDecimals = 7;

class Prompts {
    Q_DECLARE_TR_FUNCTIONS(Prompts)

public:
    Prompts(const Question& question, const Wording& wording)
        : m_question(question), m_scene(question.scene), m_framebuffer(m_scene.framebuffer),
          m_wording{wording.vocabulary}, m_uses(stagesUsed(question)) {}

    Prompt build() const {
        Prompt prompt{{}, task()};
        if (!m_framebuffer.stencilPatches().empty())
            prompt.given << startingStencil();
        if (const PromptBlock values = start(); values.table.size() > 1)
            prompt.given << values;
        prompt.given << fragments() << stateTables(m_question, m_wording);
        if (m_uses.color && m_framebuffer.target(0) &&
            layoutOf(m_framebuffer.target(0)->format).encoding == Encoding::Srgb)
            prompt.given << srgbTable();
        prompt.given << PromptBlock{rules()};
        return prompt;
    }

private:
    PromptBlock start() const;
    PromptBlock startingStencil() const;
    PromptBlock fragments() const;
    QString fragmentsIntroduction() const;
    static PromptBlock srgbTable();
    QString rules() const;
    PromptBlock task() const;
    QString valueTask() const;
    QString goalSentence() const;

    const Question& m_question;
    const Scene& m_scene;
    const Framebuffer& m_framebuffer;
    Wording m_wording;
    StagesUsed m_uses;
};

PromptBlock Prompts::start() const {
    PromptBlock block{tr("One pixel starts with these values.")};
    const bool hasPatches = !m_framebuffer.stencilPatches().empty();
    if (hasPatches) {
        block.text = tr("Every pixel also starts with this value.");
    } else if (m_question.onGrid()) {
        //: %1 is the width and %2 the height.
        block.text = tr("The target is %1 × %2 pixels, with (0, 0) at the top left. Every pixel "
                        "starts with these values.")
                         .arg(m_framebuffer.width)
                         .arg(m_framebuffer.height);
    } else if (m_framebuffer.samples > 1) {
        block.text = tr("One pixel has %1 samples, numbered from 0. Each starts with these values.")
                         .arg(m_framebuffer.samples);
    }
    block.table = {{heading(tr("Buffer")), heading(tr("Format")), heading(tr("Value"))}};
    for (int slot = 0; m_uses.color && slot < m_framebuffer.slotCount(); ++slot) {
        const Target& target = *m_framebuffer.target(slot);
        const ColorCodes codes = encode(target.format, target.clear);
        block.table << CellRow{
            heading(m_framebuffer.slotCount() > 1 ? tr("Target %1").arg(slot) : tr("Colour")),
            {m_wording.name(target.format)},
            {m_wording.stored(target.format, codes), Look::Stored,
             storedColor(target.format, codes)}};
    }
    if (m_uses.depth)
        block.table << CellRow{
            heading(tr("Depth")),
            {m_wording.name(m_framebuffer.depthStencil->format)},
            {formatNumber(m_framebuffer.depthStencil->clearDepth, kDepthDecimals), Look::Stored}};
    if (m_uses.stencil && !hasPatches)
        block.table << CellRow{
            heading(tr("Stencil")),
            {tr("8 bits")},
            {QString::number(m_framebuffer.depthStencil->clearStencil), Look::Stored}};
    return block;
}

PromptBlock Prompts::startingStencil() const {
    Scene untouched = m_scene;
    untouched.draws.clear();
    //: %1 is the width and %2 the height.
    return {tr("The target is %1 × %2 pixels, and its 8-bit stencil buffer starts as this grid.")
                .arg(m_framebuffer.width)
                .arg(m_framebuffer.height),
            gridTable(m_question, resultOf(untouched, {Quantity::Stencil}))};
}

QString Prompts::fragmentsIntroduction() const {
    if (m_question.kind == Kind::Order)
        return tr("These fragments cover the pixel, and may be drawn in any order.");
    if (m_framebuffer.samples > 1)
        return tr("These fragments arrive one after another, in the order listed. Each covers only "
                  "the samples that it lists.");
    if (m_question.onGrid())
        return tr("These rectangles are drawn one after another, in the order listed.");
    return m_scene.draws.size() == 1
               ? tr("This fragment arrives.")
               : tr("These fragments arrive one after another, in the order listed.");
}

QString spanText(float first, float length) {
    return length == 1 ? formatNumber(first)
                       : formatNumber(first) + "–" + formatNumber(first + length - 1);
}

QString samplesText(std::uint32_t coverage) {
    QStringList samples;
    for (int sample = 0; coverage >> sample != 0; ++sample) {
        if (coverage >> sample & 1)
            samples << QString::number(sample);
    }
    return samples.join(u", ");
}

PromptBlock Prompts::fragments() const {
    if (m_question.onGrid() && m_scene.draws.size() == 1) {
        //: %1 is the draw's name. A draw is one draw call.
        return {tr("One draw, %1, covers the whole target.").arg(drawName(m_scene, 0))};
    }
    PromptBlock block{fragmentsIntroduction(), QList<CellRow>(m_scene.drawCount() + 1)};
    const auto addColumn = [&](const QString& title, const auto& cellOf) {
        block.table[0] << heading(title);
        for (int i = 0; i < m_scene.drawCount(); ++i)
            block.table[i + 1] << cellOf(m_scene.draws[i]);
    };
    //: The heading of a column of names such as f1. A draw is one draw call.
    addColumn(m_question.onGrid() ? tr("Draw") : tr("Fragment"), [&](const Draw& draw) {
        return heading(drawName(m_scene, static_cast<int>(&draw - m_scene.draws.data())));
    });
    const auto hasOutput = [&](int slot) {
        return std::ranges::any_of(m_scene.draws,
                                   [&](const Draw& draw) { return draw.shader.output(slot); });
    };
    for (int slot = 0; m_uses.color && hasOutput(slot); ++slot) {
        addColumn(hasOutput(1) ? tr("Output %1 (R, G, B, A)").arg(slot) : tr("Colour (R, G, B, A)"),
                  [&](const Draw& draw) {
                      const Color* color = draw.shader.output(slot);
                      return color ? Cell{m_wording.color(*color), Look::Source, ownColor(*color)}
                                   : notApplicable();
                  });
    }
    if (m_uses.depth) {
        addColumn(tr("Depth"), [](const Draw& draw) {
            return Cell{formatNumber(draw.depth, kDepthDecimals), Look::Source};
        });
    }
    if (m_question.onGrid()) {
        const auto rectOf = [](const Draw& draw) { return std::get<Rect>(draw.figure); };
        addColumn(tr("Columns (x)"), [&](const Draw& draw) {
            return Cell{spanText(rectOf(draw).x, rectOf(draw).width)};
        });
        addColumn(tr("Rows (y)"), [&](const Draw& draw) {
            return Cell{spanText(rectOf(draw).y, rectOf(draw).height)};
        });
    }
    if (m_framebuffer.samples > 1) {
        //: Do not translate SV_Coverage.
        addColumn(tr("Samples (SV_Coverage)"), [&](const Draw& draw) {
            return Cell{samplesText(draw.shader.coverage.value_or(m_framebuffer.allSamples()))};
        });
    }
    if (m_scene.states.size() > 1)
        addColumn(tr("State"), [](const Draw& draw) { return Cell{toQString(draw.stateName)}; });
    if (block.table[0].size() > 1)
        return block;
    QStringList names;
    for (int i = 0; i < m_scene.drawCount(); ++i)
        names << drawName(m_scene, i);
    //: %1 is a list of names, such as "f1, f2".
    return {
        tr("Fragments arrive in this order, all with the same state: %1.").arg(names.join(u", "))};
}

PromptBlock Prompts::srgbTable() {
    PromptBlock block{tr("An sRGB target stores a linear value x as 1.055 · x^(1/2.4) − 0.055, or "
                         "as 12.92 · x up to 0.0031. The shader's colours are linear.")};
    block.table = {{heading(tr("Linear"))}, {heading(tr("Stored"))}, {heading(tr("8-bit code"))}};
    constexpr Channel kSrgb{Encoding::Srgb, 8};
    for (const float linear : {0.0F, 0.25F, 0.5F, 0.75F, 1.0F}) {
        const std::uint32_t code = encode(kSrgb, linear);
        block.table[0] << Cell{formatNumber(linear)};
        block.table[1] << Cell{formatNumber(storedValue(kSrgb, code), 3)};
        block.table[2] << Cell{QString::number(code)};
    }
    return block;
}

QString Prompts::rules() const {
    constexpr const char* kApis[] = {"Direct3D", "OpenGL", "Vulkan", "WebGPU"};
    //: %1 is a graphics API, such as Direct3D.
    return tr("Names are as in %1. A test or a blend that is not listed is off, and a mask that is "
              "not listed lets everything through.")
        .arg(QLatin1String(kApis[static_cast<int>(m_wording.vocabulary)]));
}

QString Prompts::valueTask() const {
    const Reading& reading = m_question.reading;
    if (m_framebuffer.slotCount() > 1)
        return tr("What colour does target %1 hold at the end?").arg(reading.slot);
    if (reading.sample)
        return tr("What colour does sample %1 hold at the end?").arg(*reading.sample);
    if (m_framebuffer.samples > 1)
        return tr("What colour does the pixel have once its samples are resolved?");
    return reading.channels == 4 ? tr("What colour and alpha does the pixel hold at the end?")
                                 : tr("What colour does the pixel hold at the end?");
}

QString Prompts::goalSentence() const {
    const QString goal = valuesText(m_question.result, m_question.reading.quantity);
    if (m_question.onGrid())
        return tr("The stencil buffer should end as this grid.");
    if (m_question.reading.quantity == Quantity::Stencil)
        return tr("The stencil value should end as %1.").arg(goal);
    //: %1 is a colour, such as (1, 0, 0).
    return (m_framebuffer.samples > 1 ? tr("The resolved colour should be %1.")
                                      : tr("The pixel's colour should end as %1."))
        .arg(goal);
}

PromptBlock Prompts::task() const {
    QString text;
    switch (m_question.kind) {
    case Kind::FinalColor: return {valueTask()};
    case Kind::FinalDepth: return {tr("What depth does the pixel hold at the end?")};
    case Kind::FinalStencil: return {tr("What stencil value does the pixel hold at the end?")};
    case Kind::Survivors:
        return {tr("Which fragments pass every test as they arrive, and what stops the others?")};
    case Kind::Grid:
        return {m_question.reading.quantity == Quantity::Depth
                    ? tr("What depth does each pixel hold at the end?")
                    : tr("What stencil value does each pixel hold at the end?")};
    //: %1 is a whole sentence that states the goal.
    case Kind::Order: text = tr("%1 In what order should the fragments be drawn?"); break;
    //: %1 is a whole sentence that states the goal.
    case Kind::ChooseState: text = tr("%1 Choose what goes in place of each “?”."); break;
    //: %1 is a whole sentence that states the goal.
    case Kind::Mend: text = tr("%1 One setting is wrong. Mend it."); break;
    }
    return {text.arg(goalSentence()),
            m_question.onGrid() ? gridTable(m_question, m_question.result) : QList<CellRow>()};
}

} // namespace

Prompt promptFor(const Question& question, const Wording& wording) {
    return Prompts(question, wording).build();
}

QString answerFormat(const Question& question, ColorScale scale) {
    if (!question.takesNumbers())
        return {};
    if (question.reading.quantity == Quantity::Stencil)
        return Prompts::tr("Stencil values are whole numbers from 0 to 255.");
    if (question.reading.quantity == Quantity::Depth)
        return Prompts::tr("Depths run from 0 to 1. Three decimals are enough.");
    if (question.tolerance() == 0)
        return Prompts::tr("Give each channel as a whole number.");
    return scale == ColorScale::Unit
               ? Prompts::tr("Give each channel as it is stored, on a scale where 1 is full "
                             "strength. Two decimals are enough.")
               : Prompts::tr("Give each channel as it is stored, on a scale where 255 is full "
                             "strength. Whole numbers are enough.");
}

QString plainText(const Prompt& prompt) {
    QStringList paragraphs;
    for (const PromptBlock& block : prompt.given + QList{prompt.task}) {
        QStringList lines{block.text};
        for (const CellRow& row : block.table) {
            QStringList cells;
            for (const Cell& cell : row)
                cells << cell.text;
            lines << cells.join(u" | ");
        }
        paragraphs << lines.join(u'\n');
    }
    return paragraphs.join(u"\n\n");
}

QList<CellRow> gridTable(const Question& question, const Values& values) {
    const Framebuffer& framebuffer = question.scene.framebuffer;
    QList<CellRow> table{{heading(QStringLiteral("y \\ x"))}};
    for (int x = 0; x < framebuffer.width; ++x)
        table[0] << heading(QString::number(x));
    for (int y = 0; y < framebuffer.height; ++y) {
        CellRow& row = table.emplace_back(CellRow{heading(QString::number(y))});
        for (int x = 0; x < framebuffer.width; ++x)
            row << Cell{formatNumber(values[y * framebuffer.width + x]), Look::Stored};
    }
    return table;
}

} // namespace fragstack::quiz
