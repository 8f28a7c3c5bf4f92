// Gives each input to everything that reads what users wrote: scenes, lessons and typed answers.
#include "app/course/markdown.h"
#include "app/course/script.h"
#include "app/files/text_file.h"
#include "app/text/diagnostics.h"
#include "app/text/explainer.h"
#include "app/text/numbers.h"
#include "core/course/lesson_reader.h"
#include "core/course/step_rules.h"
#include "core/quiz/code.h"
#include "core/render/renderer.h"
#include "core/scene/edits.h"
#include "core/scene/reader.h"
#include "core/scene/writer.h"

#include <cstdlib>

using namespace fragstack;

namespace {

void require(bool holds) {
    if (!holds)
        std::abort();
}

void readAsScene(const std::string& text) {
    const SceneReading reading = readScene(text);
    for (const Diagnostic& diagnostic : reading.diagnostics)
        require(!describe(diagnostic).isEmpty());
    if (!reading.scene)
        return;
    const Scene& scene = *reading.scene;
    const std::string saved = writeScene(scene);
    const std::optional<Scene> reopened = readScene(saved).scene;
    require(reopened && writeScene(*reopened) == saved);

    const Geometry geometry = buildGeometry(scene);
    const PixelTrace trace = tracePixel(geometry, scene.probePixel());
    const Explainer explainer(scene, geometry, trace, {}, {});
    for (const Step& step : listSteps(geometry, trace, {}))
        require(!explainer.explain(step).headline.isEmpty());
    // Larger frames add time, and no new path.
    if (scene.framebuffer.bounds().area() * scene.framebuffer.samples <= 4096) {
        const Frame frame = render(geometry);
        require(frame.sampleAt(frame.indexOf(trace.pixel.x, trace.pixel.y)).stencil ==
                trace.end().stencil);
    }
}

void readAsLesson(const std::string& text) {
    static const Scene scene = [] {
        Scene cards = blankScene();
        resizeScene(cards, 6, 5);
        for (int i = 0; i < 4; ++i)
            addCard(cards, 0);
        return cards;
    }();
    try {
        checkSteps(readLesson(text, [](const std::string&) { return scene; }));
    } catch (const InputError& error) {
        require(!describe(error.diagnostic).isEmpty());
    } catch (const LessonFault& fault) {
        require(fault.line >= 0);
    }
}

void readAsLessonText(const QString& text) {
    for (const Section& section : parseScript(text).sections) {
        const QString rich =
            toRichText(section.text.markdown, [](const QString& name) { return ShownValue{name}; });
        require(!rich.contains(u"<img", Qt::CaseInsensitive) && !rich.contains(u"href=\"http"));
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    const std::optional<std::string> text = decodeText(bytes, "ko").utf8;
    if (!text)
        return 0;
    readAsScene(*text);
    readAsLesson(*text);
    const QString typed = QString::fromStdString(*text);
    readAsLessonText(typed);
    if (const std::optional<double> number = parseNumber(typed))
        require(parseNumber(formatNumber(*number)).has_value() || std::abs(*number) > 1e308 ||
                std::abs(*number) < 1e-307);
    quiz::parseCode(*text);
    return 0;
}
