#pragma once

#include "ui/document/workspace.h"

#include <QFrame>
#include <QTimer>

class QLabel;

namespace nasion {

/// Shows the workspace's notices above the view, so that no dialog stands in the reader's way.
class NoticeBar : public QFrame {
public:
    explicit NoticeBar(Workspace& workspace);

    /// Empty while hidden.
    QString text() const;

private:
    void showNotice(const QString& text, NoticeKind kind);
    void dismiss();
    void display(const QString& text, const QColor& colour);

    QLabel* m_label;
    /// Comes back when passing information has had its turn.
    QString m_problem;
    QTimer m_informationTimer;
};

} // namespace nasion
