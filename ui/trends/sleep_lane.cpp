#include "ui/trends/sleep_lane.h"

#include "core/analysis/sleep/sleep_analysis.h"
#include "core/analysis/sleep/sleep_states.h"
#include "core/base/tr.h"

#include <QPainter>

namespace nasion {
namespace {

/// The commonest state under each pixel.
std::vector<SleepState> statesAlong(const TimeAxis& axis, const Track& asleep) {
    std::vector<SleepState> states(std::max(1, int(axis.area.width())));
    const double secondsPerPixel = axis.span.durationSeconds / double(states.size());
    for (int pixel = 0; pixel < std::ssize(states); ++pixel) {
        std::array<int, int(SleepState::Asleep) + 1> counts{};
        const auto first = int(pixel * secondsPerPixel);
        for (int second = first; second < std::max(first + 1, int((pixel + 1) * secondsPerPixel)); ++second)
            ++counts[int(sleepStateOfScore(asleep.valueAt(second)))];
        states[pixel] = SleepState(std::ranges::max_element(counts) - counts.begin());
    }
    return states;
}

/// Sleep is a full bar, drowsiness a pale one, waking a line along the top, and doubt a dotted line.
void paintSleepStretch(QPainter& painter, const Theme& colours, const QRectF& area, SleepState state) {
    painter.setFont(labelFont(10));
    const QString name = sleepStateName(state);
    QRectF label(0, 0, QFontMetricsF(painter.font()).horizontalAdvance(name) + 8, area.height());
    label.moveCenter(area.center());
    const bool named = label.width() <= area.width();
    if (state == SleepState::Asleep) {
        painter.fillRect(area, withAlpha(colours.text, 0.72));
    } else if (state == SleepState::Drowsy) {
        painter.fillRect(area, withAlpha(colours.text, 0.22));
    } else if (state == SleepState::Awake) {
        painter.fillRect(QRectF(area.topLeft(), QSizeF(area.width(), 2)), withAlpha(colours.text, 0.72));
    } else {
        painter.setPen(QPen(colours.mutedText, 1, Qt::DotLine, Qt::FlatCap));
        painter.drawLine(QLineF(area.left(), area.center().y(), area.right(), area.center().y()));
        if (named)
            painter.fillRect(label, colours.paper);
    }
    painter.setPen(state == SleepState::Asleep ? colours.paper : colours.text);
    if (named)
        painter.drawText(label, Qt::AlignCenter, name);
}

void paintSleepStates(const TrackPainter& painter, const Track& asleep) {
    const QRectF& lane = painter.lane.area;
    const std::vector<SleepState> states = statesAlong(painter.lane, asleep);
    const double width = lane.width() / double(states.size());
    for (auto first = states.begin(); first != states.end();) {
        const auto end = std::find_if(first, states.end(), [&](SleepState state) { return state != *first; });
        if (*first != SleepState::NotAnalysed)
            paintSleepStretch(painter.painter, painter.colours,
                              {lane.left() + double(first - states.begin()) * width, lane.top(),
                               double(end - first) * width, lane.height()},
                              *first);
        first = end;
    }
}

} // namespace

TrendLane sleepLane() {
    return {sleepId,
            Tr::tr("State"),
            {},
            16,
            sleepId,
            {asleepTrack},
            [](const TrackPainter& painter, std::span<const Track* const> tracks, const AnalysisResult&) {
                paintSleepStates(painter, *tracks[0]);
            },
            [](std::span<const Track* const> tracks, double seconds) {
                return sleepStateName(sleepStateOfScore(tracks[0]->valueAt(seconds)));
            }};
}

} // namespace nasion
