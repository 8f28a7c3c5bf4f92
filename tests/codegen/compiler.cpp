#include "tests/codegen/compiler.h"

#include "app/exports/code_text.h"
#include "tests/support/program.h"

#include <QProcess>

namespace fragstack::test {
namespace {

QString runCompiler(const QStringList& arguments) {
    QProcess compiler;
    compiler.setProcessChannelMode(QProcess::MergedChannels);
    compiler.start(FRAGSTACK_COMPILER, arguments);
    if (!compiler.waitForFinished(-1) || compiler.exitStatus() != QProcess::NormalExit)
        return compiler.errorString();
    return QString::fromUtf8(compiler.readAll().left(4000));
}

} // namespace

QString sourceFor(const std::vector<Scene>& scenes, Api api) {
    QStringList lines;
    for (std::size_t i = 0; i < scenes.size(); ++i) {
        const QStringList file = sceneCodeText(scenes[i], api);
        // A blank line ends the preamble.
        const qsizetype end = file.contains(QString()) ? file.indexOf(QString()) : file.size();
        lines << file.first(end) << QString("namespace scene%1 {").arg(i) << file.sliced(end)
              << "}";
    }
    return lines.join(u'\n') + u'\n';
}

QString compile(const QString& source, const QStringList& options) {
    const Scratch folder;
    return runCompiler(QStringList{"-std=c++14", "-Wall", "-Wextra", "-Werror",
                                   "-Wno-misleading-indentation",
                                   folder.write("states.cpp", source.toUtf8())} +
                       options);
}

QString compilerHeaders() {
    return runCompiler({"-print-file-name=include"}).trimmed();
}

} // namespace fragstack::test
