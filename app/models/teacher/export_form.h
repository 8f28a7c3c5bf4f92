#pragma once

#include "app/exports/export_request.h"
#include "app/models/session/background_job.h"
#include "app/models/session/row_model.h"
#include "app/models/session/session_view.h"

namespace fragstack {

struct PreviewRow {
    Q_GADGET
    Q_PROPERTY(QString subject MEMBER subject)
    Q_PROPERTY(QString detail MEMBER detail)

public:
    QString subject, detail;
};

/// What a teacher asks of an export, and the questions that it would give. The choices are kept
/// for next time, apart from the title and the seed.
class ExportForm : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    /// An ExportFormat and a Paper.
    Q_PROPERTY(int format MEMBER m_format NOTIFY edited)
    Q_PROPERTY(int paper MEMBER m_paper NOTIFY edited)
    Q_PROPERTY(QString title MEMBER m_title NOTIFY edited)
    Q_PROPERTY(QString defaultTitle READ defaultTitle CONSTANT)
    Q_PROPERTY(QStringList topicNames READ topicNames CONSTANT)
    /// A bit for each topic. None stands for all.
    Q_PROPERTY(int topics MEMBER m_topics NOTIFY edited)
    /// 0 mixes the levels.
    Q_PROPERTY(int level MEMBER m_level NOTIFY edited)
    Q_PROPERTY(int count MEMBER m_count NOTIFY edited)
    Q_PROPERTY(int variants MEMBER m_variants NOTIFY edited)
    Q_PROPERTY(int seed MEMBER m_seed NOTIFY edited)
    Q_PROPERTY(bool asksScene MEMBER m_asksScene NOTIFY edited)
    /// A Quantity.
    Q_PROPERTY(int quantity MEMBER m_quantity NOTIFY edited)
    /// Why the open scene gives no question, if it is asked for one.
    Q_PROPERTY(QString sceneProblem MEMBER m_sceneProblem NOTIFY changed)
    Q_PROPERTY(fragstack::RowModel* preview READ preview CONSTANT)

public:
    enum Field { Count, Variants, Seed };
    Q_ENUM(Field)

    explicit ExportForm(QObject* parent = nullptr);

    QString defaultTitle() const { return titleOf({}); }
    QStringList topicNames() const;
    RowModel* preview() { return &m_preview; }
    const ExportRequest& request() const { return m_request; }

    Q_INVOKABLE void toggleTopic(int index);
    /// Returns why the text was refused, or nothing.
    Q_INVOKABLE QString enter(fragstack::ExportForm::Field field, const QString& text);
    Q_INVOKABLE void reshuffle();

Q_SIGNALS:
    void edited();

private:
    void refresh() override;
    void remember() const;

    int m_format = 0, m_paper = 0, m_topics = 0, m_level = 0, m_quantity = 0;
    int m_count = 0, m_variants = 0, m_seed = 0;
    bool m_asksScene = false;
    QString m_title, m_sceneProblem;
    ExportRequest m_request;
    RowModel m_preview{PreviewRow::staticMetaObject};
    BackgroundJob m_previewJob;
};

} // namespace fragstack
