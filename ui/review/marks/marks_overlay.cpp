#include "ui/review/marks/marks_overlay.h"

#include "core/base/tr.h"
#include "core/review/vocabulary.h"
#include "ui/review/marks/mark_commands.h"
#include "ui/traces/tint.h"

#include <QMouseEvent>
#include <QPainter>

namespace nasion {
namespace {

constexpr double gripPixels = 4;
/// More tints than this would hide the traces, so then only the lane shows the marks.
constexpr std::size_t mostTintedMarks = 150;

QColor colourOfMark(const Mark& mark, const Theme& colours) {
    return MarkList::isFromFile(mark) ? colours.mutedText : QColor(termFor(mark.label).colour);
}

/// Calls `fill` for each mark that adds a pixel, so that the cost follows the width and not the count.
void forEachVisibleBand(const std::vector<const Mark*>& marks, const TimeAxis& axis,
                        const std::function<void(const Mark&, const QRectF&)>& fill) {
    double lastLeft = -1;
    double coveredTo = -1;
    for (const Mark* mark : marks) {
        const QRectF band = axis.bandOf(mark->span, 2);
        if (band.left() < lastLeft + 1 && band.right() < coveredTo + 1)
            continue;
        fill(*mark, band);
        lastLeft = band.left();
        coveredTo = band.right();
    }
}

} // namespace

MarksOverlay::MarksOverlay(Workspace& workspace, MarkList& marks, TraceView& traces)
    : QObject(&traces), m_workspace(workspace), m_marks(marks), m_traces(traces) {
    connect(&marks, &MarkList::selectionChanged, &traces, qOverload<>(&QWidget::update));
    traces.addOverlay(this);
}

TimeSpan MarksOverlay::shownSpan(const Mark& mark) const {
    return m_drag && m_drag->id == mark.id ? m_drag->to : mark.span;
}

void MarksOverlay::paintBelow(OverlayCanvas& canvas) const {
    const PageGeometry& geometry = canvas.geometry;
    const std::vector<const Mark*> marks = m_marks.marksIn(geometry.span);
    for (const Mark* mark : marks) {
        const bool selected = m_marks.selectedIds().contains(mark->id);
        if (marks.size() > mostTintedMarks && mark != m_marks.current())
            continue;
        const TimeSpan span = shownSpan(*mark);
        const QColor colour = colourOfMark(*mark, canvas.colours);
        const bool fillsPage = span.durationSeconds > geometry.span.durationSeconds;
        const double tint = (fillsPage || MarkList::isFromFile(*mark) ? 0.035 : 0.08) + (selected ? 0.04 : 0);
        for (const QRectF& band : geometry.bandsOf(span, mark->channels)) {
            tintPaper(canvas.painter, band, withAlpha(colour, tint));
            for (const double seconds : {span.onsetSeconds, span.endSeconds()}) {
                if (geometry.span.contains(seconds))
                    tintPaper(canvas.painter,
                              QRectF(std::round(geometry.xOf(seconds)), band.top(), selected ? 2 : 1,
                                     band.height()),
                              withAlpha(colour, span.empty() ? 0.45 : 0.7));
            }
        }
    }
}

void MarksOverlay::paintLane(OverlayCanvas& canvas, const QRectF& lane) const {
    QPainter& painter = canvas.painter;
    const bool onScreen = canvas.onScreen;
    const Theme& colours = canvas.colours;
    painter.setFont(labelFont(10));
    painter.setPen(colours.mutedText);
    painter.drawText(QRectF(0, lane.top(), lane.left() - 8, lane.height()), Qt::AlignRight | Qt::AlignVCenter,
                     Tr::tr("Marks"));
    if (onScreen && m_marks.all().empty())
        painter.drawText(
            lane.adjusted(4, 0, 0, 0), Qt::AlignVCenter,
            Tr::tr("Drag on the traces (with Shift for chosen channels), then press a number key, "
                   "or K for all labels."));

    painter.setClipRect(lane);
    const TimeAxis axis{lane.adjusted(0, 1, 0, -2), canvas.geometry.span};
    std::vector<const Mark*> marks = m_marks.marksIn(axis.span);
    const auto bar = [&](const Mark& mark) {
        const QRectF band = axis.bandOf(shownSpan(mark), 2);
        painter.fillRect(QRectF(band.left(), band.top(), band.width(), 3), colourOfMark(mark, colours));
    };
    forEachVisibleBand(marks, axis, [&](const Mark& mark, const QRectF&) { bar(mark); });

    std::stable_partition(marks.begin(), marks.end(),
                          [this](const Mark* mark) { return mark == m_marks.current(); });
    marks.resize(std::min(marks.size(), mostTintedMarks));
    painter.setFont(labelFont(10, QFont::DemiBold));
    const QFontMetricsF metrics(painter.font());
    QHash<QString, QRectF> boxes;
    std::vector<QRectF> taken;
    for (const Mark* mark : marks) {
        const QString name =
            termFor(mark->label).name + (mark->comment.isEmpty() ? "" : ": " + mark->comment);
        const QString text = metrics.elidedText(name.left(100).simplified(), Qt::ElideRight, 220);
        QRectF box(0, axis.area.top() + 3, metrics.horizontalAdvance(text) + 10, axis.area.height() - 3);
        const double wantedX = std::min(axis.bandOf(shownSpan(*mark), 2).left(), lane.right() - box.width());
        box.moveLeft(wantedX);
        for (const QRectF& other : taken) {
            if (other.intersects(box))
                box.moveLeft(other.right() + 2);
        }
        if (box.left() > wantedX + 200 || box.right() > lane.right() + 1)
            continue;
        taken.insert(std::ranges::upper_bound(taken, box.left(), {}, &QRectF::left), box);
        boxes[mark->id] = box;
        const QColor colour = colourOfMark(*mark, colours);
        const bool selected = onScreen && m_marks.selectedIds().contains(mark->id);
        painter.fillRect(box, selected ? colours.ink(colour) : withAlpha(colour, 0.14));
        painter.setPen(selected ? colours.paper : colours.ink(colour));
        painter.drawText(box, Qt::AlignCenter, text);
    }
    if (onScreen) {
        m_lane = lane;
        m_nameBoxes = boxes;
    }
}

void MarksOverlay::paintOverview(QPainter& painter, const TimeAxis& lane) const {
    forEachVisibleBand(m_marks.all(), lane, [&](const Mark& mark, const QRectF& band) {
        painter.fillRect(band.adjusted(0, 3, 0, -3), withAlpha(colourOfMark(mark, theme()), 0.8));
    });
}

MarksOverlay::Hit MarksOverlay::hitAt(const QPointF& position, const PageGeometry& geometry) const {
    const auto gripOf = [&](const Mark& mark) -> std::optional<Grip> {
        const double left = geometry.xOf(mark.span.onsetSeconds);
        const double right = geometry.xOf(mark.span.endSeconds());
        if (position.x() < left - gripPixels || position.x() > right + gripPixels)
            return std::nullopt;
        if (right - left < 2 * gripPixels)
            return Grip::Body;
        return position.x() < left + gripPixels    ? Grip::Onset
               : position.x() > right - gripPixels ? Grip::End
                                                   : Grip::Body;
    };
    Hit hit;
    if (m_lane.contains(position)) {
        for (const Mark* mark : m_marks.marksIn(geometry.span)) {
            const auto grip = gripOf(*mark);
            if (m_nameBoxes.value(mark->id).contains(position))
                return {mark, grip.value_or(Grip::Body)};
            if (grip && (!hit.mark || mark->span.durationSeconds < hit.mark->span.durationSeconds))
                hit = {mark, *grip};
        }
        return hit;
    }
    // On the paper a drag makes a selection, unless it starts on the mark that is selected.
    const Mark* current = m_marks.current();
    if (!current || MarkList::isFromFile(*current) || !geometry.area.contains(position))
        return hit;
    const auto grip = gripOf(*current);
    const bool onItsRows =
        std::ranges::any_of(geometry.bandsOf(current->span, current->channels), [&](const QRectF& band) {
            return position.y() >= band.top() && position.y() <= band.bottom();
        });
    const bool fillsPage = current->span.durationSeconds > geometry.span.durationSeconds;
    return grip && onItsRows && !(fillsPage && grip == Grip::Body) ? Hit{current, *grip} : hit;
}

QString MarksOverlay::toolTipAt(const QPointF& position, const PageGeometry& geometry) const {
    const Hit hit = m_lane.contains(position) ? hitAt(position, geometry) : Hit();
    return hit.mark ? describeMark(*hit.mark) : QString();
}

bool MarksOverlay::handleMouse(const QMouseEvent& event, const Page&, const PageGeometry& geometry) {
    if (event.type() == QEvent::MouseButtonPress || event.type() == QEvent::MouseButtonDblClick)
        return press(event, geometry);
    if (m_drag) {
        drag(event, geometry, *m_drag);
        return true;
    }
    const Hit hit = event.buttons() == Qt::NoButton ? hitAt(event.position(), geometry) : Hit();
    const bool grabs = hit.mark && !MarkList::isFromFile(*hit.mark);
    if (grabs)
        m_traces.setCursor(hit.grip == Grip::Body ? Qt::OpenHandCursor : Qt::SizeHorCursor);
    if (std::exchange(m_setCursorShape, grabs) && !grabs)
        m_traces.unsetCursor();
    return false;
}

bool MarksOverlay::press(const QMouseEvent& event, const PageGeometry& geometry) {
    m_drag.reset();
    const Hit hit = event.modifiers() == Qt::NoModifier ? hitAt(event.position(), geometry) : Hit();
    m_marks.select(hit.mark ? QStringList{hit.mark->id} : QStringList());
    if (hit.mark)
        m_workspace.document.viewport().setSelection(std::nullopt);
    if (event.button() == Qt::RightButton) {
        emit menuRequested(event.position());
        return true;
    }
    if (!hit.mark || event.button() != Qt::LeftButton)
        return false;
    if (event.type() == QEvent::MouseButtonDblClick)
        emit opened();
    else if (!MarkList::isFromFile(*hit.mark))
        m_drag = {hit.mark->id,
                  hit.grip,
                  hit.mark->span,
                  hit.mark->span,
                  geometry.secondsAt(event.position().x()),
                  event.position()};
    return true;
}

void MarksOverlay::drag(const QMouseEvent& event, const PageGeometry& geometry, Drag& drag) {
    const Recording& recording = *m_workspace.document.recording();
    drag.moved = drag.moved || std::abs(event.position().x() - drag.pressPosition.x()) > gripPixels;
    const double shiftSeconds =
        std::round((geometry.secondsAt(event.position().x()) - drag.pressSeconds) * 1000) / 1000;
    const TimeSpan& from = drag.from;
    if (drag.moved && drag.grip == Grip::Body) {
        const double latestSeconds = std::max(0.0, recording.durationSeconds() - from.durationSeconds);
        drag.to.onsetSeconds = std::clamp(from.onsetSeconds + shiftSeconds, 0.0, latestSeconds);
    } else if (drag.moved) {
        const double onset = from.onsetSeconds + (drag.grip == Grip::Onset ? shiftSeconds : 0);
        const double end = from.endSeconds() + (drag.grip == Grip::End ? shiftSeconds : 0);
        drag.to = tidyMarkSpan(TimeSpan::between(std::min(onset, end), std::max(onset, end)), recording);
    }
    if (event.type() != QEvent::MouseButtonRelease)
        return;
    const Drag done = drag;
    m_drag.reset();
    if (done.moved) {
        m_workspace.review.changeMarks(
            {done.id}, done.grip == Grip::Body ? Tr::tr("move the mark") : Tr::tr("resize the mark"),
            [&](Mark& mark) { mark.span = done.to; });
    } else if (!m_lane.contains(done.pressPosition)) {
        m_marks.select({});
        m_workspace.document.viewport().setCursor(done.pressSeconds);
    }
}

} // namespace nasion
