#include "app/files/code_page.h"
#include "app/files/scene_file.h"
#include "app/files/text_file.h"
#include "tests/support/program.h"

#include <QStringEncoder>
#include <QTest>

#ifdef Q_OS_UNIX
#include <csignal>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#endif

using namespace fragstack;
using namespace fragstack::test;

class TextFilesTest : public QObject {
    Q_OBJECT

private slots:
    void everyUnicodeFormGivesTheSameText() {
        const QString text = R"({"title": "กระจก 유리 玻璃 😀"})";
        using enum QStringConverter::Encoding;
        for (const QStringConverter::Encoding encoding : {Utf8, Utf16LE, Utf16BE}) {
            for (const auto mark :
                 {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                const TextFile file = decodeText(QStringEncoder(encoding, mark).encode(text), "en");
                QCOMPARE(file.utf8.value_or(""), text.toStdString());
                QVERIFY(file.diagnostics.empty());
            }
        }
    }

    void otherBytesAreReadInTheLanguagesCodePageWithAWarning() {
        const std::tuple<const char*, const char*, const char*> samples[] = {
            {"en", "caf\xE9", "café"},
            {"th", "\xCA\xD5", "สี"},
            {"ko", "\xC0\xAF\xB8\xAE", "유리"},
            {"ko", "\x8C\x63\\", "똠\\"},
            {"zh_TW", "\xAC\xC1\xBC\xFE", "玻璃"},
            {"zh_CN", "\xB2\xA3\xC1\xA7", "玻璃"}};
        for (const auto& [language, bytes, text] : samples) {
            const TextFile file = decodeText(QByteArray("{\n") + bytes + "}", language);
            QCOMPARE(file.utf8.value_or(""), std::string("{\n") + text + "}");
            QCOMPARE(file.diagnostics.at(0).problem, Problem::LegacyEncoding);
            QCOMPARE(file.diagnostics.at(0).line, 2);
            QCOMPARE(decodeWithSystem(codePageOf(language), bytes).value_or(""), text);
        }
    }

    void bytesThatFitNeitherNameTheEncoding() {
        const std::pair<const char*, QByteArray> samples[] = {
            {"en", "{\x81}"},
            {"th", "{\xDB}"},
            {"ko", "{\xFF\xFF}"},
            {"zh_TW", "{\xA4 }"},
            {"zh_CN", "{\xFF}"},
            {"en", "\xEF\xBB\xBF{\xE9}"},
            {"en", QByteArray("\xFF\xFE{\0\0\xD8}\0", 8)}};
        for (const auto& [language, bytes] : samples) {
            const TextFile file = decodeText(bytes, language);
            QVERIFY2(!file.utf8, language + bytes.toHex());
            QCOMPARE(file.diagnostics.at(0).problem, Problem::BadEncoding);
            QVERIFY(bytes[0] != '{' || !decodeWithSystem(codePageOf(language), bytes));
        }
    }

    void aFailureMentionsTheGuessedEncoding() {
        const Scratch folder;
        const QStringList lines =
            loadScene(folder.write("a.json", "{\"title\": \"\xE9}")).failures();
        QCOMPARE(lines.size(), 2);
        QVERIFY(lines[1].contains("windows-1252"));
    }

    void aFileThatCannotBeReadSaysWhy() {
        const Scratch folder;
        QVERIFY(
            loadScene(folder.filePath("none.json")).errors().at(0).endsWith("It does not exist."));
        QVERIFY(loadScene(folder.path()).errors().at(0).endsWith("It is a folder."));
        QVERIFY(loadScene(folder.write("ใหญ่.json", "{}" + QByteArray(4 << 20, ' ')))
                    .errors()
                    .at(0)
                    .contains("ใหญ่.json: error: The file is larger than the size limit of 4 MiB"));
        QVERIFY(
            loadScene(folder.write("fits.json", "{}" + QByteArray((4 << 20) - 2, ' '))).usable());
    }

    void aFailedSaveKeepsTheOldFile() {
        const Scratch folder;
        const QString path = folder.write("scene.json", "old");
        QVERIFY(saveFile(folder.filePath("no/such/folder.json"), "new")
                    .value_or("")
                    .contains("could not be saved"));
#ifdef Q_OS_UNIX
        // A limit on the size of files fails a write as a full disk does, even for root.
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit full{8, before.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        for (const int size : {100, 100'000}) {
            setrlimit(RLIMIT_FSIZE, &full);
            const std::optional<QString> failure = saveFile(path, QByteArray(size, 'x'));
            setrlimit(RLIMIT_FSIZE, &before);
            QVERIFY(failure);
            QCOMPARE(readAll(path), "old");
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
        }
#endif
        QVERIFY(!saveFile(path, "new"));
        QCOMPARE(readAll(path), "new");
    }

#ifdef Q_OS_UNIX
    void aPipeIsWrittenToAndNotReplaced() {
        const Scratch folder;
        const QByteArray pipe = QFile::encodeName(folder.filePath("pipe"));
        QCOMPARE(mkfifo(pipe, 0600), 0);
        QFile reader;
        QVERIFY(reader.open(open(pipe, O_RDONLY | O_NONBLOCK), QIODevice::ReadOnly,
                            QFile::AutoCloseHandle));
        QVERIFY(!saveFile(folder.filePath("pipe"), "new"));
        QCOMPARE(reader.read(3), "new");
        QVERIFY(!QFileInfo(folder.filePath("pipe")).isFile());
    }
#endif
};

QTEST_GUILESS_MAIN(TextFilesTest)
#include "tst_text_files.moc"
