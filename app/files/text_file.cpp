#include "app/files/text_file.h"

#include "app/files/code_page.h"
#include "app/files/context.h"
#include "app/text/language.h"
#include "core/json/document.h"

#include <QFileInfo>
#include <QStringDecoder>

namespace fragstack {
namespace {

/// A scene starts with ASCII, so a zero among the first two bytes means UTF-16 without a mark.
std::optional<QStringConverter::Encoding> declaredEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    return std::nullopt;
}

std::optional<QString> decodeStrictly(QStringDecoder decoder, const QByteArray& bytes) {
    const QString text = decoder.decode(bytes);
    return decoder.hasError() || !text.isValidUtf16() ? std::nullopt : std::optional(text);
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

    const CodePage page = codePageOf(language);
    const int line = declared.value_or(QStringConverter::Utf8) == QStringConverter::Utf8
                         ? lineOfFirstForeignByte(bytes)
                         : 0;
    if (const std::optional<QString> text = declared ? std::nullopt : decodeCodePage(page, bytes))
        return {text->toStdString(), {{Problem::LegacyEncoding, {}, {page.name}, line}}};
    return {std::nullopt, {{Problem::BadEncoding, {}, {page.name}, line}}};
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
