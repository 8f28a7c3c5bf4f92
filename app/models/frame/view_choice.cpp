#include "app/models/frame/view_choice.h"

#include "app/models/frame/layer.h"
#include "app/models/shell/preferences.h"

namespace fragstack {
namespace {

struct Legend {
    Q_DECLARE_TR_FUNCTIONS(FrameLegend)
};

QList<LegendRow> rejectionLegend() {
    const auto row = [](Mark mark, const QString& label) {
        return LegendRow{"image://icon/hatch/" + QString::number(static_cast<int>(mark)), label};
    };
    //: Why a fragment was rejected.
    return {row(Mark::Masked, Legend::tr("mask or alpha test")),
            row(Mark::Bounds, Legend::tr("depth bounds")),
            row(Mark::Stencil, Legend::tr("stencil")), row(Mark::Depth, Legend::tr("depth"))};
}

} // namespace

ViewChoice::ViewChoice(QObject* parent) : QObject(parent) {
    connect(this, &ViewChoice::arranged, this, &ViewChoice::refresh);
}

void ViewChoice::setSession(Session* session) {
    if (m_session)
        m_session->disconnect(this);
    m_session = session;
    if (session) {
        connect(session, &Session::viewsChanged, this, &ViewChoice::refresh);
        connect(&session->preferences(), &Preferences::languageChanged, this, &ViewChoice::refresh,
                Qt::UniqueConnection);
    }
    refresh();
}

void ViewChoice::refresh() {
    if (!m_session)
        return;
    if (m_compares)
        m_views = {View::Color, View::Differences};
    else if (m_several)
        m_views = m_session->views();
    else
        m_views = {m_session->views().value(0, View::Color)};

    const View::Kind onGpu = m_views.contains(View::Color) ? View::Color : m_views.value(0);
    const auto rowsOf = [&](const QList<View::Kind>& views) {
        QList<ViewRow> rows;
        for (const View::Kind view : views)
            rows << ViewRow{view, toQString(View::idOf(view)), View::titleOf(view),
                            m_views.contains(view), view == onGpu};
        return rows;
    };
    m_titles.clear();
    for (const View::Kind view : View::ofOneFrame())
        m_titles << View::titleOf(view);
    m_current = static_cast<int>(View::ofOneFrame().indexOf(m_views.value(0)));
    Q_EMIT changed();
    m_shown.assign(rowsOf(m_views));
    m_options.assign(rowsOf(View::ofOneFrame()));
    m_legend.assign(m_views.contains(View::Rejected) ? rejectionLegend() : QList<LegendRow>());
}

void ViewChoice::pick(int option) {
    const View::Kind picked = View::ofOneFrame().value(option, View::Color);
    QList<View::Kind> views = m_session->views();
    if (!m_several) {
        views = {picked};
    } else if (!views.contains(picked)) {
        views << picked;
        std::ranges::sort(views);
    } else if (views.size() > 1) {
        views.removeAll(picked);
    }
    m_session->setViews(views);
}

void ViewChoice::showStencil() {
    if (!m_views.contains(View::Stencil))
        pick(static_cast<int>(View::ofOneFrame().indexOf(View::Stencil)));
}

} // namespace fragstack
