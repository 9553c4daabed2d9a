#pragma once

#include "ui/document/workspace.h"
#include "ui/trends/trend_lanes.h"

#include <QPixmap>
#include <QWidget>

namespace nasion {

/// The whole recording at a glance: findings, marks, trends and the current page. A click or a drag goes
/// there.
class OverviewStrip : public QWidget {
public:
    /// Draws into `lane.area`, which spans the whole recording.
    using LanePainter = std::function<void(QPainter& painter, const TimeAxis& lane, const Theme& colours)>;

    explicit OverviewStrip(Workspace& workspace, QWidget* parent = nullptr);

    /// Adds a thin named lane beneath the findings. Call redraw() when what it shows changes.
    void addLane(const QString& name, LanePainter painter);
    void redraw();

    /// The area of all lanes.
    TimeAxis timeAxis() const;
    QString toolTipAt(const QPointF& position) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void chooseTrends();
    void paintContent(QPainter& painter) const;
    void paintFindings(QPainter& painter, const TimeAxis& lane) const;

    Document& m_document;
    QAction* m_allTrends;
    std::vector<std::pair<QString, LanePainter>> m_lanes;
    std::vector<TrendLane> m_trends;
    /// All but the page's frame, which moves far more often than the rest changes.
    QPixmap m_content;
};

} // namespace nasion
