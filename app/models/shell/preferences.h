#pragma once

#include "app/text/wording.h"

#include <QFont>
#include <QSettings>
#include <QtQml/qqmlregistration.h>

namespace fragstack {

/// The user's choices, kept between runs. A value that cannot be used falls back to its default.
class Preferences : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("App owns it.")
    Q_PROPERTY(bool dark READ dark WRITE setDark NOTIFY lookChanged)
    Q_PROPERTY(int textPercent READ textPercent WRITE setTextPercent NOTIFY lookChanged)
    Q_PROPERTY(bool motion READ motion WRITE setMotion NOTIFY lookChanged)
    Q_PROPERTY(QString language READ language WRITE chooseLanguage NOTIFY languageChanged)
    Q_PROPERTY(QStringList languages READ languages CONSTANT)
    Q_PROPERTY(double lineSpacing READ lineSpacing NOTIFY languageChanged)
    Q_PROPERTY(int vocabulary READ vocabulary WRITE setVocabulary NOTIFY wordingChanged)
    Q_PROPERTY(int colorScale READ colorScale WRITE setColorScale NOTIFY wordingChanged)
    Q_PROPERTY(QStringList recentFiles READ recentFiles NOTIFY recentFilesChanged)

public:
    explicit Preferences(QObject* parent = nullptr);

    /// The language that the user chose in the window, or else the system's.
    static QString storedLanguage();

    bool dark() const;
    void setDark(bool dark);
    int textPercent() const;
    void setTextPercent(int percent);
    bool motion() const;
    void setMotion(bool moves);
    QString language() const;
    void chooseLanguage(const QString& code);
    QStringList languages() const;
    double lineSpacing() const;
    int vocabulary() const { return static_cast<int>(m_wording.vocabulary); }
    void setVocabulary(int vocabulary);
    int colorScale() const { return static_cast<int>(m_wording.scale); }
    void setColorScale(int scale);
    Wording wording() const { return m_wording; }
    QStringList recentFiles() const;
    void noteRecentFile(const QString& path);

    Q_INVOKABLE QString nameOfLanguage(const QString& code) const;
    Q_INVOKABLE QFont font(const QString& language, int pixelSize, int weight, bool code) const;
    Q_INVOKABLE QString wrappable(const QString& text) const;

Q_SIGNALS:
    void lookChanged();
    void languageChanged();
    /// The language, the vocabulary or the colour scale: every text has to be made again.
    void wordingChanged();
    void recentFilesChanged();

private:
    void store(const char* key, const QVariant& value);

    QSettings m_settings;
    Wording m_wording;
};

} // namespace fragstack
