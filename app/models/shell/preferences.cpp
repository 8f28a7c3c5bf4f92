#include "app/models/shell/preferences.h"

#include "app/text/language.h"
#include "app/text/typography.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QPalette>

namespace fragstack {
namespace {

constexpr int kSettingsVersion = 1;
constexpr int kRecentFiles = 8;

// Stored as words, so that the enums may change.
QStringList vocabularyWords() {
    return {"direct3d", "opengl", "vulkan", "webgpu"};
}
QStringList scaleWords() {
    return {"unit", "byte", "hex"};
}

int storedChoice(const QSettings& settings, const char* key, const QStringList& words) {
    return std::max(static_cast<int>(words.indexOf(settings.value(key).toString())), 0);
}

} // namespace

Preferences::Preferences(QObject* parent)
    : QObject(parent),
      m_wording{static_cast<Vocabulary>(storedChoice(m_settings, "names", vocabularyWords())),
                static_cast<ColorScale>(storedChoice(m_settings, "colorScale", scaleWords()))} {
    QGuiApplication::setFont(textFont(language()));
}

void Preferences::store(const char* key, const QVariant& value) {
    m_settings.setValue("version", std::max(m_settings.value("version").toInt(), kSettingsVersion));
    m_settings.setValue(key, value);
}

QString Preferences::storedLanguage() {
    const QString stored = QSettings().value("language").toString();
    return languageCodes().contains(stored) ? stored
                                            : bestLanguage(QLocale::system().uiLanguages());
}

bool Preferences::dark() const {
    const QString theme = m_settings.value("theme").toString();
    return theme.isEmpty() ? QGuiApplication::palette().color(QPalette::Window).lightness() < 128
                           : theme == u"dark";
}

void Preferences::setDark(bool dark) {
    store("theme", dark ? "dark" : "light");
    Q_EMIT lookChanged();
}

int Preferences::textPercent() const {
    const int percent = m_settings.value("textPercent").toInt();
    return percent >= 80 && percent <= 160 ? percent : 100;
}

void Preferences::setTextPercent(int percent) {
    store("textPercent", std::clamp(percent, 80, 160));
    Q_EMIT lookChanged();
}

bool Preferences::motion() const {
    return m_settings.value("motion").toString() != u"off";
}

void Preferences::setMotion(bool moves) {
    store("motion", moves ? "on" : "off");
    Q_EMIT lookChanged();
}

QString Preferences::language() const {
    return currentLanguage();
}

void Preferences::chooseLanguage(const QString& code) {
    store("language", code);
    setLanguage(code);
    QGuiApplication::setFont(textFont(code));
    Q_EMIT languageChanged();
    Q_EMIT wordingChanged();
}

QStringList Preferences::languages() const {
    return languageCodes();
}

double Preferences::lineSpacing() const {
    return fragstack::lineSpacing(language());
}

void Preferences::setVocabulary(int vocabulary) {
    m_wording.vocabulary = static_cast<Vocabulary>(vocabulary);
    store("names", vocabularyWords().value(vocabulary));
    Q_EMIT wordingChanged();
}

void Preferences::setColorScale(int scale) {
    m_wording.scale = static_cast<ColorScale>(scale);
    store("colorScale", scaleWords().value(scale));
    Q_EMIT wordingChanged();
}

QStringList Preferences::recentFiles() const {
    return m_settings.value("recentFiles").toStringList().mid(0, kRecentFiles);
}

void Preferences::noteRecentFile(const QString& path) {
    m_settings.sync();
    QStringList files = recentFiles();
    const QString absolute = QFileInfo(path).absoluteFilePath();
    files.removeAll(absolute);
    files.prepend(absolute);
    store("recentFiles", files.mid(0, kRecentFiles));
    Q_EMIT recentFilesChanged();
}

QString Preferences::nameOfLanguage(const QString& code) const {
    return languageName(code);
}

QFont Preferences::font(const QString& language, int pixelSize, int weight, bool code) const {
    QFont font = code ? codeFont(language) : textFont(language);
    font.setPixelSize(std::max(pixelSize, 1));
    font.setWeight(static_cast<QFont::Weight>(weight));
    return font;
}

QString Preferences::wrappable(const QString& text) const {
    return fragstack::wrappable(text);
}

} // namespace fragstack
