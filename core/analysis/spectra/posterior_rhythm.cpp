#include "core/analysis/spectra/posterior_rhythm.h"

#include "core/analysis/abnormal/epoch_context.h"
#include "core/analysis/chunk_spectra.h"
#include "core/analysis/coma/suppression.h"
#include "core/analysis/run_analyses.h"
#include "core/base/order_statistics.h"
#include "core/recording/segments.h"

#include <bit>
#include <numeric>

namespace nasion {
namespace {

constexpr auto posteriorTrackName = "posterior_spectra";
constexpr double lowestRhythmHz = 4;
constexpr double highestRhythmHz = 13.5;
constexpr double troughReachHz = 3;
constexpr int fewestRhythmSeconds = 3;

using RhythmDensity =
    std::array<float, int((highestRhythmHz + troughReachHz) / BipolarSpectra::binWidthHz) + 2>;

/// From the least telling to the most.
enum class StatedEyes { Open, Unknown, Closed };

/// Of one epoch, as shares of the posterior power; or the sum of several. Zero where no pair is clean.
struct PosteriorSpectra {
    RhythmDensity left{}, right{}, front{};
    float windows = 0;
    float eyes = 0;

    void add(const PosteriorSpectra& other) {
        for (const auto part : {&PosteriorSpectra::left, &PosteriorSpectra::right, &PosteriorSpectra::front})
            std::ranges::transform(this->*part, other.*part, (this->*part).begin(), std::plus());
        windows += other.windows;
    }
    RhythmDensity back() const {
        RhythmDensity both{};
        std::ranges::transform(left, right, both.begin(),
                               [](float one, float other) { return (one + other) / 2; });
        return both;
    }
    double peakHz(const RhythmDensity& density) const {
        return rhythmPeakHz(density, BipolarSpectra::binWidthHz, int(windows));
    }
    /// NaN unless the back of the head has `gradient` times the front's power there.
    double posteriorPeakHz(float gradient) const {
        const RhythmDensity both = back();
        const double hz = peakHz(both);
        if (std::isnan(hz))
            return NAN;
        const auto bin = std::lround(hz / BipolarSpectra::binWidthHz);
        return both[bin] >= gradient * front[bin] ? hz : NAN;
    }
};
using PosteriorRow = std::array<float, sizeof(PosteriorSpectra) / sizeof(float)>;

/// Over the clean windows, smoothed over three bins. No window counts for more than twice the typical one.
RhythmDensity cleanMeanDensity(const Chunk& chunk, std::span<const int> pairs, std::span<const int> seconds,
                               float& mostWindows) {
    const auto& spectra = chunk.stage<BipolarSpectra>();
    RhythmDensity mean{};
    std::size_t count = 0;
    for (const int pair : pairs) {
        std::vector<std::span<const float>> clean;
        std::vector<float> powers;
        for (const int second : seconds) {
            if (!hasCleanWindow(chunk, pair, second))
                continue;
            clean.push_back(spectra.at(pair, second));
            powers.push_back(std::reduce(&clean.back()[3], &clean.back()[mean.size()], 1e-12F));
        }
        const float limit = 2 * middleValue(powers);
        for (std::size_t window = 0; window < clean.size(); ++window) {
            const auto density = clean[window];
            const float weight = std::min(1.0F, limit / powers[window]) / 4;
            for (std::size_t bin = 1; bin < mean.size(); ++bin)
                mean[bin] += weight * (density[bin - 1] + 2 * density[bin] + density[bin + 1]);
        }
        count += clean.size();
        mostWindows = std::max(mostWindows, float(clean.size()));
    }
    for (float& value : mean)
        value /= float(std::max<std::size_t>(count, 1));
    return mean;
}

PosteriorSpectra posteriorSpectraOf(const Chunk& chunk, std::span<const int> seconds) {
    // F7-T7, F3-C3, F4-C4 and F8-T8.
    constexpr std::array frontPairs{1, 5, 11, 15};
    std::vector<int> left;
    std::vector<int> right;
    for (const int pair : posteriorPairs(chunk.standard()))
        (pair < bananaPairCount / 2 ? left : right).push_back(pair);
    PosteriorSpectra spectra;
    float frontWindows = 0;
    spectra.left = cleanMeanDensity(chunk, left, seconds, spectra.windows);
    spectra.right = cleanMeanDensity(chunk, right, seconds, spectra.windows);
    spectra.front = cleanMeanDensity(chunk, frontPairs, seconds, frontWindows);
    const RhythmDensity back = spectra.back();
    const float total = std::reduce(back.begin() + 4, back.end(), 1e-12F);
    for (RhythmDensity* density : {&spectra.left, &spectra.right, &spectra.front})
        std::ranges::for_each(*density, [&](float& value) { value /= total; });
    return spectra;
}

/// From the epoch's seconds with the most telling state of the eyes.
PosteriorSpectra posteriorSpectraOfEpoch(const Chunk& chunk, const TimeSpan& epoch,
                                         std::span<const StatedCondition> eyeStates) {
    for (const StatedEyes least : {StatedEyes::Closed, StatedEyes::Unknown, StatedEyes::Open}) {
        std::vector<int> seconds;
        for (auto second = int(std::lround(epoch.onsetSeconds)); second + 0.5 < epoch.endSeconds();
             ++second) {
            const TimeSpan middle{second + 0.4, 0.2};
            const StatedEyes eyes = isStated(eyeStates, Condition::EyesOpen, middle) ? StatedEyes::Open
                                    : isStated(eyeStates, Condition::EyesClosed, middle)
                                        ? StatedEyes::Closed
                                        : StatedEyes::Unknown;
            if (eyes >= least)
                seconds.push_back(second);
        }
        if (std::ssize(seconds) < fewestRhythmSeconds)
            continue;
        PosteriorSpectra spectra = posteriorSpectraOf(chunk, seconds);
        spectra.eyes = float(least);
        if (spectra.windows >= fewestRhythmSeconds)
            return spectra;
    }
    return {};
}

PosteriorSpectra posteriorSpectraAt(const Track& track, int row) {
    PosteriorRow values{};
    std::ranges::copy(track.row(row), values.begin());
    return std::bit_cast<PosteriorSpectra>(values);
}

PosteriorRhythm rhythmOverRows(const Track& track, const std::vector<int>& rows) {
    std::vector<float> peaks;
    peaks.reserve(rows.size());
    for (const int row : rows)
        peaks.push_back(float(posteriorSpectraAt(track, row).posteriorPeakHz(1.5F)));
    PosteriorRhythm rhythm{.epochsRead = int(rows.size())};
    // Some epochs show a peak by chance, but those do not agree.
    const float bestHz = quantileOfKnown(peaks, 0.75);
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (std::abs(peaks[index] - bestHz) <= 1)
            rhythm.rows.push_back(rows[index]);
    }
    const int needed =
        std::max(std::min(rhythm.epochsRead, rhythm.epochsRead > 4 ? 3 : 2), rhythm.epochsRead / 10);
    if (std::ssize(rhythm.rows) < needed)
        rhythm.rows.clear();

