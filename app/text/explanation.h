#pragma once

#include <QColor>
#include <QList>
#include <QObject>

#include <optional>

// A step in words and numbers, free of any one medium: the window, the command line and the
// answer key all lay out the same explanation.
namespace fragstack {

namespace Look {
Q_NAMESPACE

/// How a cell is set. Source values are always yellow, and stored values blue.
enum Role : quint8 {
    Plain,
    Heading,
    Sign,
    Source,
    Stored,
    Result,
    Muted,
    Good,
    Bad,
    OwnSwatch,
    StoredSwatch
};
Q_ENUM_NS(Role)

enum Verdict : quint8 { None, Off, Waiting, Current, Passed, Failed };
Q_ENUM_NS(Verdict)

enum Figure : quint8 { NoFigure, CoverageFigure, SamplesFigure, RulerFigure };
Q_ENUM_NS(Figure)
} // namespace Look

struct Cell {
    Q_GADGET
    Q_PROPERTY(QString text MEMBER text)
    Q_PROPERTY(int role MEMBER role)
    Q_PROPERTY(QColor swatch MEMBER swatch)
    Q_PROPERTY(bool large MEMBER large)
    Q_PROPERTY(bool bits MEMBER bits)
    Q_PROPERTY(bool answer MEMBER answer)

public:
    QString text;
    int role = Look::Plain;
    QColor swatch;
    bool large = false;
    /// The text is binary digits, to be drawn as boxes.
    bool bits = false;
    /// It gives the step's result away, so a lecturer may hide it.
    bool answer = false;

    bool operator==(const Cell&) const = default;
};

/// One of the stencil test's three operations.
struct Branch {
    Q_GADGET
    Q_PROPERTY(QString title MEMBER title)
    Q_PROPERTY(QString operation MEMBER operation)
    Q_PROPERTY(QString effect MEMBER effect)
    Q_PROPERTY(int verdict MEMBER verdict)

public:
    QString title;
    QString operation;
    /// Empty unless this branch is taken.
    QString effect;
    int verdict = Look::Off;

    bool operator==(const Branch&) const = default;
};

/// One box of the stage strip.
struct Stage {
    Q_GADGET
    Q_PROPERTY(QString title MEMBER title)
    Q_PROPERTY(QString detail MEMBER detail)
    Q_PROPERTY(int verdict MEMBER verdict)
    Q_PROPERTY(bool current MEMBER current)
    Q_PROPERTY(int step MEMBER step)

public:
    QString title;
    QString detail;
    int verdict = Look::Off;
    bool current = false;
    /// The stage's first step for this fragment, or −1 if it has none.
    int step = -1;

    bool operator==(const Stage&) const = default;
};

/// Depths from 0 to 1, and which parts of that range pass.
struct Ruler {
    Q_GADGET
    Q_PROPERTY(double value MEMBER value)
    Q_PROPERTY(double low MEMBER low)
    Q_PROPERTY(double high MEMBER high)
    Q_PROPERTY(bool passesBelow MEMBER passesBelow)
    Q_PROPERTY(bool passesBetween MEMBER passesBetween)
    Q_PROPERTY(bool passesAbove MEMBER passesAbove)
    Q_PROPERTY(bool valueIsStored MEMBER valueIsStored)
    Q_PROPERTY(QString valueLabel MEMBER valueLabel)
    Q_PROPERTY(QString limitLabel MEMBER limitLabel)

public:
    /// The depth that is judged.
    double value = 0;
    /// The stored depth, twice; or the two depth bounds.
    double low = 0, high = 0;
    bool passesBelow = false, passesBetween = false, passesAbove = false;
    bool valueIsStored = false;
    QString valueLabel, limitLabel;

    bool operator==(const Ruler&) const = default;
};

using CellRow = QList<Cell>;

struct Explanation {
    /// One plain sentence that says what happens.
    QString headline;
    /// Stands in for the headline while results are hidden.
    QString question;
    CellRow formula;
    /// The formula with this pixel's numbers. Rows may be shorter than the widest.
    QList<CellRow> table;
    QList<Branch> branches;
    Look::Figure figure = Look::NoFigure;
    Ruler ruler;
    /// A rule worth knowing here, if any.
    QString note;

    int columns() const;
};

/// The explanation as indented lines with aligned columns, for a terminal.
QStringList plainLines(const Explanation& explanation);

} // namespace fragstack
