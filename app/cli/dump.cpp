#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/engine.h"
#include "app/cli/stored_json.h"

#include <cstdio>

namespace fragstack {
namespace {

// A dump can be gigabytes long, so it is printed as it is made.
void put(std::string_view text) {
    writeTo(stdout, text);
}

template <class Entry>
void putList(std::size_t count, Entry entry) {
    put("[");
    for (std::size_t i = 0; i < count; ++i) {
        put(i ? ", " : "");
        put(entry(i).oneLine());
    }
    put("]");
}

void putTarget(const GpuResult& result, int slot) {
    const Frame& frame = *result.frame;
    const Framebuffer& layout = frame.framebuffer;
    const Target* target = layout.target(slot);
    if (!target)
        return put("null");
    put("{\"format\": " + JsonOutput(nameOf(target->format)).oneLine() + ", \"values\": ");
    putList(frame.sampleCount(),
            [&](std::size_t i) { return storedJson(target->format, frame.colorAt(slot, i)); });
    if (layout.samples > 1 && !layoutOf(target->format).isInteger()) {
        const Frame& resolved = result.resolved ? *result.resolved : frame;
        put(", \"resolved\": ");
        putList(frame.sampleCount() / layout.samples, [&](std::size_t i) {
            const int pixel = static_cast<int>(i);
            return storedJson(target->format, resolved.resolvedAt(slot, pixel % layout.width,
                                                                  pixel / layout.width));
        });
    }
    put("}");
}

void putPlane(const Plane& plane, Channel channel, std::size_t count) {
    if (plane.empty())
        put("null");
    else
        putList(count, [&](std::size_t i) { return storedJson(channel, plane.at(i)); });
}

void putBuffers(const GpuResult& result) {
    const Frame& frame = *result.frame;
    const Framebuffer& layout = frame.framebuffer;
    put("{\"size\": " + JsonOutput::listOf(std::array{layout.width, layout.height}).oneLine());
    put(", \"samples\": " + std::to_string(layout.samples) + ", \"targets\": [");
    for (int slot = 0; slot < layout.slotCount(); ++slot) {
        put(slot ? ", " : "");
        putTarget(result, slot);
    }
    put("], \"depth\": ");
    putPlane(frame.depth, layout.depthChannel(), frame.sampleCount());
    put(", \"stencil\": ");
    putPlane(frame.stencil, {Encoding::Uint, 8}, frame.sampleCount());
    put("}\n");
}

void printFailure(const char* member, const QString& message) {
    printResult(
        std::string_view(JsonOutput::object().set(member, message.toStdString()).oneLine()));
    printMessage(message);
}

} // namespace

ExitStatus runDump(Invocation& call) {
    call.addOption(Engine::option());
    const QStringList paths = call.parse("SCENE...", 1, INT_MAX);
    Engine engine(call);
    ExitStatus status = Done;
    for (const QString& path : paths) {
        try {
            const GpuResult result = engine.run(loadRunnableScene(path));
            if (result.ran())
                putBuffers(result);
            else
                printFailure("unsupported", path + ": " + result.unsupported);
            status = worse(status, result.ran() ? Done : GpuCannotRun);
        } catch (const CommandFailure& failure) {
            printFailure("error", failure.message);
            status = worse(status, failure.status);
        }
    }
    return status;
}

} // namespace fragstack
