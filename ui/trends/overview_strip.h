#pragma once

#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/time_axis.h"

#include <QPixmap>
#include <QWidget>

namespace nasion {

/// The whole recording at a glance: findings, marks, trends and the current page. A click or a drag goes
/// there.
class OverviewStrip : public QWidget {
public:
    /// Draws into `lane.area`, which spans the whole recording.
    using LanePainter = std::function<void(QPainter& painter, const TimeAxis& lane, const Theme& colours)>;

    explicit OverviewStrip(Document& document, QWidget* parent = nullptr);

    /// Adds a thin named lane beneath the findings. Call redraw() when what it shows changes.
    void addLane(const QString& name, LanePainter painter);
    void redraw();

    TimeAxis timeAxis() const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void paintContent(QPainter& painter) const;
    void paintFindings(QPainter& painter, const TimeAxis& lane) const;

    Document& m_document;
    std::vector<std::pair<QString, LanePainter>> m_lanes;
    /// All but the page's frame, which moves far more often than the rest changes.
    QPixmap m_content;
};

} // namespace nasion
