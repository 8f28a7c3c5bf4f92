#include "app/cli/console.h"

#include <QString>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>
#endif

namespace fragstack {

#ifdef Q_OS_WIN

namespace {

DWORD handleNumberOf(std::FILE* stream) {
    return stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE;
}

bool isRedirected(HANDLE handle) {
    DWORD mode = 0;
    const DWORD type = GetFileType(handle);
    return type == FILE_TYPE_DISK || type == FILE_TYPE_PIPE ||
           (type == FILE_TYPE_CHAR && !GetConsoleMode(handle, &mode));
}

} // namespace

void joinTerminal() {
    const HANDLE given[] = {GetStdHandle(STD_OUTPUT_HANDLE), GetStdHandle(STD_ERROR_HANDLE)};
    AttachConsole(ATTACH_PARENT_PROCESS);
    for (std::FILE* stream : {stdout, stderr}) {
        // Attaching may have put the console in the place of a pipe or a file.
        HANDLE handle = given[stream == stdout ? 0 : 1];
        if (isRedirected(handle))
            _setmode(_fileno(stream), _O_BINARY);
        else
            handle = CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_WRITE,
                                 nullptr, OPEN_EXISTING, 0, nullptr);
        SetStdHandle(handleNumberOf(stream), handle);
    }
}

void writeTo(std::FILE* stream, std::string_view utf8) {
    const HANDLE handle = GetStdHandle(handleNumberOf(stream));
    if (isRedirected(handle)) {
        std::fwrite(utf8.data(), 1, utf8.size(), stream);
        return;
    }
    // After a double click there is nobody to write to, and that is no failure.
    const QString text = QString::fromUtf8(QByteArrayView(utf8)).replace(u'\n', "\r\n");
    DWORD written = 0;
    WriteConsoleW(handle, text.utf16(), static_cast<DWORD>(text.size()), &written, nullptr);
}

#else

void joinTerminal() {}

void writeTo(std::FILE* stream, std::string_view utf8) {
    std::fwrite(utf8.data(), 1, utf8.size(), stream);
}

#endif

} // namespace fragstack
