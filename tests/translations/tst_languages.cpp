#include "app/text/language.h"
#include "app/text/typography.h"

#include <QTest>

using namespace fragstack;

class LanguagesTest : public QObject {
    Q_OBJECT

private slots:
    void theSystemsLanguageIsMatched() {
        const std::pair<const char*, const char*> tags[] = {
            {"th-TH", "th"},         {"ko_KR", "ko"},    {"zh-HK", "zh_TW"},
            {"zh-Hant", "zh_TW"},    {"zh_MO", "zh_TW"}, {"zh", "zh_CN"},
            {"zh-Hans-HK", "zh_CN"}, {"de-DE", "en"},    {"C", "en"}};
        for (const auto& [tag, code] : tags)
            QCOMPARE(bestLanguage({tag}), code);
        QCOMPARE(bestLanguage({"ja-JP", "ko-KR", "en-US"}), "ko");
    }

    void koreanBreaksOnlyAtSpacesAndThaiIsLeftAlone() {
        QCOMPARE(wrappable("f1의 깊이 a").replace(QChar(0x2060), u'+'), "f1+의 깊+이 a");
        QCOMPARE(wrappable("ความลึก"), "ความลึก");
    }
};

QTEST_APPLESS_MAIN(LanguagesTest)
#include "tst_languages.moc"
