#include "ui/trends/trend_lanes.h"

#include "core/analysis/finding_types.h"
#include "core/analysis/quality/left_out.h"
#include "core/analysis/quality/quality_tracks.h"
#include "core/analysis/trends/trend_tracks.h"
#include "core/base/tr.h"
#include "ui/document/viewport.h"
#include "ui/trends/sleep_lane.h"

#include <QLocale>
#include <QPainter>

namespace nasion {
namespace {

using LaneTracks = std::span<const Track* const>;

double unscaled(double value) {
    return value;
}

QString laneNumber(float value, int decimals) {
    return std::isnan(value) ? QString("–") : QLocale().toString(value, 'f', decimals);
}

QString lanePercent(const Track* track, double seconds) {
    return laneNumber(100 * track->valueAt(seconds), 0) + " %";
}

TrendLane spectrogramLane(const QString& track, const QString& name) {
    constexpr double lowestDecibels = -8;
    constexpr double highestDecibels = 30;
    return {track,
            name,
            Tr::tr("0–25 Hz"),
            27,
            trends::analysisId,
            {track},
            [](const TrackPainter& painter, LaneTracks tracks, const AnalysisResult&) {
                painter.heatMap(*tracks[0], lowestDecibels, highestDecibels);
            },
            [](LaneTracks tracks, double seconds) {
                int peak = 1;
                for (int bin = peak; bin < tracks[0]->width; ++bin)
                    peak = tracks[0]->valueAt(seconds, bin) > tracks[0]->valueAt(seconds, peak) ? bin : peak;
                return Tr::tr("strongest at %L1 Hz, %2 dB re 1 µV²/Hz (dark is %3 dB, white is %4 dB)")
                    .arg((peak + 1) * trends::spectrogramTopHz / trends::spectrogramBins)
                    .arg(laneNumber(tracks[0]->valueAt(seconds, peak), 0))
                    .arg(lowestDecibels)
                    .arg(highestDecibels);
            }};
}

TrendLane aeegLane(const QString& track, const QString& name, Side side) {
    return {track,
            name,
            Tr::tr("0–10–100 µV"),
            27,
            trends::analysisId,
            {track},
            [side](const TrackPainter& painter, LaneTracks tracks, const AnalysisResult&) {
                // The usual scale: linear to 10 µV, logarithmic above.
                painter.band(
                    *tracks[0],
                    [](double height) { return 0.45 * (height < 10 ? height / 10 : std::log10(height)); },
                    withAlpha(painter.colours.ofSide(side), 0.75));
                painter.rule(0.45);
                painter.rule(0.9);
            },
            [](LaneTracks tracks, double seconds) {
                return Tr::tr("%1 to %2 µV")
                    .arg(laneNumber(tracks[0]->valueAt(seconds, 0), 0),
                         laneNumber(tracks[0]->valueAt(seconds, 1), 0));
            }};
}

TrendLane probabilityLane(const QString& analysis, const QString& name, const QString& findingTypeId) {
    return {analysis,
            name,
            Tr::tr("probability 0–1"),
            24,
            analysis,
            {analysis},
            [findingTypeId](const TrackPainter& painter, LaneTracks tracks, const AnalysisResult&) {
                painter.peaks(*tracks[0], unscaled, withAlpha(findingType(findingTypeId).colour, 0.7));
                painter.rule(0.5);
            },
            [](LaneTracks tracks, double seconds) { return laneNumber(tracks[0]->valueAt(seconds), 2); }};
}

TrendLane spikeDensityLane() {
    return {"spike_density",
            Tr::tr("Spikes"),
            Tr::tr("0–30 a minute"),
            24,
            "spike",
            {"spike_density"},
            [](const TrackPainter& painter, LaneTracks tracks, const AnalysisResult&) {
                painter.peaks(
                    *tracks[0], [](double rate) { return rate > 0 ? std::max(0.06, rate / 30) : 0; },
                    withAlpha(findingType("spike").colour, 0.6));
            },
            [](LaneTracks tracks, double seconds) {
                return Tr::tr("%1 a minute").arg(laneNumber(tracks[0]->valueAt(seconds), 0));
            }};
}

TrendLane asymmetryLane() {
    return {trends::asymmetry,
            Tr::tr("Asymmetry"),
            Tr::tr("R↑ L↓ ±60 %"),
            24,
            trends::analysisId,
            {trends::asymmetry},
            [](const TrackPainter& painter, LaneTracks tracks, const AnalysisResult&) {
                painter.rule(0.5);
                painter.signedArea(*tracks[0], 0.6, withAlpha(painter.colours.right, 0.75),
                                   withAlpha(painter.colours.left, 0.75));
            },
            [](LaneTracks tracks, double seconds) {
                return Tr::tr("%1, right minus left").arg(lanePercent(tracks[0], seconds));
            }};
}

TrendLane suppressionLane() {
    return {trends::suppressionRatio,
            Tr::tr("Suppression"),
            Tr::tr("0–100 %"),
            24,
            trends::analysisId,
            {trends::suppressionRatio},
            [](const TrackPainter& painter, LaneTracks tracks, const AnalysisResult&) {
                painter.peaks(*tracks[0], unscaled, withAlpha(painter.colours.midline, 0.6));
            },
            [](LaneTracks tracks, double seconds) { return lanePercent(tracks[0], seconds); }};
}

TrendLane alphaDeltaLane() {
    return {"alpha_delta",
            Tr::tr("Alpha/delta"),
            Tr::tr("0.03–30, log"),
            27,
            trends::analysisId,
            {trends::alphaDeltaLeft, trends::alphaDeltaRight},
            [](const TrackPainter& painter, LaneTracks tracks, const AnalysisResult&) {
                const auto logarithmic = [](double ratio) { return 0.5 + std::log10(ratio + 1e-6) / 3; };
                painter.rule(0.5);
                painter.line(*tracks[0], logarithmic, painter.colours.left);
                painter.line(*tracks[1], logarithmic, painter.colours.right);
            },
            [](LaneTracks tracks, double seconds) {
                return Tr::tr("left %1, right %2")
                    .arg(laneNumber(tracks[0]->valueAt(seconds), 2),
                         laneNumber(tracks[1]->valueAt(seconds), 2));
            }};
}

TrendLane qualityLane(const QString& track, const QString& name) {
    return {track,
            name,
            {},
            11,
            trends::analysisId,
            {track},
            [](const TrackPainter& painter, LaneTracks tracks, const AnalysisResult&) {
                painter.shade(*tracks[0], painter.colours.warning);
            },
            [](LaneTracks tracks, double seconds) {
                return Tr::tr("%1 of the channels").arg(lanePercent(tracks[0], seconds));
            }};
}

TrendLane leftOutLane() {
    return {quality::leftOutTrack,
            Tr::tr("Left out"),
            {},
            11,
            quality::analysisId,
            {quality::usableTrack, quality::leftOutTrack},
            [](const TrackPainter& painter, LaneTracks tracks, const AnalysisResult&) {
                Track lost = *tracks[0];
                for (int second = 0; second < lost.rowCount(); ++second) {
                    const bool activated =
                        faultsOfValue(tracks[1]->values[second]).testAnyFlags(faults::activation);
                    lost.values[second] = activated ? 1 : 1 - lost.values[second];
                }
                painter.shade(lost, painter.colours.mutedText);
            },
            [](LaneTracks tracks, double seconds) {
                const Faults found = faultsOfValue(tracks[1]->valueAt(seconds));
                const QString usable =
                    Tr::tr("%1 of the channels are usable").arg(lanePercent(tracks[0], seconds));
                return found ? faultNames(found) + "; " + usable : usable;
            }};
}

} // namespace

std::vector<const Track*> TrendLane::tracksIn(const AnalysisResult* result) const {
    std::vector<const Track*> found;
    for (const QString& track : tracks) {
        if (!result || !found.emplace_back(result->track(track)))
            return {};
    }
    return found;
}

std::vector<TrendLane> trendLanes() {
    return {sleepLane(),
            probabilityLane("seizure", Tr::tr("Seizure"), "sz"),
            spikeDensityLane(),
            probabilityLane("abnormal", Tr::tr("Abnormal"), "abnormal"),
            spectrogramLane(trends::spectrogramLeft, Tr::tr("Power, left")),
            spectrogramLane(trends::spectrogramRight, Tr::tr("Power, right")),
            aeegLane(trends::aeegLeft, Tr::tr("aEEG, left"), Side::Left),
            aeegLane(trends::aeegRight, Tr::tr("aEEG, right"), Side::Right),
            asymmetryLane(),
            suppressionLane(),
            alphaDeltaLane(),
            leftOutLane(),
            qualityLane(trends::flat, Tr::tr("Flat")),
            qualityLane(trends::saturated, Tr::tr("Saturated")),
            qualityLane(trends::mains, Tr::tr("Mains")),
            qualityLane(trends::muscle, Tr::tr("Muscle"))};
}

void paintLaneName(QPainter& painter, const TimeAxis& axis, const Theme& colours, const QString& name,
                   const QString& scale) {
    const QRectF column(axis.area.left() - trendLabelWidth, axis.area.center().y() - 7, trendLabelWidth - 7,
                        14);
    const auto draw = [&](const QString& text, int pixelSize, const QColor& colour, double shift) {
        painter.setFont(labelFont(pixelSize));
        painter.setPen(colour);
        painter.drawText(column.translated(0, shift), Qt::AlignRight | Qt::AlignVCenter,
                         QFontMetricsF(painter.font()).elidedText(text, Qt::ElideRight, column.width()));
    };
    draw(name, axis.area.height() < 12 ? 9 : 10, colours.text, scale.isEmpty() ? 0 : -5);
    draw(scale, 9, colours.mutedText, 5);
}

void paintTrendLane(QPainter& painter, const TimeAxis& axis, const Theme& colours, const TrendLane& lane,
                    const AnalysisResult* result) {
    paintLaneName(painter, axis, colours, lane.name, lane.scale);
    painter.fillRect(axis.area, colours.paper);
    const std::vector<const Track*> tracks = lane.tracksIn(result);
    const TrackPainter trackPainter{painter, axis, colours};
    trackPainter.hatchUnknown(tracks.empty() ? nullptr : tracks[0]);
    if (!tracks.empty()) {
        lane.paint(trackPainter, tracks, *result);
    } else if (result && result->state == AnalysisState::NotAnalysed && lane.height >= 15) {
        painter.setFont(labelFont(10));
        painter.setPen(colours.text);
        const QString cause = Tr::tr("Not analysed, because %1").arg(result->whyNot);
        painter.drawText(
            axis.area.adjusted(6, 0, 0, 0), Qt::AlignVCenter,
            QFontMetricsF(painter.font()).elidedText(cause, Qt::ElideRight, axis.area.width() - 12));
    }
}

void paintTrendTimes(QPainter& painter, const TimeAxis& axis, const Theme& colours, const QDateTime& start,
                     bool clockTime) {
    const double step = axis.tickSeconds(75);
    const double shift = clockTime && start.isValid() ? start.time().msecsSinceStartOfDay() / 1000.0 : 0;
    painter.setFont(labelFont(9));
    painter.setPen(colours.mutedText);
    for (auto tick = qint64(std::ceil(shift / step));; ++tick) {
        const double seconds = double(tick) * step - shift;
        const double x = axis.xOf(seconds);
        if (x + 18 > axis.area.right())
            return;
        painter.fillRect(QRectF(std::round(x), axis.area.top(), 1, 3), colours.mutedText);
        painter.drawText(QRectF(x - 40, axis.area.top() + 2, 80, axis.area.height() - 2), Qt::AlignCenter,
                         formatMoment(seconds + 1e-4, start, clockTime));
    }
}

} // namespace nasion
