#pragma once

#include "app/models/session/row_model.h"

namespace fragstack {

struct GlossaryRow {
    Q_GADGET
    Q_PROPERTY(QString title MEMBER title)
    Q_PROPERTY(QString definition MEMBER definition)

public:
    QString title;
    /// Rich text.
    QString definition;
};

/// The glossary's terms, in the order of the reader's alphabet.
class GlossaryModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(QString language MEMBER m_language NOTIFY asked)
    /// Keeps the terms whose name or text holds this, in the reader's language or in English.
    Q_PROPERTY(QString filter MEMBER m_filter NOTIFY asked)
    /// If set, keeps only the term that this link points to.
    Q_PROPERTY(QString link MEMBER m_link NOTIFY linkChanged)
    Q_PROPERTY(fragstack::RowModel* rows READ rows CONSTANT)

public:
    explicit GlossaryModel(QObject* parent = nullptr);

    RowModel* rows() { return &m_rows; }

Q_SIGNALS:
    void asked();
    void linkChanged();

private:
    void refresh();

    QString m_language, m_filter, m_link;
    RowModel m_rows{GlossaryRow::staticMetaObject};
};

} // namespace fragstack
