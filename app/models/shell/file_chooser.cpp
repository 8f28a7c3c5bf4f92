#include "app/models/shell/file_chooser.h"

#include <QFileDialog>
#include <QQuickWindow>

namespace fragstack {

void FileChooser::open() {
    auto* dialog =
        new QFileDialog(nullptr, m_title, m_startFolder.toLocalFile(), m_filters.join(u";;"));
    connect(this, &QObject::destroyed, dialog, &QObject::deleteLater);
    if (m_suffix.isEmpty()) {
        dialog->setFileMode(QFileDialog::ExistingFile);
    } else {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(m_suffix);
        dialog->selectFile(m_proposal);
    }
    connect(dialog, &QDialog::finished, this, [this, dialog](int result) {
        dialog->deleteLater();
        if (result == QDialog::Accepted)
            Q_EMIT picked(dialog->selectedUrls().value(0));
        else
            Q_EMIT cancelled();
    });
    // It has no parent widget, so its window is tied to ours by hand.
    dialog->winId();
    dialog->windowHandle()->setTransientParent(window());
    dialog->setWindowModality(Qt::ApplicationModal);
    dialog->show();
}

} // namespace fragstack
