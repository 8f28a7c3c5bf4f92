#pragma once

#include "app/gallery/gallery.h"
#include "app/gpu/offscreen_gpu.h"
#include "core/verify/comparison.h"

#include <QCoreApplication>
#include <QMap>

namespace fragstack {

/// "Check this computer": the gallery and seeded random scenes, on the GPU against the engine.
/// It goes a scene at a time, so that a window can show its progress and stop it.
class ComputerCheck {
    Q_DECLARE_TR_FUNCTIONS(ComputerCheck)

public:
    enum class Verdict : std::uint8_t { Agrees, Differs, NoGpu };

    int sceneCount() const;
    int scenesTried() const { return m_tried; }
    bool finished() const { return m_tried == sceneCount() || verdict() == Verdict::NoGpu; }
    void tryNextScene();

    Verdict verdict() const;
    /// The verdict, and what it means for the user.
    QString summary() const;
    /// The whole result as plain text, for a bug report. It names no user and no path.
    QString report() const;

private:
    struct NamedScene {
        QString name;
        Scene scene;
    };

    NamedScene sceneAt(int index) const;
    QStringList computerLines() const;

    QList<GalleryEntry> m_gallery = galleryEntries();
    OffscreenGpu m_gpu;
    QString m_device;
    QString m_driver;
    int m_tried = 0;
    int m_agreeing = 0;
    Comparison m_samples;
    /// A line for each scene that differs.
    QStringList m_differences;
    /// How many scenes were refused for each reason.
    QMap<QString, int> m_lacks;
};

} // namespace fragstack
