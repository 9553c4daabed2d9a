#include "core/analysis/trends/trends_analysis.h"

#include "core/analysis/coma/suppression.h"
#include "core/analysis/trends/amplitude_trend.h"
#include "core/analysis/trends/signal_quality.h"
#include "core/analysis/trends/spectral_trends.h"
#include "core/analysis/trends/trend_tracks.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

/// The suppressed share of the minute around each second, within its own segment.
Track suppressionRatioTrend(const Recording& recording, const Track& suppressed) {
    Track ratio{trends::suppressionRatio, 1, 1, true};
    ratio.values.assign(std::size_t(std::ceil(suppressed.rowCount() * suppressed.stepSeconds)), NAN);
    std::vector<int> knownBefore{0};
    std::vector<int> suppressedBefore{0};
    for (const float value : suppressed.values) {
        knownBefore.push_back(knownBefore.back() + int(!std::isnan(value)));
        suppressedBefore.push_back(suppressedBefore.back() + int(value == 1));
    }
    const auto rowAt = [&](double seconds) {
        return std::min(suppressed.rowCount(), int(std::lround(seconds / suppressed.stepSeconds)));
    };
    for (int second = 0; second < ratio.rowCount(); ++second) {
        const TimeSpan middle{second + 0.5, 0};
        const auto segments = recording.segmentsIn(middle);
        if (segments.empty() || std::isnan(suppressed.valueAt(middle.onsetSeconds)))
            continue;
        const TimeSpan minute = middle.widened(30).intersection(segments.front().span);
        const int first = rowAt(minute.onsetSeconds);
        const int end = rowAt(minute.endSeconds());
        ratio.values[second] = float(suppressedBefore[end] - suppressedBefore[first]) /
                               float(knownBefore[end] - knownBefore[first]);
    }
    return ratio;
}

QJsonValue meanOfKnown(const Track& track) {
    double sum = 0;
    int count = 0;
    for (const float value : track.values) {
        sum += std::isnan(value) ? 0 : value;
        count += int(!std::isnan(value));
    }
    return count > 0 ? QJsonValue(std::round(sum / count * 1e4) / 1e4) : QJsonValue();
}

class TrendsAnalysis : public Analysis {
public:
    AnalysisInfo info() const override {
        AnalysisInfo info{trends::analysisId, Tr::tr("Trends"), "2"};
        info.card.title = Tr::tr("Trends and signal quality");
        info.card.summary =
            Tr::tr("Spectrograms, aEEG, asymmetry, the suppression ratio, the alpha/delta ratio and "
                   "signal quality, measured on the double banana. Nothing is trained, and artefact "
                   "is not removed.");
        return info;
    }

    QString obstacle(const Recording& recording, const StandardSignals& standard) const override {
        return whyTooFewPairs(recording, standard, 1);
    }

    ChunkOutput run(const Chunk& chunk) const override {
        ChunkOutput output;
        for (const auto measure : {spectralTrends, amplitudeTrends, signalQualityTrends})
            std::ranges::move(measure(chunk), std::back_inserter(output.tracks));
        output.tracks.emplace_back(suppressionTrack(chunk)).name = trends::suppressionRatio;
        return output;
    }

    void conclude(const Recording& recording, AnalysisResult& result, const Progress&) const override {
        concludeSignalQuality(recording, result);
        for (Track& track : result.tracks) {
            if (track.name == trends::suppressionRatio)
                track = suppressionRatioTrend(recording, track);
            if (track.isScore)
                result.summary["mean_" + track.name] = meanOfKnown(track);
        }
    }
};

} // namespace

std::shared_ptr<const Analysis> makeTrendsAnalysis() {
    return std::make_shared<TrendsAnalysis>();
}

} // namespace nasion
