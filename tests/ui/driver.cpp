#include "tests/ui/driver.h"

#include "app/models/session/chance.h"
#include "app/text/language.h"

#include <QApplication>
#include <QDir>
#include <QFileDialog>
#include <QFontMetrics>
#include <QGuiApplication>
#include <QLineEdit>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTest>
#include <QTextDocumentFragment>

#include <mutex>

namespace fragstack::test {
namespace {

[[noreturn]] void fail(const QString& why) {
    throw std::runtime_error(why.toStdString());
}

void collect(QQuickItem& item, const std::function<bool(const QQuickItem&)>& wanted,
             QList<QQuickItem*>& found) {
    for (QQuickItem* child : item.childItems()) {
        if (!child->isVisible())
            continue;
        if (wanted(*child))
            found << child;
        collect(*child, wanted, found);
    }
}

QList<QQuickItem*> descendants(QQuickItem& item,
                               const std::function<bool(const QQuickItem&)>& wanted) {
    QList<QQuickItem*> found;
    collect(item, wanted, found);
    return found;
}

bool isText(const QQuickItem& item) {
    return item.inherits("QQuickText") || item.inherits("QQuickTextInput") ||
           item.inherits("QQuickTextEdit");
}

QString shownText(const QQuickItem& item) {
    const QString text = item.property("text").toString().remove(QChar(0x2060));
    const bool markup = item.property("textFormat").toInt() != Qt::PlainText;
    return markup ? QTextDocumentFragment::fromHtml(text).toPlainText() : text;
}

QString textInside(QQuickItem& item) {
    QStringList parts;
    for (const QQuickItem* each : descendants(item, isText))
        parts << shownText(*each);
    parts.removeAll(QString());
    return parts.join(u' ');
}

QRectF sceneRect(const QQuickItem& item) {
    return item.mapRectToScene(item.boundingRect());
}

/// The nearest enclosing item that scrolls, if any.
QQuickItem* scrollerOf(const QQuickItem& item) {
    QQuickItem* ancestor = item.parentItem();
    while (ancestor &&
           !(ancestor->inherits("QQuickFlickable") && ancestor->property("interactive").toBool()))
        ancestor = ancestor->parentItem();
    return ancestor;
}

QString faultOf(const QQuickItem& item, const QRectF& window) {
    static const QRegularExpression markdown(R"(\*\*|`|\]\(|\{\{|\}\})");
    const QString text = shownText(item);
    if (item.property("truncated").toBool() && !item.property("usersText").toBool())
        return "is cut";
    const QFontMetrics metrics(item.property("font").value<QFont>());
    for (const char32_t letter : text.toUcs4()) {
        if (QChar::isPrint(letter) && QChar::category(letter) != QChar::Other_Format &&
            !metrics.inFontUcs4(letter))
            return "has a letter without a glyph";
    }
    if (!item.inherits("QQuickText"))
        return {};
    if (text.contains(markdown) && !item.property("code").toBool())
        return "shows Markdown marks";
    if (item.property("contentWidth").toDouble() > item.width() + 2)
        return "is wider than its place";

    // Text may leave what scrolls, but nothing else that has an edge.
    const QRectF area = sceneRect(item);
    for (const QQuickItem* ancestor = item.parentItem(); ancestor;
         ancestor = ancestor->parentItem()) {
        if (ancestor->inherits("QQuickFlickable"))
            return {};
        const bool hasEdge = ancestor->clip() || ancestor->property("titleIsUsersText").isValid();
        if (hasEdge && !sceneRect(*ancestor).adjusted(-2, -2, 2, 2).contains(area))
            return "leaves its panel";
    }
    return window.adjusted(-1, -1, 1, 1).contains(area) ? QString() : "leaves the window";
}

QStringList overlapsIn(const QQuickItem& layout) {
    QStringList faults;
    QList<QRectF> taken;
    for (QQuickItem* child : layout.childItems()) {
        const QString text = isText(*child) ? shownText(*child) : textInside(*child);
        // Margins may pull neighbours a little into each other.
        const QRectF area = QRectF(child->position(), child->size()).adjusted(5, 5, -5, -5);
        if (!child->isVisible() || text.isEmpty() || !area.isValid())
            continue;
        if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(area); }))
            faults << "“" + text.left(60) + "” lies on top of its neighbour";
        taken << area;
    }
    return faults;
}

} // namespace

