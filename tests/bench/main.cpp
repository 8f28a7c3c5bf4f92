#include "tests/bench/measure.h"

#include <QApplication>

#include <cstdio>

namespace fragstack::bench {

void report(const char* what, double value, const char* unit, double limit) {
    std::printf("%-58s %9.2f %-6s limit %-5g %s\n", what, value, unit, limit,
                value <= limit ? "holds" : "MISSED");
    std::fflush(stdout);
}

void note(const char* what, double value, const char* unit) {
    std::printf("%-58s %9.2f %s\n", what, value, unit);
}

} // namespace fragstack::bench

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QString only = QApplication::arguments().value(1);
    // The window goes first, so that its memory is measured without the engines' large frames.
    if (only != u"engines")
        fragstack::bench::measureWindow();
    if (only != u"window")
        fragstack::bench::measureEngines();
}
