#pragma once

#include "core/recording/electrodes.h"

#include <QColor>
#include <QFont>

namespace nasion {

/// The colours of everything that we paint ourselves. Read theme() when painting: after a switch, every
/// widget gets QEvent::PaletteChange and is repainted.
struct Theme {
    bool dark = false;
    /// Behind traces and figures; behind panels and bars.
    QColor paper, panel;
    QColor text, mutedText, border;
    QColor grid, faintGrid;
    QColor accent, warning, danger, success;
    QColor left, right, midline, otherTrace;

    QColor ofSide(Side side) const;
    /// For categories (classes, bands, states); safe for colour-blind readers, and repeating after ten.
    QColor series(int index) const;
    /// A category's or a finding's colour, made readable as text or a line on `paper`.
    QColor ink(const QColor& colour) const;
};

const Theme& theme();
/// For print and export.
const Theme& lightTheme();
const Theme& darkTheme();

/// Sets the style, the palette and the font of the whole program. Style sheets there know the property
/// `role`: "heading", "title" and "muted" for a label, "primary" for a button, "bar" and "card" for a frame.
void applyTheme(const Theme& chosen);

QColor withAlpha(QColor colour, double alpha);
/// The program's font, for painted labels. Sized in pixels, so that paper gets the screen's proportions.
QFont labelFont(int pixelSize = 11, QFont::Weight weight = QFont::Normal);

} // namespace nasion
