#include "app/quiz/names.h"

#include "app/text/numbers.h"

namespace fragstack::quiz {
namespace {

struct QuizNames {
    Q_DECLARE_TR_FUNCTIONS(QuizNames)
};

QString switchText(bool on) {
    //: A switch in a table of settings.
    return on ? QuizNames::tr("on") : QuizNames::tr("off");
}

QString channelsText(ChannelMask mask) {
    const QString letters = channelLetters(mask);
    //: A write mask with no channel in it.
    return letters.isEmpty() ? QuizNames::tr("none") : letters;
}

} // namespace

QString topicName(Topic topic) {
    switch (topic) {
    case Topic::Depth: return QuizNames::tr("Depth");
    case Topic::Stencil: return QuizNames::tr("Stencil");
    case Topic::Blending: return QuizNames::tr("Blending");
    case Topic::Transparency: return QuizNames::tr("Transparency");
    case Topic::Alpha: return QuizNames::tr("Alpha channel");
    case Topic::Formats: return QuizNames::tr("Formats");
    case Topic::Multisampling: return QuizNames::tr("Multisampling");
    case Topic::Targets: return QuizNames::tr("Several targets");
    }
    return {};
}

QString topicReminder(Topic topic) {
    switch (topic) {
    case Topic::Depth:
        return QuizNames::tr(
            "Take the fragments in turn. Put the fragment's depth on the left of the comparison "
            "and the stored depth on the right. A fragment that passes stores its colour, and its "
            "depth too if both the test and the write are on.");
    case Topic::Stencil:
        return QuizNames::tr(
            "Compare the reference, on the left, with the stored value, both through the read "
            "mask. Then exactly one operation runs: for a stencil fail, a depth fail or a pass. "
            "Only the bits in the write mask change.");
    case Topic::Blending:
        return QuizNames::tr("Work one channel at a time. Multiply the fragment by the source "
                             "factor and the stored colour by the destination factor, and combine "
                             "the two with the operation. Taking the minimum or maximum uses no "
                             "factors. A UNORM target clamps the result to between 0 and 1.");
    case Topic::Transparency:
        return QuizNames::tr("Take the fragments in the order in which they are drawn, and run the "
                             "depth test first. Only a fragment that passes is blended, with "
                             "whatever the pixel holds at that moment.");
    case Topic::Alpha:
        return QuizNames::tr(
            "R, G and B use the colour's factors, and A uses the factors for alpha. A channel that "
            "is not in the write mask keeps its stored value.");
    case Topic::Formats:
        return QuizNames::tr(
            "A UNORM target clamps the fragment to between 0 and 1 before the blend, and a float "
            "target does not. An sRGB target blends linear values, and encodes the result.");
    case Topic::Multisampling:
        return QuizNames::tr(
            "Treat each sample as a pixel of its own. A fragment reaches the samples that it "
            "covers and that the sample mask allows. Resolving takes the mean of all the samples.");
    case Topic::Targets:
        //: Do not translate IndependentBlendEnable.
        return QuizNames::tr("Each target gets the shader output with its own number. It uses its "
                             "own slot's settings only if IndependentBlendEnable is on; otherwise "
                             "it uses all of slot 0's, write mask included.");
    }
    return {};
}

QString levelName(int level) {
    //: How hard a question is, from 1 to 3.
    return QuizNames::tr("Level %1").arg(level);
}

QString kindName(Kind kind) {
    switch (kind) {
    case Kind::FinalColor: return QuizNames::tr("Final colour");
    case Kind::FinalDepth: return QuizNames::tr("Final depth");
    case Kind::FinalStencil: return QuizNames::tr("Final stencil value");
    case Kind::Survivors: return QuizNames::tr("Which fragments survive");
    case Kind::Order: return QuizNames::tr("Put them in order");
    case Kind::Grid: return QuizNames::tr("Fill in the grid");
    case Kind::ChooseState: return QuizNames::tr("Choose the state");
    case Kind::Mend: return QuizNames::tr("Mend the state");
    }
    return {};
}

QString questionTitle(const Question& question) {
    if (!question.code) {
        const QString title = toQString(question.scene.title).simplified();
        return title.isEmpty() ? kindName(question.kind) : title;
    }
    //: A question's title: its topic, its level from 1 to 3, its kind, and its code.
    return QuizNames::tr("%1, level %2: %3 (%4)")
        .arg(topicName(question.topic), QString::number(question.code->level),
             kindName(question.kind), toQString(toText(*question.code)));
}

QString settingName(Setting setting) {
    switch (setting) {
    case Setting::DepthTest: return QuizNames::tr("Depth test");
    case Setting::DepthWrite: return QuizNames::tr("Depth write");
    case Setting::StencilTest: return QuizNames::tr("Stencil test");
    case Setting::StencilRef: return QuizNames::tr("Stencil reference");
    case Setting::StencilReadMask: return QuizNames::tr("Stencil read mask");
    case Setting::StencilWriteMask: return QuizNames::tr("Stencil write mask");
    //: Names the stencil operation that runs when the stencil test fails.
    case Setting::StencilFailOp: return QuizNames::tr("On stencil fail");
    //: Names the stencil operation that runs when the depth test fails.
    case Setting::StencilDepthFailOp: return QuizNames::tr("On depth fail");
    //: Names the stencil operation that runs when the tests pass.
    case Setting::StencilPassOp: return QuizNames::tr("On pass");
    case Setting::BlendEnable: return QuizNames::tr("Blending");
    case Setting::SourceFactor: return QuizNames::tr("Source factor");
    case Setting::DestFactor: return QuizNames::tr("Destination factor");
    case Setting::ColorOp: return QuizNames::tr("Operation");
    case Setting::AlphaSourceFactor: return QuizNames::tr("Source factor for alpha");
    case Setting::AlphaDestFactor: return QuizNames::tr("Destination factor for alpha");
    case Setting::AlphaOp: return QuizNames::tr("Operation for alpha");
    case Setting::ColorMask: return QuizNames::tr("Colour write mask");
    case Setting::SampleMask: return QuizNames::tr("Sample mask");
    }
    return {};
}

QString settingText(Setting setting, int value, int samples, const Wording& wording) {
    using enum Setting;
    switch (setting) {
    case DepthTest:
    case StencilTest:
        return value == kTestOff ? switchText(false)
                                 : wording.name(static_cast<ComparisonFunc>(value));
    case DepthWrite:
    case BlendEnable: return switchText(value != 0);
    case StencilRef: return QString::number(value);
    case StencilReadMask:
    case StencilWriteMask: return formatHex(value, 8);
    case StencilFailOp:
    case StencilDepthFailOp:
    case StencilPassOp: return wording.name(static_cast<StencilOp>(value));
    case SourceFactor:
    case DestFactor:
    case AlphaSourceFactor:
    case AlphaDestFactor: return wording.name(static_cast<Blend>(value));
    case ColorOp:
    case AlphaOp: return wording.name(static_cast<BlendOp>(value));
    case ColorMask: return channelsText({static_cast<std::uint8_t>(value)});
    case SampleMask: return formatBits(value, samples);
    }
    return {};
}

QString blankName(const Question& question, const Blank& blank) {
    if (question.scene.states.size() == 1)
        return settingName(blank.setting);
    //: %1 is a setting, such as "Depth test", and %2 a state's letter.
    return QuizNames::tr("%1 in state %2")
        .arg(settingName(blank.setting), toQString(question.scene.states[blank.state].name));
}

QStringList optionTexts(const Question& question, const Blank& blank, const Wording& wording) {
    QStringList texts;
    for (const int option : blank.options)
        texts << settingText(blank.setting, option, question.scene.framebuffer.samples, wording);
    return texts;
}

QString fateName(Outcome outcome) {
    if (outcome == Outcome::Written) {
        //: Said of a fragment that passes every test.
        return QuizNames::tr("Survives");
    }
    if (outcome == Outcome::StencilFailed) {
        //: Said of a fragment that fails the stencil test. It goes on a small button.
        return QuizNames::tr("Fails stencil");
    }
    //: Said of a fragment that fails the depth test. It goes on a small button.
    return QuizNames::tr("Fails depth");
}

QString describe(Unaskable reason) {
    switch (reason) {
    case Unaskable::NoSuchBuffer:
        return QuizNames::tr("The scene has no such buffer to ask about.");
    case Unaskable::NoFragments:
        return QuizNames::tr("No fragment reaches the tests at this pixel. Follow another pixel.");
    case Unaskable::TooManyFragments:
        return QuizNames::tr("More than %1 fragments reach this pixel, which is too many to work "
                             "by hand. Follow another pixel.")
            .arg(kMostFragmentsAsked);
    case Unaskable::NotOnPaper:
        return QuizNames::tr("This pixel's result depends on its samples, or on more decimals than "
                             "a question shows. Follow another pixel.");
    }
    return {};
}

} // namespace fragstack::quiz
