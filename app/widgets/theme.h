// The light and dark looks, and the colours and icons that follow them.
#pragma once

#include <QColor>
#include <QIcon>
#include <QPalette>

namespace flowrel {

enum class Theme { System, Light, Dark };

/// Once, before any window is made.
void installStyle();
void applyTheme(Theme theme);

/// Hues that stay apart for colour-blind readers.
struct Colours {
    QColor paper;
    QColor ink;
    QColor faintInk;
    QColor grid;
    QColor arc;
    QColor node;
    QColor source;
    QColor sink;
    QColor accent;
    QColor highlight;
    QColor error;

    static Colours light();
    static Colours dark();
    static Colours of(const QPalette& palette);

    /// For the curves of one chart.
    [[nodiscard]] QColor series(int index) const;
};

/// From pale yellow at 0 to dark red at 1, so that it reads in grey too.
QColor heatColour(double fraction);
/// The same in blues, for a figure that is no risk.
QColor amountColour(double fraction);
QColor withAlpha(QColor colour, int alpha);

/// resources/icons/NAME.svg, whose currentColor is the palette's text colour.
QIcon themedIcon(const QString& name);

}  // namespace flowrel
