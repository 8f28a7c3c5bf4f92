// fragstack.com, which a terminal prefers to fragstack.exe. A terminal does not wait for a program
// that has no console, so this one starts it, waits, and hands its exit status on.
#include <windows.h>

#include <string>

int main() {
    constexpr int kCouldNotStart = 1;
    constexpr DWORD kLongestPath = 32768;
    std::wstring program(kLongestPath, L'\0');
    program.resize(GetModuleFileNameW(nullptr, program.data(), kLongestPath));
    program.replace(program.rfind(L'.'), std::wstring::npos, L".exe");

    STARTUPINFOW startup{};
    startup.cb = sizeof startup;
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
    startup.hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE);
    startup.hStdError = GetStdHandle(STD_ERROR_HANDLE);
    PROCESS_INFORMATION process{};
    std::wstring arguments = GetCommandLineW();
    if (!CreateProcessW(program.c_str(), arguments.data(), nullptr, nullptr, TRUE, 0, nullptr,
                        nullptr, &startup, &process))
        return kCouldNotStart;

    WaitForSingleObject(process.hProcess, INFINITE);
    DWORD status = kCouldNotStart;
    GetExitCodeProcess(process.hProcess, &status);
    return static_cast<int>(status);
}
