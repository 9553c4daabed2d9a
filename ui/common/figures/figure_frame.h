#pragma once

#include "ui/common/figures/figure.h"

class QBoxLayout;
class QLabel;

namespace nasion {

/// A card with a title, room for controls, and an Export menu. Around a FigureWidget it offers PNG, SVG, PDF
/// and the numbers as CSV; around an item view, CSV.
class FigureFrame : public QFrame {
public:
    FigureFrame(const QString& title, QWidget* content, QWidget* parent = nullptr);

    void setTitle(const QString& title);
    /// A muted line beneath the content; empty hides it.
    void setNote(const QString& note);
    /// Goes between the title and the Export menu.
    void addControl(QWidget* control);

    /// The suffix gives the format. Throws an Error that names the file.
    void exportTo(const QString& path) const;

private:
    DataTable table() const;
    void askAndExport(const QString& suffix);

    QWidget* m_content;
    QLabel* m_title;
    QLabel* m_note;
    QBoxLayout* m_header;
};

/// Asks where to save a file of one kind, starting in the folder used last. Empty when the user declines.
QString askExportPath(QWidget* parent, const QString& name, const QString& suffix);

} // namespace nasion
