#include "app/cli/commands.h"
#include "app/cli/stored_json.h"
#include "app/text/diagnostics.h"
#include "app/text/explainer.h"

namespace fragstack {
namespace {

JsonOutput buffersJson(const Framebuffer& layout, const StoredSample& stored) {
    JsonOutput targets = JsonOutput::list();
    for (int slot = 0; slot < layout.slotCount(); ++slot)
        targets.add(layout.target(slot)
                        ? storedJson(layout.target(slot)->format, stored.color[slot])
                        : JsonOutput());
    return JsonOutput::object()
        .set("targets", targets)
        .set("depth", storedJson(layout.depthChannel(), stored.depth))
        .set("stencil", layout.hasStencil() ? JsonOutput(stored.stencil) : JsonOutput());
}

JsonOutput targetJson(const TargetSetup& target, const TargetTrace& trace) {
    JsonOutput out = JsonOutput::object()
                         .set("slot", trace.slot)
                         .set("output", JsonOutput::listOf(trace.output));
    if (target.combine == Combine::Blend) {
        out.set("source", JsonOutput::listOf(trace.source))
            .set("sourceFactor", JsonOutput::listOf(trace.sourceFactor));
        out.set("destination", JsonOutput::listOf(trace.dest))
            .set("destinationFactor", JsonOutput::listOf(trace.destFactor));
        out.set("operation", nameOf(target.blend.blendOp))
            .set("alphaOperation", nameOf(target.blend.blendOpAlpha));
        out.set("result", JsonOutput::listOf(trace.result));
    } else if (target.combine == Combine::Logic) {
        out.set("sourceBits", JsonOutput::listOf(trace.sourceBits))
            .set("logicOp", nameOf(target.blend.logicOp));
    }
    return out.set("converted", storedJson(target.format, trace.codes))
        .set("writeMask", target.blend.writeMask.bits);
}

JsonOutput sampleJson(const Geometry& geometry, const FragmentTrace& fragment,
                      const SampleTrace& sample, const StoredSample& before) {
    const MergerSetup& setup = geometry.draws[fragment.draw].setup;
    const DepthStencilState& tests = setup.state.depthStencil;
    JsonOutput out = JsonOutput::object().set("outcome", idOf(sample.outcome));
    if (setup.stencilTest && sample.outcome >= Outcome::StencilFailed) {
        const StencilTrace& stencil = sample.stencil;
        out.set("stencil", JsonOutput::object()
                               .set("reference", stencil.reference)
                               .set("function", nameOf(stencil.func))
                               .set("stored", stencil.stored)
                               .set("readMask", stencil.readMask)
                               .set("passed", sample.outcome > Outcome::StencilFailed)
                               .set("operation", nameOf(stencil.operation))
                               .set("result", sample.stencilResult)
                               .set("writeMask", stencil.writeMask));
    }
    if (setup.depthTest && sample.outcome >= Outcome::DepthFailed) {
        out.set("depth", JsonOutput::object()
                             .set("z", sample.depth.z)
                             .set("bias", sample.depth.bias)
                             .set("clamped", sample.depth.clamped)
                             .set("incoming", storedJson(setup.depthChannel, sample.depth.code))
                             .set("function", nameOf(tests.depthFunc))
                             .set("stored", storedJson(setup.depthChannel, before.depth))
                             .set("passed", sample.outcome == Outcome::Written));
    }
    JsonOutput targets = JsonOutput::list();
    for (const TargetTrace& target : sample.targets)
        targets.add(targetJson(*setup.target(target.slot), target));
    return out.set("targets", targets)
        .set("after", buffersJson(geometry.framebuffer, sample.after));
}

JsonOutput traceJson(const Scene& scene, const Geometry& geometry, const PixelTrace& trace) {
    const Framebuffer& layout = geometry.framebuffer;
    JsonOutput fragments = JsonOutput::list();
    for (int index = 0; index < trace.fragmentCount(); ++index) {
        const FragmentTrace& fragment = trace.fragments[index];
        JsonOutput samples = JsonOutput::list();
        for (int sample = 0; sample < layout.samples; ++sample)
            samples.add(sampleJson(geometry, fragment, fragment.samples[sample],
                                   trace.after(index, sample)));
        fragments.add(JsonOutput::object()
                          .set("draw", fragment.draw)
                          .set("name", scene.draws[fragment.draw].name)
                          .set("face", nameOf(fragment.face))
                          .set("covered", fragment.rasterCoverage)
                          .set("kept", fragment.rasterCoverage & fragment.masks.kept())
                          .set("samples", samples));
    }
    JsonOutput end = JsonOutput::list();
    for (int sample = 0; sample < layout.samples; ++sample)
        end.add(buffersJson(layout, trace.end(sample)));
    return JsonOutput::object()
        .set("pixel", JsonOutput::listOf(std::array{trace.pixel.x, trace.pixel.y}))
        .set("start", buffersJson(layout, trace.start))
        .set("fragments", fragments)
        .set("end", end);
}

void printSteps(const Scene& scene, const Geometry& geometry, const PixelTrace& trace,
                Focus focus) {
    const Explainer explainer(scene, geometry, trace, focus, {});
    int fragment = -1;
    for (const Step& step : listSteps(geometry, trace, focus)) {
        if (std::exchange(fragment, step.fragment) != step.fragment) {
            printResult(QString());
            if (step.kind != StepKind::Resolve)
                printResult(drawName(scene, trace.fragments[fragment].draw) + ": " +
                            explainer.outcome(fragment));
        }
        printResult("  [" + Explainer::stepTitle(step.kind) + "] " +
                    plainLines(explainer.explain(step)).join(u"\n  "));
    }
    const StoredSample& end = trace.end(focus.sample);
    const auto orDash = [](const QString& text) {
        return text.isEmpty() ? QStringLiteral("–") : text;
    };
    printResult(u'\n' + Invocation::tr("At the end: colour %1, depth %2, stencil %3.")
                            .arg(orDash(explainer.colorText(end)), orDash(explainer.depthText(end)),
                                 orDash(explainer.stencilText(end))));
}

} // namespace

ExitStatus runTrace(Invocation& call) {
    call.addOption(
        {"pixel", Invocation::tr("The pixel to follow, in place of the scene's own."), "X,Y"});
    call.addOption({"sample", Invocation::tr("The sample to explain."), "N", "0"});
    call.addOption({"target", Invocation::tr("The target to explain."), "N"});
    call.addOption({"json", Invocation::tr("Prints every sample and target as JSON.")});
    const QString path = call.parse("SCENE", 1, 1).constFirst();
    const auto [x, y] = call.has("pixel") ? call.pair("pixel", u',') : std::array{0, 0};

    const Scene scene = loadRunnableScene(path);
    const Framebuffer& layout = scene.framebuffer;
    const Pixel pixel = call.has("pixel") ? Pixel{x, y} : scene.probePixel();
    if (!layout.bounds().contains(pixel.x, pixel.y))
        throw CommandFailure(
            BadInput, describe({Problem::ProbeOutside,
                                {"--pixel"},
                                {std::to_string(layout.width), std::to_string(layout.height)}},
                               path));
    Focus focus{.sample = static_cast<int>(call.integer("sample", 0, layout.samples - 1)),
                .slot = layout.firstBoundSlot()};
    if (call.has("target"))
        focus.slot =
            static_cast<int>(call.integer("target", 0, std::max(layout.slotCount() - 1, 0)));

    const Geometry geometry = buildGeometry(scene);
    const PixelTrace trace = tracePixel(geometry, pixel);
    if (call.has("json"))
        printResult(std::string_view(traceJson(scene, geometry, trace).oneLine()));
    else
        printSteps(scene, geometry, trace, focus);
    return Done;
}

} // namespace fragstack
