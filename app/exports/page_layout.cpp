#include "app/exports/page_layout.h"

#include "app/text/language.h"
#include "app/text/typography.h"

#include <QAbstractTextDocumentLayout>
#include <QRegularExpression>
#include <QTextCursor>
#include <QTextFrame>

namespace fragstack {
namespace {

constexpr int kDotsPerInch = 96;
constexpr double kMarginMillimetres = 16;
constexpr double kGutter = 16;
constexpr double kRowGap = 4;
constexpr double kFooterHeight = 26;
constexpr double kGroupGap = 14;
constexpr double kMostRoomToWork = 220;

constexpr char kStyle[] = R"(
    p { margin-top: 3px; margin-bottom: 4px; }
    table { margin-top: 4px; }
    h1 { font-size: 24px; font-weight: 700; margin: 0; }
    th { font-weight: 500; background-color: #eeeeee; }
    .name { font-size: 15px; font-weight: 700; }
    .quiet { color: #444444; })";

/// Running text may wrap in a column, but a table's numbers must not.
double widestTable(const QTextDocument& document) {
    double widest = 0;
    for (QTextFrame* table : document.rootFrame()->childFrames())
        widest = std::max(widest, document.documentLayout()->frameBoundingRect(table).width());
    return widest;
}

/// Thai and other scripts whose marks or letters would be misplaced without shaping.
const QRegularExpression& needsShaping() {
    static const QRegularExpression run(
        R"((?:[^\p{C}\p{Latin}\p{Common}\p{Han}\p{Hangul}]|.(?=\p{M}))+)");
    return run;
}

void shapeWhereNeeded(QTextDocument& document) {
    QTextCharFormat shaped;
    shaped.setFontStyleStrategy(QFont::PreferDefault);
    QTextCursor cursor(&document);
    cursor.beginEditBlock();
    for (const QRegularExpressionMatch& run : needsShaping().globalMatch(document.toRawText())) {
        cursor.setPosition(static_cast<int>(run.capturedStart()));
        cursor.setPosition(static_cast<int>(run.capturedEnd()), QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(shaped);
    }
    cursor.endEditBlock();
}

} // namespace

PageLayout::PageLayout(Paper paper, const QString& title, int fontPixels)
    : m_writer(&m_file), m_font(textFont(currentLanguage())) {
    m_file.open(QIODevice::WriteOnly);
    m_writer.setTitle(title);
    m_writer.setCreator("Fragstack");
    m_writer.setResolution(kDotsPerInch);
    m_writer.setPageLayout({QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter),
                            QPageLayout::Portrait, QMarginsF() + kMarginMillimetres,
                            QPageLayout::Millimeter});
    m_body = QSizeF(m_writer.width(), m_writer.height() - kFooterHeight);
    m_font.setPixelSize(fontPixels);
    m_font.setHintingPreference(QFont::PreferNoHinting);
    // Shaping swaps in glyphs that a reader cannot search or copy.
    m_font.setStyleStrategy(QFont::PreferNoShaping);
    m_painter.begin(&m_writer);
}

double PageLayout::halfWidth() const {
    return (m_body.width() - kGutter) / 2;
}

std::shared_ptr<QTextDocument> PageLayout::typeset(const QString& html) {
    auto document = std::make_shared<QTextDocument>();
    document->documentLayout()->setPaintDevice(&m_writer);
    document->setUseDesignMetrics(true);
    document->setDocumentMargin(0);
    document->setDefaultFont(m_font);
    document->setDefaultStyleSheet(kStyle);
    document->setHtml(wrappable(html));
    shapeWhereNeeded(*document);
    document->setTextWidth(m_body.width());
    m_characters.note(document->toRawText());
    return document;
}

PageLayout::Group PageLayout::arrange(const QList<Piece>& pieces) {
    Group rows;
    bool roomBeside = false;
    for (const Piece& piece : pieces) {
        const auto document = typeset(piece.html);
        const bool narrow = piece.narrow && widestTable(*document) <= halfWidth();
        if (narrow)
            document->setTextWidth(halfWidth());
        if (!narrow || !roomBeside)
            rows.emplace_back();
        Row& row = rows.back();
        row.documents.push_back(document);
        row.height = std::max(row.height, document->size().height() + kRowGap);
        roomBeside = narrow && row.documents.size() == 1;
    }
    return rows;
}

void PageLayout::draw(const Row& row, double scale) {
    QAbstractTextDocumentLayout::PaintContext context;
    // The screen's theme may be dark.
    context.palette.setColor(QPalette::Text, Qt::black);
    double x = 0;
    for (const auto& document : row.documents) {
        // A table of long names may be wider than the page.
        const double fit = std::min(scale, m_body.width() / document->size().width());
        m_painter.save();
        m_painter.translate(x, m_y);
        m_painter.scale(fit, fit);
        document->documentLayout()->draw(&m_painter, context);
        m_painter.restore();
        x += (halfWidth() + kGutter) * scale;
    }
    m_y += row.height * scale;
}

void PageLayout::startPage() {
    // The first page is there from the start.
    if (m_y > 0)
        m_writer.newPage();
    m_y = 0;
    const QString number = tr("Page %1").arg(++m_page);
    QFont small = m_font;
    if ((m_footer + number).contains(needsShaping()))
        small.setStyleStrategy(QFont::PreferDefault);
    small.setPixelSize(10);
    m_painter.setFont(small);
    m_painter.setPen(QColor(0x44, 0x44, 0x44));
    const QRectF line(0, m_body.height(), m_body.width(), kFooterHeight);
    const QString footer = m_painter.fontMetrics().elidedText(
        m_footer, Qt::ElideMiddle, static_cast<int>(m_body.width() * 0.8));
    m_painter.drawText(line, Qt::AlignLeft | Qt::AlignBottom, footer);
    m_painter.drawText(line, Qt::AlignRight | Qt::AlignBottom, number);
    m_characters.note(footer + number);
}

void PageLayout::startPart(const QString& footer, const QList<Piece>& heading) {
    drawWaiting();
    m_footer = footer;
    m_page = 0;
    startPage();
    for (const Row& row : arrange(heading))
        draw(row);
}

double PageLayout::heightOf(const Group& group) {
    double height = kGroupGap;
    for (const Row& row : group)
        height += row.height;
    return height;
}

void PageLayout::drawRule() {
    m_painter.setPen(QPen(Qt::black, 1));
    m_painter.drawLine(QLineF(0, m_y + kGroupGap / 2, m_body.width(), m_y + kGroupGap / 2));
    m_y += kGroupGap;
}

double PageLayout::roomLeft() const {
    double room = m_body.height() - m_y;
    for (const Group& group : m_waiting)
        room -= heightOf(group);
    return room;
}

void PageLayout::drawWaiting() {
    const double share =
        roomLeft() / static_cast<double>(std::max<std::size_t>(m_waiting.size(), 1));
    for (const Group& group : m_waiting) {
        drawRule();
        const double scale = share < 0 ? (m_body.height() - m_y) / heightOf(group) : 1;
        for (const Row& row : group)
            draw(row, scale);
        m_y += std::clamp(share, 0.0, kMostRoomToWork);
    }
    m_waiting.clear();
}

void PageLayout::addQuestion(const QList<Piece>& pieces) {
    Group group = arrange(pieces);
    // A question that has to shrink anyway may as well share the page with the heading.
    if (heightOf(group) > roomLeft() && !(m_waiting.empty() && heightOf(group) > m_body.height())) {
        drawWaiting();
        startPage();
    }
    m_waiting.push_back(std::move(group));
}

void PageLayout::addSolution(const QList<Piece>& pieces) {
    const Group group = arrange(pieces);
    const bool splits = heightOf(group) > m_body.height();
    if ((splits ? m_body.height() / 3 : heightOf(group)) > roomLeft())
        startPage();
    drawRule();
    for (const Row& row : group) {
        if (splits && row.height > roomLeft()) {
            startPage();
            draw(group[0]);
        }
        draw(row, std::min(1.0, roomLeft() / row.height));
    }
}

QByteArray PageLayout::finish() {
    drawWaiting();
    m_painter.end();
    return m_characters.restoredIn(m_file.data(), m_font);
}

} // namespace fragstack
