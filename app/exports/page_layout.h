#pragma once

#include "app/exports/export_request.h"
#include "app/exports/pdf_characters.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>

#include <memory>

namespace fragstack {

/// A piece of HTML that is never split.
struct Piece {
    QString html;
    /// Whether it may share its row with a neighbour, if both fit in half the width.
    bool narrow = false;
};

/// Sets groups of pieces on the pages of a PDF, in black on white, as real text.
class PageLayout {
    Q_DECLARE_TR_FUNCTIONS(Exports)

public:
    PageLayout(Paper paper, const QString& title, int fontPixels);

    /// Starts a new page, and counts from 1 again. Each of its pages ends with `footer`.
    void startPart(const QString& footer, const QList<Piece>& heading);
    /// Always on one page: it shrinks if it must. A page's questions share its spare room.
    void addQuestion(const QList<Piece>& pieces);
    /// On one page if it fits on one; otherwise it goes on overleaf, under its first piece again.
    void addSolution(const QList<Piece>& pieces);
    QByteArray finish();

private:
    struct Row {
        std::vector<std::shared_ptr<QTextDocument>> documents;
        double height = 0;
    };

    using Group = std::vector<Row>;

    static double heightOf(const Group& group);
    std::shared_ptr<QTextDocument> typeset(const QString& html);
    Group arrange(const QList<Piece>& pieces);
    void drawRule();
    void drawWaiting();
    double roomLeft() const;
    void draw(const Row& row, double scale = 1);
    void startPage();
    double halfWidth() const;

    QBuffer m_file;
    QPdfWriter m_writer;
    QPainter m_painter;
    QFont m_font;
    PdfCharacters m_characters;
    QSizeF m_body;
    QString m_footer;
    int m_page = 0;
    double m_y = 0;
    /// The questions of this page, which are drawn once it is full.
    std::vector<Group> m_waiting;
};

} // namespace fragstack