    PosteriorSpectra sum;
    for (const int row : rhythm.rows.empty() ? rows : rhythm.rows)
        sum.add(posteriorSpectraAt(track, row));
    rhythm.hz = sum.peakHz(sum.back());
    // Theta that is hardly stronger at the back is diffuse, and no posterior rhythm.
    if (rhythm.hz < 7.5)
        rhythm.hz = sum.posteriorPeakHz(1.5F);
    if (std::isnan(rhythm.hz))
        return {.epochsRead = rhythm.epochsRead};
    rhythm.leftHz = sum.peakHz(sum.left);
    rhythm.rightHz = sum.peakHz(sum.right);
    return rhythm;
}

class PosteriorRhythmAnalysis : public Analysis {
public:
    PosteriorRhythmAnalysis(const TimeSpan& span, std::optional<PosteriorRhythm>& rhythm)
        : m_span(span), m_rhythm(rhythm) {}

    AnalysisInfo info() const override { return {"posterior_rhythm", {}, "1"}; }
    QString obstacle(const Recording&, const StandardSignals&) const override { return {}; }
    bool readsContext() const override { return true; }
    ChunkOutput run(const Chunk& chunk) const override {
        return {{}, {posteriorSpectraTrack(chunk, m_span)}};
    }
    void conclude(const Recording& recording, AnalysisResult& result, const Progress&) const override {
        m_rhythm = posteriorRhythmOf(result, sleepingEpochs(recording, result));
    }

private:
    TimeSpan m_span;
    std::optional<PosteriorRhythm>& m_rhythm;
};

} // namespace

std::vector<int> posteriorPairs(const StandardSignals& standard) {
    const auto present = [&](std::vector<int> pairs) {
        std::erase_if(pairs, [&](int pair) { return standard.bipolar[pair].missing(); });
        return pairs;
    };
    const std::vector<int> occipital = present({3, 7, 13, 17});
    return occipital.empty() ? present({2, 6, 12, 16}) : occipital;
}

