#include "app/checkup/computer_check.h"

#include "app/text/agreement.h"
#include "core/render/renderer.h"
#include "core/verify/random_scene.h"

#include <QGuiApplication>

namespace fragstack {
namespace {

/// Seeds below this use what nearly every GPU has. The rest also reach for the rarer features.
constexpr int kCommonSeeds = 240;
constexpr int kSeeds = 320;
constexpr int kDifferencesListed = 12;

} // namespace

int ComputerCheck::sceneCount() const {
    return static_cast<int>(m_gallery.size()) + kSeeds;
}

ComputerCheck::NamedScene ComputerCheck::sceneAt(int index) const {
    if (index < m_gallery.size())
        return {m_gallery[index].id, galleryScene(m_gallery[index].id)};
    const auto seed = static_cast<std::uint32_t>(index - m_gallery.size());
    const bool common = seed < kCommonSeeds;
    return {(common ? "common-" : "rare-") + QString::number(seed),
            randomScene(seed, common ? Features::CommonToGpus : Features::All)};
}

void ComputerCheck::tryNextScene() {
    const auto [name, scene] = sceneAt(m_tried++);
    const auto geometry = std::make_shared<Geometry>(buildGeometry(scene));
    const GpuResult result = m_gpu.render(geometry);
    m_device = result.deviceName;
    m_driver = result.driver;
    if (!result.ran()) {
        ++m_lacks[result.unsupported];
        return;
    }
    const Comparison comparison = compareFrames(*geometry, render(*geometry), *result.frame);
    m_samples.addCounts(comparison);
    if (comparison.agrees())
        ++m_agreeing;
    else
        m_differences << name + ": " + describe(*comparison.worst);
}

ComputerCheck::Verdict ComputerCheck::verdict() const {
    if (!m_differences.isEmpty())
        return Verdict::Differs;
    const bool nothingRan = m_tried == sceneCount() && m_agreeing == 0;
    return nothingRan || (m_tried > 0 && m_device.isEmpty()) ? Verdict::NoGpu : Verdict::Agrees;
}

QString ComputerCheck::summary() const {
    switch (verdict()) {
    case Verdict::Agrees:
        return tr("This GPU agrees with the CPU engine on every scene that it can run: %1 of %2.")
            .arg(m_agreeing)
            .arg(sceneCount());
    case Verdict::Differs:
        return tr("This GPU differs from the CPU engine on %1 of %2 scenes. The explanations and "
                  "grades still hold, since they come from the CPU engine. A newer graphics driver "
                  "may help.")
            .arg(m_differences.size())
            .arg(sceneCount());
    case Verdict::NoGpu:
        return tr("OpenGL 3.3 is not available here, as is usual on a remote desktop. Everything "
                  "still works, with the CPU engine's picture in place of the GPU's.");
    }
    return {};
}

QStringList ComputerCheck::computerLines() const {
    QStringList system{QSysInfo::prettyProductName(), QSysInfo::currentCpuArchitecture()};
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()))
        system << QGuiApplication::platformName();
    QStringList lines{"Fragstack " + QCoreApplication::applicationVersion() + ", Qt " + qVersion(),
                      tr("System: %1").arg(system.join(u", "))};
    if (!m_device.isEmpty())
        lines << tr("GPU: %1").arg(m_device) << tr("Driver: %1").arg(m_driver);
    return lines;
}

QString ComputerCheck::report() const {
    QList<QStringList> paragraphs{{summary()}, computerLines()};
    if (!m_differences.isEmpty()) {
        QStringList& lines = paragraphs.emplace_back(QStringList{tr("Scenes that differ:")});
        for (const QString& difference : m_differences.mid(0, kDifferencesListed))
            lines << "- " + difference;
        if (m_differences.size() > kDifferencesListed)
            lines << tr("Further scenes that differ: %1")
                         .arg(m_differences.size() - kDifferencesListed);
    }
    if (!m_lacks.isEmpty() && !m_device.isEmpty()) {
        QStringList& lines = paragraphs.emplace_back(
            QStringList{tr("What this GPU lacks, which is no fault. Such scenes get the CPU "
                           "engine's picture:")});
        for (auto lack = m_lacks.cbegin(); lack != m_lacks.cend(); ++lack) {
            //: %1 is a sentence that says what is lacking, and %2 a count.
            lines << "- " + tr("%1 (scenes: %2)").arg(lack.key()).arg(lack.value());
        }
    }
    if (m_samples.samples > 0)
        paragraphs << describe(m_samples);

    QStringList joined;
    for (const QStringList& lines : std::as_const(paragraphs))
        joined << lines.join(u'\n');
    return joined.join(u"\n\n");
}

} // namespace fragstack
