#pragma once

#include "ui/document/workspace.h"

class QMenu;

namespace nasion {

/// The labels that the user chooses from, and the number keys of the first ten.
class LabelVocabulary : public QObject {
    Q_OBJECT

public:
    static constexpr int keyCount = 10;
    using Choice = std::function<void(const QString& label)>;

    LabelVocabulary(Workspace& workspace, QWidget& window);

    const QStringList& labels() const { return m_labels; }
    void setLabels(QStringList labels);
    /// "mark.label1" for the first.
    static QString actionId(int index);

    /// Every label, and "Other…", which adds one.
    void fillMenu(QMenu& menu, const Choice& choose);
    void popUp(const QPoint& globalPosition, const Choice& choose);

signals:
    void changed();

private:
    void nameActions();
    void edit();

    Workspace& m_workspace;
    QWidget& m_window;
    QStringList m_labels;
};

/// A label's colour as a small dot.
QIcon labelIcon(const QString& label);

} // namespace nasion
