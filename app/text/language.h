#pragma once

#include <QStringList>

namespace fragstack {

/// "en", "th", "ko", "zh_TW" and "zh_CN".
QStringList languageCodes();

/// The language's name in that language.
QString languageName(const QString& code);

/// The first of the user's preferred languages that the app speaks, or English.
/// The tags are like "ko-KR" or "zh-Hant"; Hong Kong and Macao get Traditional Chinese.
QString bestLanguage(const QStringList& preferredTags);

/// Installs the app's and Qt's catalogues. It takes effect for every text made afterwards.
void setLanguage(const QString& code);
QString currentLanguage();

} // namespace fragstack
