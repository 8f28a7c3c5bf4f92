#include "app/text/api_names.h"

#include "app/text/wording.h"

#include <QRegularExpression>

namespace fragstack {
namespace {

QString inVocabulary(const QString& word, Vocabulary vocabulary) {
    // Masks and cull modes are left out: ALL, NONE and BACK are ordinary words.
    for (const NameTable& table :
         {nameTable(Blend{}), nameTable(BlendOp{}), nameTable(ComparisonFunc{}),
          nameTable(StencilOp{}), nameTable(LogicOp{}), nameTable(ColorFormat{}),
          nameTable(DepthFormat{})}) {
        const std::optional<std::size_t> index = findName(table, word.toStdString());
        if (const std::string_view other = index ? wordIn(table.names[*index], vocabulary) : "";
            !other.empty())
            return toQString(other);
    }
    return word;
}

} // namespace

QString withApiNames(const QString& text, Vocabulary vocabulary) {
    static const QRegularExpression namesAnApi("Direct3D|OpenGL|Vulkan|WebGPU");
    // A placeholder in braces may name a draw in capitals.
    static const QRegularExpression capitals(
        R"(\{[^{}\n]*\}(*SKIP)(*FAIL)|(?<![A-Za-z0-9_])[A-Z][A-Z0-9_]+(?![A-Za-z0-9_]))");
    QStringList paragraphs = text.split("\n\n");
    for (QString& paragraph : paragraphs) {
        if (vocabulary == Vocabulary::Direct3D || paragraph.contains(namesAnApi))
            continue;
        for (QRegularExpressionMatch word = capitals.match(paragraph); word.hasMatch();) {
            const QString renamed = inVocabulary(word.captured(), vocabulary);
            const qsizetype start = word.capturedStart();
            paragraph.replace(start, word.capturedLength(), renamed);
            word = capitals.match(paragraph, start + renamed.size());
        }
    }
    return paragraphs.join(u"\n\n");
}

} // namespace fragstack
