#pragma once

#include "ui/review/marks/mark_list.h"
#include "ui/traces/trace_view.h"

namespace nasion {

/// People's marks on the traces. They have solid edges and are named in a lane beneath the paper, where
/// findings have dashed ones and are named above it. A mark moves and stretches under the mouse.
class MarksOverlay : public QObject, public TraceOverlay {
    Q_OBJECT

public:
    MarksOverlay(Workspace& workspace, MarkList& marks, TraceView& traces);

    void paintBelow(OverlayCanvas& canvas) const override;
    int laneHeight() const override { return 20; }
    void paintLane(OverlayCanvas& canvas, const QRectF& lane) const override;
    bool handleMouse(const QMouseEvent& event, const Page& page, const PageGeometry& geometry) override;
    QString toolTipAt(const QPointF& position, const PageGeometry& geometry) const override;

    /// In the overview of the whole recording.
    void paintOverview(QPainter& painter, const TimeAxis& lane) const;
    QRectF lane() const { return m_lane; }

signals:
    void menuRequested(const QPointF& position);
    void opened();

private:
    enum class Grip { Body, Onset, End };
    struct Hit {
        const Mark* mark = nullptr;
        Grip grip = Grip::Body;
    };
    struct Drag {
        QString id;
        Grip grip = Grip::Body;
        TimeSpan from, to;
        double pressSeconds = 0;
        QPointF pressPosition;
        bool moved = false;
    };

    TimeSpan shownSpan(const Mark& mark) const;
    Hit hitAt(const QPointF& position, const PageGeometry& geometry) const;
    bool press(const QMouseEvent& event, const PageGeometry& geometry);
    void drag(const QMouseEvent& event, const PageGeometry& geometry, Drag& drag);

    Workspace& m_workspace;
    MarkList& m_marks;
    TraceView& m_traces;
    std::optional<Drag> m_drag;
    bool m_setCursorShape = false;
    /// As last drawn on the screen: the lane, and the names in it by their marks' ids.
    mutable QRectF m_lane;
    mutable QHash<QString, QRectF> m_nameBoxes;
};

} // namespace nasion
