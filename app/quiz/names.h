#pragma once

#include "app/text/wording.h"
#include "core/quiz/from_scene.h"

// The names of a question's parts.
namespace fragstack::quiz {

QString topicName(Topic topic);
/// The topic's rule in two or three sentences, for a student who is stuck.
QString topicReminder(Topic topic);
QString levelName(int level);
QString kindName(Kind kind);
/// "Blending, level 2: Final colour (7KQ2-M9XD)", or for a scene's question its title.
QString questionTitle(const Question& question);

QString settingName(Setting setting);
/// A value as the state's table shows it. A sample mask has a digit for each of `samples`.
QString settingText(Setting setting, int value, int samples, const Wording& wording = {});
/// The setting's name, and its state's if the scene has several.
QString blankName(const Question& question, const Blank& blank);
QStringList optionTexts(const Question& question, const Blank& blank, const Wording& wording = {});
/// What may become of a fragment, such as "Fails depth".
QString fateName(Outcome outcome);

/// Why no question can be made from a scene.
QString describe(Unaskable reason);

} // namespace fragstack::quiz
