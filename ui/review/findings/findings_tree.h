#pragma once

#include "ui/review/findings/findings_model.h"

#include <QTreeView>

namespace nasion {

/// Draws the findings' rows, and keeps its current row and the document's current finding the same.
class FindingsTree : public QTreeView {
    Q_OBJECT

public:
    FindingsTree(Workspace& workspace, FindingsModel& model);

signals:
    void currentRowChanged();

protected:
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option,
                 const QModelIndex& index) const override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void mousePressEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void choose(const QModelIndex& index);
    void toggle(const QModelIndex& index);
    QString keyOf(const QModelIndex& index) const;
    void followDocument();
    void restoreAfterReset();

    Workspace& m_workspace;
    FindingsModel& m_model;
    /// By keyOf: what the user opened or closed, and the top-level row that they picked.
    QHash<QString, bool> m_opened;
    QString m_pickedKey;
    int m_scrollBeforeReset = 0;
    bool m_following = false;
    bool m_pressedSecondLine = false;
};

} // namespace nasion
