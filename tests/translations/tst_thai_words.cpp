#include "app/text/thai_words.h"
#include "tests/support/program.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTest>
#include <QTextBoundaryFinder>

using namespace fragstack;
using namespace fragstack::test;

class ThaiWordsTest : public QObject {
    Q_OBJECT

    QString cut(const QString& text) const {
        return m_words.separated(text).replace(QChar(0x200B), u'|');
    }

    /// Every run of Thai letters in the catalogue and the lessons.
    static QStringList allThai() {
        QByteArray text = readAll(sourcePath("translations/fragstack_th.ts"));
        for (QDirIterator file(sourcePath("lessons"), {"th.md"}, QDir::Files,
                               QDirIterator::Subdirectories);
             file.hasNext();)
            text += readAll(file.next());
        QStringList runs;
        for (const QRegularExpressionMatch& run :
             QRegularExpression("\\p{Thai}+").globalMatch(QString::fromUtf8(text)))
            runs << run.captured();
        return runs;
    }

    ThaiWords m_words{FRAGSTACK_THAI_WORDS};

private slots:
    void sentencesAreCutBetweenWords() {
        QCOMPARE(cut("ฉันซื้อหนังสือที่ตลาด"), "ฉัน|ซื้อ|หนังสือ|ที่|ตลาด");
        QCOMPARE(cut("แซมเปิลของแฟรกเมนต์ในวิวพอร์ต"), "แซมเปิล|ของ|แฟรกเมนต์|ใน|วิวพอร์ต");
        QCOMPARE(cut("<b>f1 ผ่านแล้ว</b> 0.5"), "<b>f1 ผ่าน|แล้ว</b> 0.5");
        QCOMPARE(cut("No Thai. 유리"), "No Thai. 유리");
        QCOMPARE(cut(""), "");
    }

    void noLetterIsLostAndNoneIsPartedFromItsMarks() {
        const QRegularExpression badBreak("\\|[\\p{Mn}ะาำๆ]|[เแโใไ]\\||^\\||\\|$");
        for (const QString& run : allThai()) {
            QCOMPARE(cut(run).remove(u'|'), run);
            QVERIFY2(!cut(run).contains(badBreak), qPrintable(cut(run)));
        }
    }

    // Qt asks libthai, which has another dictionary and another method.
    void theCoursesThaiBreaksWhereLibthaiBreaksIt() {
        qsizetype breaks = 0;
        qsizetype shared = 0;
        for (const QString& run : allThai()) {
            QTextBoundaryFinder libthai(QTextBoundaryFinder::Line, run);
            qsizetype at = 0;
            for (const QString& word : cut(run).split(u'|')) {
                // A narrow column holds about this many letters.
                QVERIFY2(word.size() <= 28, qPrintable(word));
                libthai.setPosition(at);
                breaks += at > 0 ? 1 : 0;
                shared += at > 0 && libthai.isAtBoundary() ? 1 : 0;
                at += word.size();
            }
        }
        qInfo() << shared << "of" << breaks << "breaks are libthai's too";
        QVERIFY(breaks > 10'000 && shared > breaks * 97 / 100);
    }
};

QTEST_GUILESS_MAIN(ThaiWordsTest)
#include "tst_thai_words.moc"
