#include "app/files/text_file.h"

#include "app/text/language.h"
#include "core/json/document.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QStringDecoder>

namespace fragstack {
namespace {

struct Files {
    Q_DECLARE_TR_FUNCTIONS(Files)
};

const char* windowsCodePage(const QString& language) {
    if (language == u"th")
        return "windows-874";
    // To ICU, "cp949" is IBM's code page, which has ₩ for the backslash.
    if (language == u"ko")
        return "windows-949";
    if (language == u"zh_TW")
        return "Big5";
    return language == u"zh_CN" ? "GB18030" : "windows-1252";
}

/// A scene starts with ASCII, so a zero among the first two bytes means UTF-16 without a mark.
std::optional<QStringConverter::Encoding> declaredEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    return std::nullopt;
}

std::optional<QString> decodeStrictly(QStringDecoder decoder, const QByteArray& bytes) {
    if (!decoder.isValid())
        return std::nullopt;
    const QString text = decoder.decode(bytes);
    return decoder.hasError() || !text.isValidUtf16() ? std::nullopt : std::optional(text);
}

/// Converters pass the bytes that a code page leaves undefined on as control or private characters.
bool isPlausibleText(const QString& text) {
    return std::ranges::none_of(text, [](QChar c) {
        return c == QChar::ReplacementCharacter || c.category() == QChar::Other_PrivateUse ||
               (c.category() == QChar::Other_Control && c.unicode() >= 0x80);
    });
}

int lineOfFirstForeignByte(const QByteArray& bytes) {
    int line = 1;
    for (const QByteArray& text : bytes.split('\n')) {
        if (!text.isValidUtf8())
            return line;
        ++line;
    }
    return 0;
}

TextFile unreadable(const QString& reason) {
    return {std::nullopt, {{Problem::FileUnreadable, {}, {reason.toStdString()}}}};
}

} // namespace

TextFile decodeText(const QByteArray& bytes, const QString& language) {
    const std::optional<QStringConverter::Encoding> declared = declaredEncoding(bytes);
    const QStringDecoder::Flags wholeText = QStringDecoder::Flag::Stateless;
    if (std::optional<QString> text = decodeStrictly(
            QStringDecoder(declared.value_or(QStringConverter::Utf8), wholeText), bytes))
        return {text->remove(0, text->startsWith(QChar::ByteOrderMark) ? 1 : 0).toStdString()};

    const char* codePage = windowsCodePage(language);
    // Qt has code pages only where it was built with ICU.
    if (!declared && !QStringDecoder(codePage).isValid())
        return unreadable(
            Files::tr("It is not Unicode, and this build cannot read %1. Save it as UTF-8.")
                .arg(codePage));
    const int line = declared.value_or(QStringConverter::Utf8) == QStringConverter::Utf8
                         ? lineOfFirstForeignByte(bytes)
                         : 0;
    const std::optional<QString> text =
        declared ? std::nullopt : decodeStrictly(QStringDecoder(codePage, wholeText), bytes);
    if (text && isPlausibleText(*text))
        return {text->toStdString(), {{Problem::LegacyEncoding, {}, {codePage}, line}}};
    return {std::nullopt, {{Problem::BadEncoding, {}, {codePage}, line}}};
}

TextFile readTextFile(const QString& path, const QString& language) {
    if (const QFileInfo info(path); !info.exists())
        return unreadable(Files::tr("It does not exist."));
    else if (info.isDir())
        return unreadable(Files::tr("It is a folder."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return unreadable(file.errorString());
    // Not by its size: a pipe or a device has none.
    const QByteArray bytes = file.read(kMaxFileBytes + 1);
    if (file.error() != QFile::NoError)
        return unreadable(file.errorString());
    if (static_cast<std::size_t>(bytes.size()) > kMaxFileBytes)
        return {std::nullopt, {{Problem::FileTooLarge, {}, {std::to_string(kMaxFileMebibytes)}}}};
    return decodeText(bytes, language.isEmpty() ? currentLanguage() : language);
}

} // namespace fragstack
