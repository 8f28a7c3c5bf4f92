#pragma once

#include "app/models/session/row_model.h"
#include "app/models/session/session_view.h"

namespace fragstack {

struct CodeRow {
    Q_GADGET
    Q_PROPERTY(QString markup MEMBER markup)
    Q_PROPERTY(int indent MEMBER indent)
    Q_PROPERTY(bool comment MEMBER comment)
    Q_PROPERTY(bool marked MEMBER marked)

public:
    /// Styled text without its indentation. A comment is plain text.
    QString markup;
    int indent = 0;
    bool comment = false;
    /// It has just changed.
    bool marked = false;
};

/// The selected draw's state as API code. It marks what differs from the code that was last shown
/// for that draw, so edits made in another tab show up on coming back.
class CodeModel : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(QStringList apis READ apis CONSTANT)
    Q_PROPERTY(int api READ api WRITE setApi NOTIFY changed)
    /// For constants and numbers.
    Q_PROPERTY(QColor valueColor READ valueColor WRITE setValueColor NOTIFY changed)
    Q_PROPERTY(fragstack::RowModel* rows READ rows CONSTANT)
    Q_PROPERTY(int markedCount MEMBER m_markedCount NOTIFY changed)
    /// −1 if no line is marked.
    Q_PROPERTY(int firstMarked MEMBER m_firstMarked NOTIFY changed)
    Q_PROPERTY(int firstInBody MEMBER m_firstInBody NOTIFY changed)

public:
    QStringList apis() const;
    /// The last one chosen, or else the one whose names the app shows.
    int api() const;
    void setApi(int api);
    QColor valueColor() const { return m_valueColor; }
    void setValueColor(const QColor& color);
    RowModel* rows() { return &m_rows; }

    /// For the clipboard.
    Q_INVOKABLE QString text() const;

Q_SIGNALS:
    /// New lines are marked, or the API is another.
    void marksMoved();

private:
    void refresh() override;

    RowModel m_rows{CodeRow::staticMetaObject};
    QColor m_valueColor;
    int m_markedCount = 0;
    int m_firstMarked = -1;
    int m_firstInBody = 0;
};

} // namespace fragstack
