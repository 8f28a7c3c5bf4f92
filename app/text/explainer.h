#pragma once

#include "app/text/explanation.h"
#include "app/text/wording.h"
#include "core/render/steps.h"

namespace fragstack {

/// Puts one pixel's trace into words. It only reads the trace: no rule is worked out here again.
/// It refers to its arguments, and must not outlive them.
class Explainer {
    Q_DECLARE_TR_FUNCTIONS(Steps)

public:
    Explainer(const Scene& scene, const Geometry& geometry, const PixelTrace& trace, Focus focus,
              Wording wording);

    Explanation explain(const Step& step) const;
    /// The boxes of the stage strip, as they stand at one of the steps.
    /// If `masked`, that step's own result is held back.
    QList<Stage> stages(std::span<const Step> steps, int current, bool masked) const;
    /// A few words on how a fragment ended, such as "0.8 < 0.6 is false".
    QString outcome(int fragment) const;
    /// One or two words, such as "depth".
    static QString outcomeWord(Outcome outcome);
    static QString stepTitle(StepKind kind);

    QString colorText(const StoredSample& stored) const;
    QString depthText(const StoredSample& stored) const;
    QString stencilText(const StoredSample& stored) const;

private:
    /// One fragment at the followed sample.
    struct Visit {
        QString name;
        const PreparedDraw& draw;
        const MergerSetup& setup;
        const FragmentTrace& fragment;
        const SampleTrace& sample;
        const StoredSample& before;
        const StencilFace& stencil;
    };
    /// A test as it is shown: left FUNC right.
    struct Test {
        QString left, right;
        ComparisonFunc func;
        bool passed;
    };
    /// How a fragment fares in one box of the stage strip, once all is known.
    struct StageResult {
        /// The step that the box is named for.
        StepKind title;
        bool isOn = true;
        bool passed = true;
        QString summary;
    };

    Visit visit(int fragment) const;
    QList<StageResult> stageResults(const Visit& at) const;
    /// The box as it stands at step `current`, when results are known up to step `known`.
    static Stage stageBox(const StageResult& result, std::span<const Step> steps, int fragment,
                          int current, int known);
    Test stencilOperands(const Visit& at) const;
    Test depthOperands(const Visit& at) const;
    QString testSummary(const Test& test) const;
    QList<CellRow> testTable(const Test& test, const QString& leftTitle,
                             const QString& rightTitle) const;
    QList<Branch> branches(const Visit& at, bool decided) const;
    QString coverageSummary(const Visit& at) const;
    QString combineSummary(const Visit& at) const;
    QString writeSummary(const Visit& at) const;

    Explanation contents(const StoredSample& stored, const QString& headline) const;
    Explanation start() const;
    /// Stands in for the resolve when there is only one sample.
    Explanation end() const;
    Explanation coverage(const Visit& at) const;
    QList<CellRow> maskTable(const Visit& at) const;
    Explanation bounds(const Visit& at) const;
    Explanation stencilTest(const Visit& at) const;
    Explanation depthValue(const Visit& at) const;
    Explanation depthTest(const Visit& at) const;
    Explanation blendInputs(const Visit& at) const;
    Explanation blend(const Visit& at) const;
    QString blendHeadline(const Visit& at) const;
    Explanation logic(const Visit& at) const;
    Explanation convert(const Visit& at) const;
    Explanation stencilOp(const Visit& at) const;
    Explanation write(const Visit& at) const;
    QString writeNote(const Visit& at) const;
    Explanation resolve() const;

    static Cell heading(const QString& text) { return {text, Look::Heading}; }
    static Cell sign(const QString& text) { return {text, Look::Sign}; }
    static Cell bitsCell(std::uint32_t value, int width, Look::Role role);
    static Cell asAnswer(Cell cell);
    Cell storedSwatch(const ColorCodes& codes) const;

    const Scene& m_scene;
    const Geometry& m_geometry;
    const Framebuffer& m_framebuffer;
    const PixelTrace& m_trace;
    Focus m_focus;
    Wording m_wording;
};

} // namespace fragstack
