#pragma once

#include <QStringList>

// Reads both formats by the rules of Moodle's importers, and throws where they would go wrong.
namespace fragstack::test {

struct ImportedAnswer {
    QString text;
    bool right = false;
    double tolerance = 0;
    QString feedback;
};

/// A whole numerical or multiple-choice question, or one field of a Cloze question.
struct ImportedField {
    bool numerical = false;
    QList<ImportedAnswer> answers;

    /// The first answer that the number is within the tolerance of, or null.
    const ImportedAnswer* match(double number) const;
};

/// Its texts are HTML.
struct ImportedQuestion {
    QString category;
    QString type;
    QString name;
    QString text;
    QString generalFeedback;
    QList<ImportedField> fields;
};

QList<ImportedQuestion> importXml(const QByteArray& bytes);
QList<ImportedQuestion> importGift(const QByteArray& bytes);

/// What a browser shows.
QString shown(const QString& html);

} // namespace fragstack::test