Driver::Driver(QSize size, Start start, const std::function<void(App&)>& beforeOpening) {
    static std::once_flag once;
    std::call_once(once, [] {
        QStandardPaths::setTestModeEnabled(qEnvironmentVariableIsEmpty("XDG_CONFIG_HOME"));
        QCoreApplication::setOrganizationName("FragstackTests");
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        MainWindow::chooseGraphics();
    });
    if (start == Fresh) {
        // A test then meets the same questions alone as after others.
        chance().seed(static_cast<quint32>(qEnvironmentVariableIntValue("FRAGSTACK_SEED")));
        QSettings().clear();
        QDir(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)).removeRecursively();
    }
    // This one is about the login session, which a build machine does not have.
    QTest::failOnWarning(QRegularExpression("^(?!QStandardPaths: )"));
    setLanguage(Preferences::storedLanguage());
    m_main = std::make_unique<MainWindow>();
    if (beforeOpening)
        beforeOpening(app());
    m_window = m_main->open(size);
    if (!m_window || !QTest::qWaitForWindowExposed(m_window, 60'000))
        fail("the window did not open");
    m_window->requestActivate();
    if (!QTest::qWaitForWindowActive(m_window, 60'000))
        fail("the window did not get the focus");
    redraw();
}

Driver::~Driver() = default;

QQuickItem* Driver::find(const QString& path) const {
    QList<QQuickItem*> candidates{m_window->contentItem()};
    for (const QString& name : path.split(u'/')) {
        QList<QQuickItem*> inside;
        for (QQuickItem* candidate : std::as_const(candidates))
            inside += descendants(
                *candidate, [&](const QQuickItem& each) { return each.objectName() == name; });
        candidates = inside;
    }
    // Popups come last, and lie on top.
    return candidates.isEmpty() ? nullptr : candidates.constLast();
}

QQuickItem& Driver::item(const QString& path) const {
    QQuickItem* found = find(path);
    if (!found)
        fail("nothing visible is named " + path);
    return *found;
}

QList<QQuickItem*> Driver::findAll(const QString& name) const {
    return descendants(*m_window->contentItem(),
                       [&](const QQuickItem& each) { return each.objectName() == name; });
}

QString Driver::text(const QString& path) const {
    return isText(item(path)) ? shownText(item(path)) : textInside(item(path));
}

QString Driver::allText() const {
    return textInside(*m_window->contentItem());
}

QPoint Driver::reach(const QString& path, QPointF at) const {
    for (int turns = 0; turns < 100; ++turns) {
        const QQuickItem& target = item(path);
        const QPointF point =
            target.mapToScene({at.x() * target.width(), at.y() * target.height()});
        QQuickItem* scroller = scrollerOf(target);
        const QRectF view = scroller ? sceneRect(*scroller) : QRectF({}, m_window->size());
        if (view.contains(point))
            return point.toPoint();
        if (!scroller)
            break;
        wheel(QPointF(view.left() + 3, view.center().y()).toPoint(),
              point.y() < view.top() ? 2 : -2);
        if (!QTest::qWaitFor([&] { return !scroller->property("moving").toBool(); }, 60'000))
            break;
    }
    fail(path + " is out of reach");
}

void Driver::click(const QString& path, QPointF at) const {
    const QPoint point = reach(path, at);
    QTest::mouseMove(m_window, point);
    QTest::mouseClick(m_window, Qt::LeftButton, {}, point);
    redraw();
}

void Driver::drag(QPoint from, QPoint to, Qt::MouseButton button) const {
    constexpr int kMoves = 6;
    QTest::mouseMove(m_window, from);
    QTest::mousePress(m_window, button, {}, from);
    for (int move = 1; move <= kMoves; ++move) {
        QTest::mouseMove(m_window, from + (to - from) * move / kMoves);
        redraw();
    }
    QTest::mouseRelease(m_window, button, {}, to);
    redraw();
}

void Driver::wheel(QPoint at, int notches, Qt::KeyboardModifiers modifiers) const {
    static quint64 clock = 0;
    QWheelEvent event(at, m_window->mapToGlobal(at), {}, {0, 120 * notches}, {}, modifiers,
                      Qt::NoScrollPhase, false);
    event.setTimestamp(clock += 100);
    QGuiApplication::sendEvent(m_window, &event);
    redraw();
}

void Driver::key(Qt::Key key, Qt::KeyboardModifiers modifiers, int times) const {
    for (int i = 0; i < times; ++i)
        QTest::keyClick(m_window, key, modifiers);
    redraw();
}

void Driver::type(const QString& text) const {
    for (const QChar letter : text) {
        if (letter.unicode() < 0x80) {
            QTest::keyClick(m_window, letter.toLatin1());
        } else {
            QInputMethodEvent event;
            event.setCommitString(letter);
            QGuiApplication::sendEvent(m_window->focusObject(), &event);
        }
    }
    redraw();
}

void Driver::enter(const QString& path, const QString& text) const {
    click(path);
    QTest::keyClick(m_window, Qt::Key_A, Qt::ControlModifier);
    type(text);
    key(Qt::Key_Return);
}

void Driver::choose(const QString& path, const QString& option) const {
    click(path);
    click("option." + option);
}

void Driver::tabTo(const QString& name) const {
    for (int presses = 0; presses < 200; ++presses) {
        if (const QQuickItem* focused = m_window->activeFocusItem();
            focused && focused->objectName() == name)
            return redraw();
        QTest::keyClick(m_window, Qt::Key_Tab);
    }
    fail("Tab never reaches " + name);
}

void Driver::pickFile(const QString& path) const {
    auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
    if (!dialog)
        fail("no file dialog is open");
    auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
    name->setText(path);
    QTest::keyClick(name, Qt::Key_Return);
    m_window->requestActivate();
    if (!QTest::qWaitForWindowActive(m_window, 60'000))
        fail("the window did not get the focus back");
    redraw();
}

void Driver::redraw() const {
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    if (!m_window->isExposed())
        return;
    bool laidOut = false;
    QEventLoop loop;
    QObject::connect(m_window, &QQuickWindow::afterAnimating, &loop, [&] {
        laidOut = true;
        loop.quit();
    });
    QTimer::singleShot(60'000, &loop, &QEventLoop::quit);
    m_window->update();
    loop.exec();
    if (!laidOut)
        fail("the window does not redraw");
    QCoreApplication::processEvents();
}

QColor Driver::colorAt(QPoint point) const {
    settle();
    return m_window->grabWindow().pixelColor(point * m_window->devicePixelRatio());
}

void Driver::keepPicture(const QString& name) const {
    const QString folder = qEnvironmentVariable("FRAGSTACK_PICTURES");
    if (folder.isEmpty())
        return;
    settle();
    if (!m_window->grabWindow().save(folder + u'/' + name + ".png"))
        fail("no picture could be saved in " + folder);
}

QStringList Driver::layoutFaults() const {
    QStringList faults;
    for (const QQuickItem* each : descendants(*m_window->contentItem(), isText)) {
        if (const QString fault = shownText(*each).isEmpty()
                                      ? QString()
                                      : faultOf(*each, QRectF({}, m_window->size()));
            !fault.isEmpty())
            faults << "“" + shownText(*each) + "” " + fault;
    }
    const auto isLayout = [](const QQuickItem& each) {
        return each.inherits("QQuickLayout") && !each.inherits("QQuickStackLayout");
    };
    for (const QQuickItem* layout : descendants(*m_window->contentItem(), isLayout))
        faults += overlapsIn(*layout);
    return faults;
}

} // namespace fragstack::test
