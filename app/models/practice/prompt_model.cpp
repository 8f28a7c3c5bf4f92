#include "app/models/practice/prompt_model.h"

#include <QRegularExpression>

namespace fragstack {
namespace {

PromptRow rowOf(const quiz::PromptBlock& block) {
    PromptRow row{block.text, static_cast<int>(block.table.value(0).size())};
    for (const CellRow& cells : block.table) {
        for (const Cell& cell : cells)
            row.cells << QVariantMap{{"text", cell.text},
                                     {"role", cell.role},
                                     {"hasSwatch", cell.swatch.isValid()},
                                     {"swatch", cell.swatch}};
    }
    return row;
}

} // namespace

void PromptModel::show(const quiz::Question& question, const Wording& wording) {
    quiz::Prompt prompt = quiz::promptFor(question, wording);
    m_smallPrint = prompt.given.takeLast().text;
    QList<PromptRow> rows;
    for (const quiz::PromptBlock& block : std::as_const(prompt.given))
        rows << rowOf(block);
    m_given.assign(rows);
    // A goal's colour stays on one line.
    static const QRegularExpression betweenChannels("(?<=[0-9]), ");
    prompt.task.text.replace(betweenChannels, QStringLiteral(",\u00A0"));
    m_task.assign(QList{rowOf(prompt.task)});

    const Scene& scene = question.scene;
    m_gridSize = {scene.framebuffer.width, scene.framebuffer.height};
    QList<FootprintRow> footprints;
    for (int i = 0; i < scene.drawCount(); ++i) {
        if (const Rect* rect = std::get_if<Rect>(&scene.draws[i].figure))
            footprints << FootprintRow{
                drawName(scene, i), QRectF(rect->x, rect->y, rect->width, rect->height).toRect()};
    }
    m_footprints.assign(footprints);
    Q_EMIT changed();
}

} // namespace fragstack