double rhythmPeakHz(std::span<const float> density, double binWidthHz, int windowCount) {
    if (density.size() < 4)
        return NAN;
    // The fewer the windows, the taller the peaks that chance makes.
    const double leastRise = 1.15 + 2.7 / std::sqrt(std::max(1, windowCount));
    const auto binAt = [&](double hz) {
        return std::clamp(int(std::lround(hz / binWidthHz)), 1, int(density.size()) - 2);
    };
    int peak = 0;
    for (int bin = binAt(lowestRhythmHz); bin <= binAt(highestRhythmHz); ++bin) {
        if (density[bin] <= density[bin - 1] || density[bin] < density[bin + 1])
            continue;
        const double hz = bin * binWidthHz;
        const float below =
            *std::min_element(&density[binAt(std::max(1.5, hz - troughReachHz))], &density[bin + 1]);
        const float above = *std::min_element(&density[bin], &density[binAt(hz + troughReachHz) + 1]);
        // The spectrum falls with frequency: a rhythm must rise out of that fall, and is weighed against it.
        if (density[bin] >= leastRise * below && density[bin] >= std::sqrt(leastRise) * above &&
            density[bin] * float(bin) > density[peak] * float(peak))
            peak = bin;
    }
    if (peak == 0)
        return NAN;
    const auto level = [&](int offset) {
        return std::log(std::max(double(density[peak + offset]), 1e-9 * density[peak]));
    };
    return (peak + 0.5 * (level(-1) - level(1)) / (level(-1) - 2 * level(0) + level(1))) * binWidthHz;
}

Track posteriorSpectraTrack(const Chunk& chunk, const TimeSpan& span) {
    Track track{.name = posteriorTrackName,
                .stepSeconds = epochSeconds,
                .width = std::tuple_size_v<PosteriorRow>,
                .firstRow = chunk.firstSecond() / epochSeconds};
    std::vector<StatedCondition> nearby;
    std::ranges::copy_if(chunk.recording().conditions, std::back_inserter(nearby), [&](const auto& stated) {
        return stated.span.touches(chunk.span().widened(Chunk::contextSeconds));
    });
    const Track suppressed = suppressionTrack(chunk);
    for (const EpochPlace& place : epochPlaces(chunk)) {
        // A peak in a suppressed EEG is the heartbeat's or the amplifier's.
        const auto quarters =
            std::span(suppressed.values)
                .subspan(4 * (place.firstSecond - chunk.firstSecond()), 4 * place.secondCount);
        const bool isSuppressed = suppressionRatio(quarters) >= wholeSuppressionRatio;
        const TimeSpan epoch =
            isSuppressed ? TimeSpan() : measuredSpan(chunk.segment(), place).intersection(span);
        const auto row = std::bit_cast<PosteriorRow>(posteriorSpectraOfEpoch(chunk, epoch, nearby));
        track.values.insert(track.values.end(), row.begin(), row.end());
    }
    return track;
}

PosteriorRhythm posteriorRhythmOf(const AnalysisResult& result, const std::vector<bool>& sleeping) {
    const Track* track = result.track(posteriorTrackName);
    PosteriorRhythm rhythm;
    for (const StatedEyes least : {StatedEyes::Closed, StatedEyes::Unknown, StatedEyes::Open}) {
        std::vector<int> rows;
        for (int row = 0; track != nullptr && row < track->rowCount(); ++row) {
            const PosteriorSpectra spectra = posteriorSpectraAt(*track, row);
            if (spectra.windows > 0 && spectra.eyes >= float(least) && !sleeping[row])
                rows.push_back(row);
        }
        if (rows.empty())
            continue;
        rhythm = rhythmOverRows(*track, rows);
        rhythm.eyesOpen = least == StatedEyes::Open;
        if (!std::isnan(rhythm.hz))
            break;
    }
    return rhythm;
}

std::optional<PosteriorRhythm> measurePosteriorRhythm(const Recording& recording, const TimeSpan& span,
                                                      const Progress& progress) {
    // Sleep is known by what lies near.
    constexpr double sleepContextSeconds = 180;
    std::optional<PosteriorRhythm> rhythm;
    if (span.intersection(recording.span()).durationSeconds >= shortestEpochSeconds &&
        !posteriorPairs(StandardSignals(recording)).empty())
        runAnalyses(withSegmentsWithin(recording, span.widened(sleepContextSeconds)),
                    {std::make_shared<PosteriorRhythmAnalysis>(span, rhythm)}, progress);
    return rhythm;
}

} // namespace nasion
