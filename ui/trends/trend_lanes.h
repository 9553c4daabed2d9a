#pragma once

#include "ui/trends/track_painter.h"

#include <QDateTime>

namespace nasion {

/// One trend as a strip along the whole recording.
struct TrendLane {
    /// Stable and never translated.
    QString id;
    QString name;
    /// What its height or colour means, with the unit.
    QString scale;
    int height = 24;
    /// The analysis that it needs, and the tracks of it that it draws.
    QString analysis;
    QStringList tracks;
    std::function<void(const TrackPainter& painter, std::span<const Track* const> tracks,
                       const AnalysisResult& result)>
        paint;
    /// The values at a time, in words.
    std::function<QString(std::span<const Track* const> tracks, double seconds)> describe;

    /// Empty until the result has all of them.
    std::vector<const Track*> tracksIn(const AnalysisResult* result) const;
};

std::vector<TrendLane> trendLanes();

/// Room to the left of the lanes for their names.
constexpr int trendLabelWidth = 78;

/// The lane with its name; hatched, with the cause, where there is no value. `result` may be null.
void paintTrendLane(QPainter& painter, const TimeAxis& axis, const Theme& colours, const TrendLane& lane,
                    const AnalysisResult* result);
void paintLaneName(QPainter& painter, const TimeAxis& axis, const Theme& colours, const QString& name,
                   const QString& scale = {});
/// Times along `axis.area`.
void paintTrendTimes(QPainter& painter, const TimeAxis& axis, const Theme& colours, const QDateTime& start,
                     bool clockTime);

} // namespace nasion
