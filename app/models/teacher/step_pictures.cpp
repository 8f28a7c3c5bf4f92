#include "app/models/teacher/step_pictures.h"

#include "app/files/save_file.h"
#include "app/models/frame/gpu_view.h"
#include "app/models/shell/app.h"

#include <QBuffer>
#include <QDir>
#include <QPainter>
#include <QPdfWriter>
#include <QThreadPool>

namespace fragstack {
namespace {

using NamedBytes = QList<std::pair<QString, QByteArray>>;

QByteArray pdfOfPictures(const QList<QByteArray>& pictures) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    // The pictures are twice their size on the screen, so a point is a pixel there.
    writer.setResolution(144);
    writer.setCreator("Fragstack");
    QPainter painter;
    for (const QByteArray& bytes : pictures) {
        const QImage picture = QImage::fromData(bytes);
        writer.setPageLayout(
            {QPageSize(QSizeF(picture.size()) / 2, QPageSize::Point, {}, QPageSize::ExactMatch),
             QPageLayout::Portrait,
             {}});
        if (painter.isActive())
            writer.newPage();
        else
            painter.begin(&writer);
        painter.setRenderHint(QPainter::LosslessImageRendering);
        painter.drawImage(0, 0, picture);
    }
    painter.end();
    return buffer.data();
}

NamedBytes numberedPictures(const QFileInfo& file, const QList<QByteArray>& pictures) {
    const auto digits =
        static_cast<int>(std::max<qsizetype>(QString::number(pictures.size()).size(), 2));
    for (int copy = 1;; ++copy) {
        const QString stem = file.dir().filePath(file.completeBaseName()) +
                             (copy == 1 ? QString() : QString(" (%1)").arg(copy));
        NamedBytes files;
        for (const QByteArray& bytes : pictures)
            files.append(
                {stem + QString("-%1.png").arg(files.size() + 1, digits, 10, QChar(u'0')), bytes});
        if (std::ranges::none_of(files, [](const auto& each) { return QFile::exists(each.first); }))
            return files;
    }
}

} // namespace

bool StepPictures::isDrawn(QQuickItem* panel) const {
    return framesSettled(*panel) && QThreadPool::globalInstance()->activeThreadCount() == 0;
}

void StepPictures::add(const QImage& picture) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    picture.save(&buffer, "PNG");
    m_pictures << buffer.data();
}

void StepPictures::save(const QUrl& file) {
    const QList<QByteArray> pictures = std::exchange(m_pictures, {});
    if (pictures.isEmpty())
        return;
    const QFileInfo chosen(file.toLocalFile());
    const bool isPdf = chosen.suffix().compare(u"pdf", Qt::CaseInsensitive) == 0;
    const NamedBytes files = isPdf ? NamedBytes{{chosen.filePath(), pdfOfPictures(pictures)}}
                                   : numberedPictures(chosen, pictures);
    const auto nameOf = [](const auto& each) { return QFileInfo(each.first).fileName(); };
    if (const std::optional<QString> failure = saveFiles(files))
        Q_EMIT failed(App::tr("The picture was not saved"), *failure);
    else if (files.size() == 1)
        Q_EMIT saved(SceneFiles::tr("Saved as %1").arg(nameOf(files.first())));
    else
        //: The names of the first and the last of several files.
        Q_EMIT saved(tr("Saved as %1 to %2").arg(nameOf(files.first()), nameOf(files.last())));
}

} // namespace fragstack
