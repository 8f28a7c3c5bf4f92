#pragma once

#include <QStringList>
#include <QTemporaryDir>

namespace fragstack::test {

struct ProgramRun {
    /// −1 if it crashed or did not end.
    int status = -1;
    QString out;
    QString err;
};

enum class Display : std::uint8_t { None, Inherited };

/// Runs the built fragstack. `environment` holds "NAME=value" entries.
ProgramRun runProgram(const QStringList& arguments, Display display = Display::None,
                      const QStringList& environment = {});

/// A path in the source tree, given from its root.
QString sourcePath(const QString& relative);

QByteArray readAll(const QString& path);

/// A folder that goes when the test ends.
class Scratch : public QTemporaryDir {
public:
    /// Returns the new file's path, and makes the folders on the way.
    QString write(const QString& name, const QByteArray& bytes) const;
};

} // namespace fragstack::test
