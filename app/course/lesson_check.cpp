#include "app/course/lesson_check.h"

#include "app/course/context.h"
#include "app/course/glossary.h"
#include "app/course/markdown.h"
#include "core/course/facts.h"

#include <QSet>

namespace fragstack {
namespace {

using Faults = QList<TextFault>;

constexpr int kMostFaultsAPassage = 10;

Faults checkPassage(const Passage& passage, const LessonStep& step, KeptTraces& traces,
                    bool beforeAnswer) {
    Faults faults = checkMarks(passage);
    QStringList names = placeholdersIn(passage.markdown);
    names.removeDuplicates();
    for (const QString& name : names) {
        if (faults.size() >= kMostFaultsAPassage)
            break;
        const std::optional<Fact> fact = lookUpFact(step, name.toStdString(), &traces);
        if (!fact)
            faults << TextFault{
                passage.line, LessonCheck::tr("The step's scene has no value for {%1}.").arg(name)};
        else if (beforeAnswer && fact->givesAnswerAway)
            //: Keep “### why”: the file must spell it so.
            faults << TextFault{
                passage.line,
                LessonCheck::tr("{%1} would give the answer away. Move it under “### why”.")
                    .arg(name)};
    }
    return faults;
}

Faults checkSection(const Section& section, const LessonStep& step) {
    Faults faults;
    if (section.text.markdown.isEmpty())
        faults << TextFault{section.line(), LessonCheck::tr("This step has no text.")};
    KeptTraces traces;
    for (const Passage& passage : section.question())
        faults << checkPassage(passage, step, traces, true);
    faults << checkPassage(section.why, step, traces, false);

    const bool isChoice = step.prediction && step.prediction->kind == Prediction::Kind::Choice;
    const int fewest = isChoice ? std::max(step.prediction->rightChoice + 1, 2) : 0;
    if (section.choices.size() < fewest)
        //: Keep “### choices”: the file must spell it so.
        faults << TextFault{
            section.line(),
            LessonCheck::tr("This step needs at least %1 choices under “### choices”.")
                .arg(fewest)};
    if (!isChoice && !section.choices.isEmpty())
        //: Keep “choice”: the file must spell it so.
        faults << TextFault{
            section.choices.first().line,
            LessonCheck::tr("Only a step that asks for a “choice” can list choices.")};
    return faults;
}

/// States are told apart by their names, so two in one scene must not end up with the same.
Faults checkNames(const Script& script, const Lesson& lesson) {
    QMap<QString, QString> unused = script.names;
    for (const LessonStep& step : lesson.steps) {
        for (const Draw& draw : step.scene.draws)
            unused.remove(QString::fromStdString(draw.name));
        QSet<QString> taken;
        for (const NamedState& state : step.scene.states) {
            const QString name = QString::fromStdString(state.name);
            const QString shown = script.names.value(name, name);
            unused.remove(name);
            if (taken.contains(shown))
                return {
                    {script.namesLine,
                     LessonCheck::tr("Two states of one scene are both called “%1”.").arg(shown)}};
            taken << shown;
        }
    }
    Faults faults;
    for (const QString& name : unused.keys())
        faults << TextFault{script.namesLine,
                            LessonCheck::tr("No step has a draw or a state named “%1”.").arg(name)};
    return faults;
}

QString placeholdersOf(const QList<Passage>& passages) {
    QStringList names;
    for (const Passage& passage : passages)
        names << placeholdersIn(passage.markdown);
    names.removeDuplicates();
    names.sort();
    return names.isEmpty() ? QStringLiteral("—") : u'{' + names.join(u"} {") + u'}';
}

Faults compareSections(const Section& section, const Section& english) {
    if (section.hints.size() != english.hints.size() ||
        section.choices.size() != english.choices.size() ||
        section.why.markdown.isEmpty() != english.why.markdown.isEmpty())
        return {
            {section.line(), LessonCheck::tr("This step's hints, choices or explanation differ in "
                                             "number from the English.")}};
    Faults faults;
    const auto compare = [&](const QList<Passage>& ours, const QList<Passage>& theirs) {
        if (placeholdersOf(ours) != placeholdersOf(theirs))
            //: %1 and %2 are lists of names in braces.
            faults << TextFault{
                ours.first().line,
                LessonCheck::tr("The placeholders here are %1, but the English has %2.")
                    .arg(placeholdersOf(ours), placeholdersOf(theirs))};
    };
    compare(section.question(), english.question());
    compare({section.why}, {english.why});
    return faults;
}

} // namespace

Faults checkMarks(const Passage& passage) {
    Faults faults;
    if (const QString mark = unpairedMarkIn(passage.markdown); !mark.isEmpty())
        faults << TextFault{passage.line,
                            LessonCheck::tr("The mark %1 is opened and never closed.").arg(mark)};
    for (const QString& term : glossaryLinksIn(passage.markdown)) {
        if (!glossary().scriptFor("en").find(term))
            faults << TextFault{passage.line,
                                LessonCheck::tr("The glossary has no term “%1”.").arg(term)};
    }
    return faults;
}

Faults checkScript(const Script& script, const Lesson& lesson) {
    Faults faults = script.faults + checkMarks(script.summary);
    QStringList ids;
    for (const LessonStep& step : lesson.steps) {
        ids << QString::fromStdString(step.id);
        if (const Section* section = script.find(ids.last()))
            faults << checkSection(*section, step);
        else
            faults << TextFault{
                1, LessonCheck::tr("The step “%1” has no section in this file.").arg(ids.last())};
    }
    for (const Section& section : script.sections) {
        if (!ids.contains(section.id))
            faults << TextFault{section.line(),
                                LessonCheck::tr("lesson.json has no step “%1”.").arg(section.id)};
    }
    return faults + checkNames(script, lesson);
}

Faults compareWithEnglish(const Script& translation, const Script& english) {
    Faults faults;
    for (const Section& section : translation.sections) {
        if (const Section* original = english.find(section.id))
            faults << compareSections(section, *original);
    }
    for (const QString& name : english.names.keys()) {
        if (!translation.names.contains(name))
            faults << TextFault{std::max(translation.namesLine, 1),
                                LessonCheck::tr("The name “%1” is not translated.").arg(name)};
    }
    const QString mark = "<!-- english: " + english.fingerprint + " -->";
    if (translation.translates.markdown.isEmpty())
        faults << TextFault{
            1, LessonCheck::tr("The file does not say which English text it translates. "
                               "If it follows en.md as it is now, start it with: %1")
                   .arg(mark)};
    else if (translation.translates.markdown != english.fingerprint)
        faults << TextFault{
            translation.translates.line,
            LessonCheck::tr("en.md has changed since this translation was made. Bring it "
                            "up to date, then change this line to: %1")
                .arg(mark)};
    return faults;
}

} // namespace fragstack
