#pragma once

#include "app/models/shell/recovery.h"

#include <QDateTime>
#include <QTimer>
#include <QUrl>
#include <QtQml/qqmlregistration.h>

#include <functional>

namespace fragstack {

class Session;
struct SceneFile;

/// New, open and save for the workbench's session. Whatever would drop unsaved work asks first.
class SceneFiles : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("App owns it.")
    Q_PROPERTY(QString fileName READ fileName NOTIFY changed)
    Q_PROPERTY(QUrl folder READ folder NOTIFY changed)
    Q_PROPERTY(bool modified READ modified NOTIFY changed)

public:
    explicit SceneFiles(Session& session);

    QString fileName() const;
    QUrl folder() const;
    bool modified() const;

    /// Runs `action` at once, or once the user has saved or discarded their work.
    void whenSafe(std::function<void()> action);
    /// Shows a scene that has no file.
    void show(Scene scene);
    /// Asks whether to restore work that a crash left behind, if there is any.
    void offerRecovery();

    Q_INVOKABLE void startNew();
    Q_INVOKABLE void open(const QString& path);
    Q_INVOKABLE void save();
    Q_INVOKABLE void saveAs(const QUrl& file);
    Q_INVOKABLE void requestQuit();

    // The answers to the signals' questions. Saving answers the first one too.
    Q_INVOKABLE void discardAndGoOn();
    Q_INVOKABLE void cancel() { m_pending = nullptr; }
    Q_INVOKABLE void openToMend();
    Q_INVOKABLE void answerRecovery(bool restore);

Q_SIGNALS:
    void changed();
    void askAboutUnsavedWork();
    void askForSavePath();
    void askAboutRecovery(const QString& title);
    /// If `mendable`, the file is readable but Direct3D would reject it, and openToMend() opens it.
    void failed(const QString& heading, const QString& details, bool mendable);
    void noticed(const QString& message);
    void opened();
    void mayQuit();

private:
    void show(Scene scene, const QString& path);
    void showFile(const QString& path, bool evenIfInvalid);
    void report(const SceneFile& file);
    void write(const QString& path);
    void keepForRecovery();

    Session& m_session;
    QString m_path;
    /// When the file was last changed, and its size, as of opening or saving it.
    std::pair<QDateTime, qint64> m_stamp;
    std::function<void()> m_pending;
    QString m_mendablePath;
    std::optional<Scene> m_recovered;
    Recovery m_recovery;
    QTimer m_recoveryTimer;
    bool m_recoveryFailed = false;
};

} // namespace fragstack
