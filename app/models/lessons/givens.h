#pragma once

#include "app/course/script.h"
#include "core/course/lesson.h"

#include <QColor>
#include <QObject>

namespace fragstack {

/// A fragment that a question is about, or what the pixel holds before it.
struct GivenRow {
    Q_GADGET
    Q_PROPERTY(QString name MEMBER name)
    Q_PROPERTY(QColor swatch MEMBER swatch)
    Q_PROPERTY(QStringList labels MEMBER labels)
    Q_PROPERTY(QStringList values MEMBER values)
    Q_PROPERTY(bool stored MEMBER stored)

public:
    QString name;
    QColor swatch;
    QStringList labels, values;
    bool stored = false;
};

/// The pixel and then each hidden draw of a prediction, with the values that bear on its question.
QList<GivenRow> givensOf(const LessonStep& step, const Script& script);

/// The fragments that reach the followed pixel, in their order.
/// None if they are too many to read, or come from meshes.
QList<GivenRow> fragmentsAtPixel(const Scene& scene);

} // namespace fragstack
