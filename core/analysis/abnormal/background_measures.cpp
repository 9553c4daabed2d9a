#include "core/analysis/abnormal/background_measures.h"

#include "core/analysis/chunk_spectra.h"
#include "core/base/order_statistics.h"
#include "core/recording/artefact.h"
#include "core/signal/welch.h"

#include <bit>
#include <numeric>

namespace nasion {
namespace {

using MeasuresRow = std::array<float, sizeof(EpochMeasures) / sizeof(float)>;
using PairDensity = std::array<float, BipolarSpectra::binCount>;
constexpr auto measuresTrackName = "background_measures";

/// The epoch's seconds, less those in which slow power leaps over most of the head: that is a movement.
std::vector<int> stillSecondsOf(const Chunk& chunk, const EpochPlace& place) {
    const auto& spectra = chunk.stage<BipolarSpectra>();
    std::vector<int> seconds(place.secondCount);
    std::iota(seconds.begin(), seconds.end(), place.firstSecond);
    std::vector<float> slowPowers;
    slowPowers.reserve(seconds.size());
    for (const int second : seconds) {
        std::vector<float> ofPairs(bananaPairCount, NAN);
        for (int pair = 0; pair < bananaPairCount; ++pair) {
            if (!chunk.standard().bipolar[pair].missing())
                ofPairs[pair] =
                    float(bandPower(spectra.at(pair, second), BipolarSpectra::binWidthHz, 1.5, 7.5));
        }
        slowPowers.push_back(quantileOfKnown(std::move(ofPairs), 0.4));
    }
    const float limit = 5 * quantileOfKnown(slowPowers, 0.25);
    std::erase_if(seconds, [&](int second) { return slowPowers[second - place.firstSecond] > limit; });
    return seconds;
}

/// Those of `seconds` whose spectrum's window holds no artefact; none when they are under half of the epoch.
std::vector<int> cleanSecondsOf(const Chunk& chunk, int pair, const EpochPlace& place,
                                const std::vector<int>& seconds) {
    std::vector<int> clean;
    if (chunk.standard().bipolar[pair].missing())
        return clean;
    const SignalBlock& block = chunk.bipolar();
    for (const int second : seconds) {
        const auto window = block.channel(pair).subspan(block.sampleAt(second - 0.5), 2 * standardRateHz);
        if (findArtefact(window, standardRateHz, {.muscle = 15}) == Artefact::None)
            clean.push_back(second);
    }
    if (2 * std::ssize(clean) < place.secondCount)
        clean.clear();
    return clean;
}

PairPowers pairPowersOf(const BipolarSpectra& spectra, int pair, const std::vector<int>& seconds) {
    const auto power = [&](double lowHz, double highHz) {
        return medianOver(seconds, [&](int second) {
            return float(bandPower(spectra.at(pair, second), BipolarSpectra::binWidthHz, lowHz, highHz));
        });
    };
    return {power(1.5, 4), power(4, 7.5), power(7.5, 13), power(13, 20)};
}

/// Smoothed over three bins; zero when no pair is clean.
PairDensity meanDensityOf(const BipolarSpectra& spectra, std::span<const int> pairs,
                          std::span<const std::vector<int>> cleanSeconds) {
    PairDensity mean{};
    std::size_t count = 0;
    for (const int pair : pairs)
        count += cleanSeconds[pair].size();
    for (const int pair : pairs) {
        for (const int second : cleanSeconds[pair]) {
            const auto density = spectra.at(pair, second);
            for (int bin = 1; bin + 1 < BipolarSpectra::binCount; ++bin)
                mean[bin] += (density[bin - 1] + 2 * density[bin] + density[bin + 1]) / float(4 * count);
        }
    }
    return mean;
}

/// The strongest peak from 4 to 13 Hz that is twice as high as the troughs beside it and as the front.
float posteriorRhythmHz(const PairDensity& back, const PairDensity& front) {
    constexpr int lowestBin = int(4 / BipolarSpectra::binWidthHz);
    constexpr int highestBin = int(13 / BipolarSpectra::binWidthHz);
    constexpr int reach = int(3 / BipolarSpectra::binWidthHz);
    int best = 0;
    for (int bin = lowestBin; bin <= highestBin; ++bin) {
        if (back[bin] <= back[bin - 1] || back[bin] < back[bin + 1])
            continue;
        const float below = *std::min_element(&back[std::max(3, bin - reach)], &back[bin]);
        const float above = *std::min_element(&back[bin], &back[bin + reach]);
        // Weighing by frequency undoes the spectrum's natural fall.
        if (back[bin] >= 2 * std::max(below, above) && back[bin] * float(bin) > back[best] * float(best))
            best = bin;
    }
    if (best == 0 || back[best] < 1.5F * front[best])
        return NAN;
    const float before = std::log(back[best - 1]);
    const float after = std::log(back[best + 1]);
    const float offset = (before - after) / (2 * (before - 2 * std::log(back[best]) + after));
    return float((float(best) + offset) * BipolarSpectra::binWidthHz);
}

EpochMeasures measureEpoch(const Chunk& chunk, const EpochPlace& place) {
    // F7-T7, F3-C3, F4-C4 and F8-T8.
    constexpr std::array frontPairs{1, 5, 11, 15};
    const auto& spectra = chunk.stage<BipolarSpectra>();
    const std::vector<int> still = stillSecondsOf(chunk, place);
    EpochMeasures measures;
    std::array<std::vector<int>, bananaPairCount> clean;
    for (int pair = 0; pair < bananaPairCount; ++pair) {
        clean[pair] = cleanSecondsOf(chunk, pair, place, still);
        measures.pairs[pair] = pairPowersOf(spectra, pair, clean[pair]);
    }
    measures.posteriorHz = posteriorRhythmHz(meanDensityOf(spectra, posteriorPairs(chunk.standard()), clean),
                                             meanDensityOf(spectra, frontPairs, clean));
    return measures;
}

} // namespace

Track epochMeasuresTrack(const Chunk& chunk) {
    Track track{.name = measuresTrackName,
                .stepSeconds = epochSeconds,
                .width = std::tuple_size_v<MeasuresRow>,
                .firstRow = chunk.firstSecond() / epochSeconds};
    for (const EpochPlace& place : epochPlaces(chunk)) {
        const auto row = std::bit_cast<MeasuresRow>(
            place.secondCount >= shortestEpochSeconds ? measureEpoch(chunk, place) : EpochMeasures());
        track.values.insert(track.values.end(), row.begin(), row.end());
    }
    return track;
}

std::vector<EpochMeasures> epochMeasuresOf(const AnalysisResult& result) {
    const Track* track = result.track(measuresTrackName);
    std::vector<EpochMeasures> epochs(track == nullptr ? 0 : track->rowCount());
    for (int index = 0; index < std::ssize(epochs); ++index) {
        MeasuresRow row{};
        std::ranges::copy(track->row(index), row.begin());
        epochs[index] = std::bit_cast<EpochMeasures>(row);
    }
    return epochs;
}

std::vector<int> posteriorPairs(const StandardSignals& standard) {
    const auto present = [&](std::vector<int> pairs) {
        std::erase_if(pairs, [&](int pair) { return standard.bipolar[pair].missing(); });
        return pairs;
    };
    const std::vector<int> occipital = present({3, 7, 13, 17});
    return occipital.empty() ? present({2, 6, 12, 16}) : occipital;
}

float confidenceOfStrength(float strength) {
    return strength > 0 ? 1 / (1 + std::pow(strength, -4.0F)) : 0;
}

} // namespace nasion
