#pragma once

#include "app/exports/export_request.h"

// A question in the shapes that Moodle has, and the two files that can carry them.
namespace fragstack {

/// Every text is HTML.
struct MoodleQuestion {
    enum Type : std::uint8_t { Numerical, MultipleChoice, Cloze };

    struct Option {
        QString text;
        bool right = false;
        QString feedback;
    };

    Type type = Numerical;
    /// A path, if this question starts a new category. This alone is plain text.
    QString category;
    QString name;
    /// A Cloze question's fields are in here.
    QString text;
    /// A numerical question's right answer comes first, since the first that matches wins.
    QList<Option> options;
    QString tolerance;
    /// The worked solution, shown after the attempt.
    QString generalFeedback;
};

/// What the format lacks a type for becomes multiple choice.
MoodleQuestion::Type moodleTypeOf(const quiz::Question& question, ExportFormat format);

/// Several variants get a category for each position, from which a Moodle quiz can draw at random.
QList<MoodleQuestion> moodleQuestions(const ExportRequest& request, const Variants& variants,
                                      const Tick& tick);

QByteArray toMoodleXml(const QList<MoodleQuestion>& questions);
/// GIFT has no Cloze.
QByteArray toGift(const QList<MoodleQuestion>& questions);

} // namespace fragstack
