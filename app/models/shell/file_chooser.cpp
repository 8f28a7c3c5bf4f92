#include "app/models/shell/file_chooser.h"

#include <QFileDialog>
#include <QQuickWindow>

namespace fragstack {

void FileChooser::open() {
    show(m_startFolder.toLocalFile(), m_proposal);
}

void FileChooser::show(const QString& folder, const QString& name) {
    auto* dialog = new QFileDialog(nullptr, m_title, folder, m_filters.join(u";;"));
    connect(this, &QObject::destroyed, dialog, &QObject::deleteLater);
    if (m_suffix.isEmpty()) {
        dialog->setFileMode(QFileDialog::ExistingFile);
    } else {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->selectFile(name);
    }
    connect(dialog, &QDialog::finished, this, [this, dialog](int result) {
        dialog->deleteLater();
        if (result == QDialog::Accepted)
            take(dialog->selectedUrls().value(0));
        else
            Q_EMIT cancelled();
    });
    // It has no parent widget, so its window is tied to ours by hand.
    dialog->winId();
    dialog->windowHandle()->setTransientParent(window());
    // This makes it modal to our window. Modal to the application, macOS would wait for exec().
    dialog->open();
}

// The suffix is not left to the dialog: GTK's confirms the name as typed, and Qt would then add the
// suffix and so replace another file unasked.
void FileChooser::take(const QUrl& typed) {
    const QString path = typed.toLocalFile();
    const QString ending = u'.' + m_suffix;
    // A scene may have any name, but other programs judge a picture or a document by its suffix.
    const bool isOwnScene = m_suffix == u"json" && QFileInfo(path).isFile();
    if (m_suffix.isEmpty() || path.endsWith(ending, Qt::CaseInsensitive) || isOwnScene) {
        Q_EMIT picked(typed);
        return;
    }
    m_completed = QFileInfo(path + ending);
    if (m_completed.exists())
        Q_EMIT askToReplace(m_completed.fileName());
    else
        replace();
}

void FileChooser::replace() {
    Q_EMIT picked(QUrl::fromLocalFile(m_completed.filePath()));
}

void FileChooser::chooseAgain() {
    show(m_completed.path(), m_completed.fileName());
}

} // namespace fragstack
