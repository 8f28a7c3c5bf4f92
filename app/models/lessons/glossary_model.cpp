#include "app/models/lessons/glossary_model.h"

#include "app/course/glossary.h"
#include "app/course/markdown.h"

#include <QCollator>

namespace fragstack {

GlossaryModel::GlossaryModel(QObject* parent) : QObject(parent) {
    connect(this, &GlossaryModel::asked, this, &GlossaryModel::refresh);
    connect(this, &GlossaryModel::linkChanged, this, &GlossaryModel::refresh);
}

void GlossaryModel::refresh() {
    const QString filter = m_link.isEmpty() ? m_filter.trimmed() : QString();
    QList<GlossaryRow> named;
    QList<GlossaryRow> mentioned;
    for (const Section& term : glossary().scriptFor(m_language).sections) {
        if (!m_link.isEmpty() && m_link != u'#' + term.id)
            continue;
        const GlossaryRow row{term.title, toRichText(term.text.markdown)};
        const Section* english = glossary().scriptFor("en").find(term.id);
        if (term.title.contains(filter, Qt::CaseInsensitive) ||
            (english && english->title.contains(filter, Qt::CaseInsensitive)))
            named << row;
        else if (toPlainText(term.text.markdown).contains(filter, Qt::CaseInsensitive))
            mentioned << row;
    }
    const QCollator alphabet{QLocale(m_language)};
    std::ranges::sort(named, std::cref(alphabet), &GlossaryRow::title);
    m_rows.assign(named + mentioned);
}

} // namespace fragstack
