#include "app/models/session/row_model.h"

#include <QMetaProperty>

namespace fragstack {

QVariant RowModel::data(const QModelIndex& index, int role) const {
    if (index.row() < 0 || index.row() >= m_count || role < Qt::UserRole)
        return {};
    QVariant& row = m_made[index.row()];
    if (!row.isValid())
        row = m_makeRow(index.row());
    return m_rowType.property(role - Qt::UserRole).readOnGadget(row.constData());
}

QHash<int, QByteArray> RowModel::roleNames() const {
    QHash<int, QByteArray> names;
    for (int i = 0; i < m_rowType.propertyCount(); ++i)
        names[Qt::UserRole + i] = m_rowType.property(i).name();
    return names;
}

void RowModel::replace(int count, std::function<QVariant(int)> makeRow) {
    const int before = m_count;
    if (count < before) {
        beginRemoveRows({}, count, before - 1);
        m_count = count;
        endRemoveRows();
    }
    m_makeRow = std::move(makeRow);
    m_made.clear();
    if (m_count > 0)
        Q_EMIT dataChanged(index(0), index(m_count - 1));
    if (count > before) {
        beginInsertRows({}, before, count - 1);
        m_count = count;
        endInsertRows();
    }
    if (count != before)
        Q_EMIT countChanged();
}

} // namespace fragstack
