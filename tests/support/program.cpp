#include "tests/support/program.h"

#include <QProcess>

#include <stdexcept>

namespace fragstack::test {

ProgramRun runProgram(const QStringList& arguments, Display display,
                      const QStringList& environment) {
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    if (display == Display::None) {
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            variables.remove(name);
    }
    for (const QString& entry : environment)
        variables.insert(entry.section(u'=', 0, 0), entry.section(u'=', 1));
    QProcess process;
    process.setProcessEnvironment(variables);
    process.start(FRAGSTACK_PROGRAM, arguments);
    const bool ended =
        process.waitForFinished(600'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

QString sourcePath(const QString& relative) {
    return QDir(FRAGSTACK_SOURCE_DIR).filePath(relative);
}

QByteArray readAll(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("cannot read " + path.toStdString());
    return file.readAll();
}

QString Scratch::write(const QString& name, const QByteArray& bytes) const {
    QFile file(filePath(name));
    QDir().mkpath(QFileInfo(file).path());
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw std::runtime_error("cannot write " + file.fileName().toStdString());
    return file.fileName();
}

} // namespace fragstack::test
