#pragma once

#include <QAbstractListModel>
#include <QtQml/qqmlregistration.h>

#include <functional>

namespace fragstack {

/// A list of Q_GADGET rows, whose properties are the roles. New rows replace the old in place, so
/// delegates live on, keep their focus, and can flash what changed.
class RowModel : public QAbstractListModel {
    Q_OBJECT
    QML_ANONYMOUS
    Q_PROPERTY(int count READ count NOTIFY countChanged)

public:
    explicit RowModel(const QMetaObject& rowType) : m_rowType(rowType) {}

    template <class Row>
    void assign(const QList<Row>& rows) {
        assignLazily(static_cast<int>(rows.size()), [rows](int index) { return rows[index]; });
    }
    /// Only the rows that a view shows are ever made. `makeRow` must own all that it reads.
    template <class MakeRow>
    void assignLazily(int count, MakeRow makeRow) {
        replace(count, [makeRow = std::move(makeRow)](int index) {
            return QVariant::fromValue(makeRow(index));
        });
    }

    int count() const { return m_count; }
    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : m_count;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QHash<int, QByteArray> roleNames() const override;

Q_SIGNALS:
    void countChanged();

private:
    void replace(int count, std::function<QVariant(int)> makeRow);

    const QMetaObject& m_rowType;
    int m_count = 0;
    std::function<QVariant(int)> m_makeRow;
    mutable QHash<int, QVariant> m_made;
};

} // namespace fragstack
