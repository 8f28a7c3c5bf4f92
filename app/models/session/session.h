#pragma once

#include "app/models/session/analysis.h"
#include "app/models/session/document.h"
#include "app/text/views.h"

#include <QVariant>
#include <QtQml/qqmlregistration.h>

namespace fragstack {

class Preferences;

/// A scene being studied: what is followed, at which step, and what is selected. The workbench has
/// one, and so has a lesson or a question. Every panel is a view of one.
class Session : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("A page's model owns it.")
    Q_PROPERTY(QString title READ title NOTIFY changed)
    Q_PROPERTY(int step READ step WRITE goToStep NOTIFY changed)
    Q_PROPERTY(int lastStep READ lastStep NOTIFY changed)
    Q_PROPERTY(QList<int> stops READ stops NOTIFY changed)
    Q_PROPERTY(int selected READ selected NOTIFY changed)
    Q_PROPERTY(int sample READ sample WRITE followSample NOTIFY changed)
    Q_PROPERTY(int samples READ samples NOTIFY changed)
    Q_PROPERTY(int slot READ slot WRITE followSlot NOTIFY changed)
    Q_PROPERTY(int slotCount READ slotCount NOTIFY changed)
    Q_PROPERTY(bool hasMeshes READ hasMeshes NOTIFY changed)
    Q_PROPERTY(bool hasStencil READ hasStencil NOTIFY changed)
    Q_PROPERTY(bool hasTime READ hasTime NOTIFY changed)
    Q_PROPERTY(bool hidesResults READ hidesResults WRITE setHidesResults NOTIFY changed)
    Q_PROPERTY(bool masked READ masked NOTIFY changed)
    Q_PROPERTY(
        bool showsFinishedFrame READ showsFinishedFrame WRITE setShowsFinishedFrame NOTIFY changed)
    Q_PROPERTY(bool canUndo READ canUndo NOTIFY historyChanged)
    Q_PROPERTY(bool canRedo READ canRedo NOTIFY historyChanged)
    Q_PROPERTY(int viewCount READ viewCount NOTIFY viewsChanged)
    Q_PROPERTY(bool mayReorder READ mayReorder NOTIFY toolsChanged)
    Q_PROPERTY(bool mayPaint READ mayPaint NOTIFY toolsChanged)
    /// What to try with this scene, if it came with advice.
    Q_PROPERTY(QString advice MEMBER advice NOTIFY adviceChanged)

public:
    explicit Session(Preferences& preferences, QObject* parent = nullptr);

    /// Opens at the last step, with nothing to undo.
    void load(Scene scene);
    bool edit(const std::function<void(Scene&)>& change) { return m_document.edit(change); }
    Document& document() { return m_document; }
    Preferences& preferences() const { return m_preferences; }
    const Scene& scene() const { return *m_analysis->scene; }
    const std::shared_ptr<const Analysis>& analysis() const { return m_analysis; }

    QString title() const { return oneLine(scene().title); }
    int step() const { return m_step; }
    int lastStep() const { return m_analysis->lastStep(); }
    /// The latest step whose result may be shown: the one before, while this one is masked.
    int knownStep() const { return masked() ? m_step - 1 : m_step; }
    /// The draw that the editors act on; −1 if there is none.
    int selected() const { return m_selected; }
    int sample() const { return m_analysis->focus.sample; }
    int samples() const { return scene().framebuffer.samples; }
    int slot() const { return m_analysis->focus.slot; }
    int slotCount() const { return scene().framebuffer.slotCount(); }
    bool hasMeshes() const { return scene().hasMeshes(); }
    bool hasStencil() const { return scene().framebuffer.hasStencil(); }
    bool hasTime() const { return scene().time.has_value(); }
    bool hidesResults() const { return m_hidesResults; }
    bool masked() const { return m_hidesResults && m_step > 0 && !m_revealed; }
    /// The frame views then ignore the step.
    bool showsFinishedFrame() const { return m_showsFinishedFrame && !m_hidesResults; }
    bool canUndo() const { return m_document.history().canUndo(); }
    bool canRedo() const { return m_document.history().canRedo(); }

    /// Also selects that step's draw.
    void goToStep(int step);
    /// The step of this kind in the draw's `ordinal`th fragment, or else the latest before it.
    void goTo(int draw, StepKind kind, int ordinal = 0);
    /// The steps that stepping stops at, in order. A draw that misses the pixel costs none, unless
    /// the session has been sent there, or no draw hits.
    QList<int> stops() const;
    void follow(Pixel pixel);
    void followSample(int sample);
    void followSlot(int slot);
    void setHidesResults(bool hide);
    void setShowsFinishedFrame(bool finished);
    /// Reveals a masked result first, so that one key serves a clicker.
    Q_INVOKABLE void forward();
    Q_INVOKABLE void back();
    void reveal();
    /// Leaves the step as it is.
    void select(int draw);
    /// Goes to the draw's result, so that an edit of it shows at once.
    Q_INVOKABLE void goToDraw(int draw);
    Q_INVOKABLE void retitle(const QString& title);
    Q_INVOKABLE void undo() { m_document.history().undo(); }
    Q_INVOKABLE void redo() { m_document.history().redo(); }
    Q_INVOKABLE void beginGesture() { m_document.beginGesture(); }
    Q_INVOKABLE void endGesture() { m_document.endGesture(); }

    /// Shown side by side.
    const QList<View::Kind>& views() const { return m_views; }
    int viewCount() const { return static_cast<int>(m_views.size()); }
    void setViews(const QList<View::Kind>& views);

    /// The ways in which the student may change the scene by dragging.
    struct Tools {
        bool order = false, move = false, paint = false, orbit = false;
    };
    const Tools& tools() const { return m_tools; }
    bool mayReorder() const { return m_tools.order; }
    bool mayPaint() const { return m_tools.paint; }
    void setTools(Tools tools);

    /// Set it through setProperty(), so that views hear of it.
    QString advice;

Q_SIGNALS:
    /// Anything that a panel shows.
    void changed();
    /// Another scene has taken this one's place.
    void loaded();
    void historyChanged();
    void viewsChanged();
    void toolsChanged();
    void adviceChanged();

private:
    void analyse(Focus focus);
    int stepNear(int draw, int ordinal, StepKind kind) const;

    Preferences& m_preferences;
    Document m_document;
    std::shared_ptr<const Analysis> m_analysis;
    QList<View::Kind> m_views{View::Color};
    Tools m_tools{.order = true, .move = true, .paint = true, .orbit = true};
    int m_step = 0;
    int m_selected = -1;
    bool m_hidesResults = false;
    bool m_revealed = false;
    /// The next version differs only in its followed pixel, so the geometry still holds.
    bool m_keepsGeometry = false;
    bool m_showsFinishedFrame = false;
};

} // namespace fragstack
