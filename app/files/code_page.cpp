#include "app/files/code_page.h"

#include <QStringDecoder>

#include <algorithm>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <iconv.h>
#endif

namespace fragstack {
namespace {

/// Converters pass the bytes that a code page leaves undefined on as control or private characters.
std::optional<QString> ifPlausible(const QString& text) {
    const bool odd = std::ranges::any_of(text, [](QChar c) {
        return c == QChar::ReplacementCharacter || c.category() == QChar::Other_PrivateUse ||
               (c.category() == QChar::Other_Control && c.unicode() >= 0x80);
    });
    return odd || !text.isValidUtf16() ? std::nullopt : std::optional(text);
}

} // namespace

CodePage codePageOf(const QString& language) {
    if (language == u"th")
        return {"windows-874", 874, "CP874"};
    // To ICU, "cp949" is IBM's code page, which has ₩ for the backslash.
    if (language == u"ko")
        return {"windows-949", 949, "CP949"};
    if (language == u"zh_TW")
        return {"Big5", 950, "CP950"};
    if (language == u"zh_CN")
        return {"GB18030", 54936, "GB18030"};
    return {"windows-1252", 1252, "CP1252"};
}

std::optional<QString> decodeCodePage(const CodePage& page, const QByteArray& bytes) {
    QStringDecoder decoder(page.name, QStringDecoder::Flag::Stateless);
    if (!decoder.isValid())
        return decodeWithSystem(page, bytes);
    const QString text = decoder.decode(bytes);
    return decoder.hasError() ? std::nullopt : ifPlausible(text);
}

#ifdef Q_OS_WIN

std::optional<QString> decodeWithSystem(const CodePage& page, const QByteArray& bytes) {
    // GB18030 is optional on Windows. Its subset GBK, which Notepad writes, never is.
    constexpr unsigned kGbk = 936;
    const unsigned number = IsValidCodePage(page.number) ? page.number : kGbk;
    // No byte gives more than one UTF-16 unit.
    QString text(bytes.size(), Qt::Uninitialized);
    const int size = static_cast<int>(bytes.size());
    text.resize(MultiByteToWideChar(number, MB_ERR_INVALID_CHARS, bytes.constData(), size,
                                    reinterpret_cast<wchar_t*>(text.data()), size));
    return text.isEmpty() && size > 0 ? std::nullopt : ifPlausible(text);
}

#else

std::optional<QString> decodeWithSystem(const CodePage& page, const QByteArray& bytes) {
    const iconv_t converter = iconv_open("UTF-8", page.iconvName);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    // No byte gives more than three of UTF-8.
    QByteArray input = bytes;
    QByteArray utf8(3 * bytes.size(), Qt::Uninitialized);
    char* from = input.data();
    char* to = utf8.data();
    auto unread = static_cast<std::size_t>(input.size());
    auto room = static_cast<std::size_t>(utf8.size());
    iconv(converter, &from, &unread, &to, &room);
    iconv_close(converter);
    return unread > 0 ? std::nullopt
                      : ifPlausible(QString::fromUtf8(utf8.constData(), to - utf8.constData()));
}

#endif

} // namespace fragstack
