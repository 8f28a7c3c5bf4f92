#include "app/models/teacher/code_model.h"

#include "app/exports/code_text.h"
#include "app/text/language.h"

#include <QRegularExpression>
#include <QSettings>

namespace fragstack {
namespace {

constexpr char kApiSetting[] = "codeApi";

/// What a session's code looked like when it was last in view. It outlives the tab.
class ShownCode : public QObject {
    Q_OBJECT

public:
    static ShownCode& of(Session& session) {
        auto* shown = session.findChild<ShownCode*>();
        if (!shown) {
            shown = new ShownCode;
            shown->setParent(&session);
            connect(&session, &Session::loaded, shown, [shown] { shown->subject = {}; });
        }
        return *shown;
    }

    /// The draw, the API and the language. Code for another subject is not a change.
    std::tuple<int, int, QString> subject;
    QStringList lines;
    QList<bool> marks;
};

/// Marks the lines that are not in a longest common subsequence of the two versions.
QList<bool> changedLines(const QStringList& before, const QStringList& after) {
    std::vector common(before.size() + 1, std::vector<int>(after.size() + 1));
    for (qsizetype b = before.size() - 1; b >= 0; --b) {
        for (qsizetype a = after.size() - 1; a >= 0; --a)
            common[b][a] = before[b] == after[a] ? common[b + 1][a + 1] + 1
                                                 : std::max(common[b + 1][a], common[b][a + 1]);
    }
    QList<bool> marks(after.size(), true);
    for (qsizetype b = 0, a = 0; b < before.size() && a < after.size();) {
        if (before[b] == after[a]) {
            marks[a++] = false;
            ++b;
        } else if (common[b + 1][a] >= common[b][a + 1]) {
            ++b;
        } else {
            ++a;
        }
    }
    return marks;
}

CodeRow rowOf(const QString& line, bool marked, const QColor& valueColor) {
    constexpr int kIndentWidth = 4;
    static const QRegularExpression value(
        R"((&quot;[^&]*&quot;|\b(?:[A-Z][A-Z0-9_]+|\d[\w.]*|true|false)\b))");
    const QString text = line.trimmed();
    const bool comment = text.startsWith(u"//");
    return {comment ? text
                    : text.toHtmlEscaped().replace(value, R"(<font color=")" + valueColor.name() +
                                                              R"(">\1</font>)"),
            static_cast<int>(line.indexOf(text)) / kIndentWidth, comment, marked};
}

} // namespace

QStringList CodeModel::apis() const {
    QStringList titles;
    for (const ApiName& name : kApiNames)
        titles << toQString(name.title);
    return titles;
}

int CodeModel::api() const {
    const std::string stored = QSettings().value(kApiSetting).toString().toStdString();
    if (const auto* found = std::ranges::find(kApiNames, stored, &ApiName::id);
        found != std::end(kApiNames))
        return static_cast<int>(found - kApiNames);
    constexpr Api kApiOfVocabulary[] = {Api::Direct3D12, Api::OpenGL, Api::Vulkan, Api::WebGpu};
    return session()
               ? static_cast<int>(kApiOfVocabulary[static_cast<int>(analysis().wording.vocabulary)])
               : 0;
}

void CodeModel::setApi(int api) {
    if (api < 0 || api >= std::ssize(kApiNames))
        return;
    QSettings().setValue(kApiSetting, toQString(kApiNames[api].id));
    update();
    Q_EMIT marksMoved();
}

void CodeModel::setValueColor(const QColor& color) {
    m_valueColor = color;
    update();
}

QString CodeModel::text() const {
    if (!session() || session()->selected() < 0)
        return {};
    return drawCodeText(scene(), session()->selected(), static_cast<Api>(api())).join(u'\n') +
           u'\n';
}

void CodeModel::refresh() {
    const int draw = session()->selected();
    const QStringList lines =
        draw < 0 ? QStringList() : drawCodeText(scene(), draw, static_cast<Api>(api()), INT_MAX);
    ShownCode& shown = ShownCode::of(*session());
    const std::tuple subject{draw, api(), currentLanguage()};
    const QList<bool> marksBefore = shown.marks;
    if (shown.subject != subject)
        shown.marks = QList<bool>(lines.size(), false);
    else if (shown.lines != lines)
        shown.marks = changedLines(shown.lines, lines);
    shown.subject = subject;
    shown.lines = lines;

    m_markedCount = static_cast<int>(shown.marks.count(true));
    m_firstMarked = static_cast<int>(shown.marks.indexOf(true));
    static const QRegularExpression opensBody(R"((?!//).*\{)");
    m_firstInBody = static_cast<int>(lines.indexOf(opensBody)) + 1;
    m_rows.assignLazily(static_cast<int>(lines.size()),
                        [lines, marks = shown.marks, color = m_valueColor](int row) {
                            return rowOf(lines[row], marks[row], color);
                        });
    if (m_markedCount > 0 && shown.marks != marksBefore)
        Q_EMIT marksMoved();
}

} // namespace fragstack

#include "code_model.moc"
