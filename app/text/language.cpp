#include "app/text/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace fragstack {
namespace {

constexpr char kLanguageProperty[] = "fragstackLanguage";

void install(const QString& catalogue, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(catalogue, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

QStringList languageCodes() {
    return {"en", "th", "ko", "zh_TW", "zh_CN"};
}

QString languageName(const QString& code) {
    const QStringList names{"English", "ไทย", "한국어", "繁體中文", "简体中文"};
    return names.value(languageCodes().indexOf(code));
}

QString bestLanguage(const QStringList& preferredTags) {
    for (const QString& tag : preferredTags) {
        const QLocale locale(tag);
        if (locale.language() == QLocale::Chinese)
            return locale.script() == QLocale::TraditionalHanScript ? "zh_TW" : "zh_CN";
        if (const QString code = QLocale::languageToCode(locale.language());
            languageCodes().contains(code))
            return code;
    }
    return "en";
}

void setLanguage(const QString& code) {
    QCoreApplication* application = QCoreApplication::instance();
    application->setProperty(kLanguageProperty, code);
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    install("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    // Qt has no Thai catalogue of its own.
    install("qtbase_" + code, ":/translations");
    install("fragstack_" + code, ":/translations");
}

QString currentLanguage() {
    const QString code = QCoreApplication::instance()
                             ? QCoreApplication::instance()->property(kLanguageProperty).toString()
                             : QString();
    return code.isEmpty() ? QStringLiteral("en") : code;
}

} // namespace fragstack
