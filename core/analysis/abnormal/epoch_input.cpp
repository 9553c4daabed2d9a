#include "core/analysis/abnormal/epoch_input.h"

#include "core/analysis/abnormal/banana_input.h"
#include "core/analysis/abnormal/epoch_context.h"
#include "core/analysis/abnormal/field_features.h"
#include "core/analysis/abnormal/rhythm_features.h"
#include "core/base/order_statistics.h"
#include "core/base/tr.h"
#include "core/learn/rows.h"
#include "core/recording/read_signals.h"
#include "core/recording/spherical_spline.h"
#include "core/signal/fir_filter.h"
#include "core/signal/iir_filter.h"

namespace nasion {
namespace {

SignalBlock windowOf(const SignalBlock& block, const TimeSpan& span) {
    return block.slice(block.sampleAt(span.onsetSeconds),
                       int(std::lround(span.durationSeconds * block.rateHz)));
}

/// Replaces the scalp rows that are not in `good` by their spline estimate.
void interpolateOtherRows(SignalBlock& block, const std::vector<int>& good) {
    if (good.size() == tenTwentyCount)
        return;
    SignalBlock known(int(good.size()), block.sampleCount, block.rateHz);
    QStringList names;
    for (const int row : good) {
        std::ranges::copy(block.channel(row), known.channel(int(names.size())).begin());
        names.append(tenTwentyElectrodes()[row]);
    }
    std::ranges::copy(interpolateElectrodes(known, names, tenTwentyElectrodes()).values,
                      block.values.begin());
}

struct CleanParts {
    std::vector<int> rows;
    /// Whether each second is free of faults in all those rows.
    std::vector<bool> seconds;
    /// The first samples of the clean 2 s windows.
    std::vector<int> windowStarts = {};

    bool longEnough() const { return windowStarts.size() >= 3; }
};

/// Of the rows `candidates`, those are given up that have faults for more than `spoiledShare` of the window.
CleanParts cleanPartsOf(const Chunk& chunk, std::span<const Derivation> derivations,
                        std::span<const int> candidates, const TimeSpan& window, double spoiledShare) {
    const int count = int(window.durationSeconds);
    CleanParts clean{{}, std::vector<bool>(count, true)};
    for (const int row : candidates) {
        std::vector<int> spoiled;
        for (int second = 0; second < count; ++second) {
            if (chunk.quality().of(derivations[row], int(window.onsetSeconds) + second) & faults::leftOut)
                spoiled.push_back(second);
        }
        if (derivations[row].missing() || double(spoiled.size()) > spoiledShare * count)
            continue;
        clean.rows.push_back(row);
        for (const int second : spoiled)
            clean.seconds[second] = false;
    }
    for (int second = 0; second + 1 < count; ++second) {
        if (clean.seconds[second] && clean.seconds[second + 1])
            clean.windowStarts.push_back(second * standardRateHz);
    }
    return clean;
}

Matrix cleanSecondsJoined(const SignalBlock& block, const std::vector<bool>& seconds) {
    Matrix joined(block.channelCount, std::ranges::count(seconds, true) * standardRateHz);
    for (int second = 0, kept = 0; second < std::ssize(seconds); ++second) {
        if (seconds[second])
            joined.middleCols(kept++ * standardRateHz, standardRateHz) =
                asMatrix(block).middleCols(second * standardRateHz, standardRateHz);
    }
    return joined;
}

PreparedEpoch withEpochFeatures(Matrix microvolts, const SignalBlock& wide, std::span<const int> windowStarts,
                                int interpolated, EpochFeatures wanted) {
    return {std::move(microvolts), wanted.rhythms ? rhythmFeatures(wide, windowStarts) : std::vector<float>(),
            interpolated, wanted.fields ? fieldFeatures(wide, windowStarts) : std::vector<float>()};
}

PreparedEpoch prepareCleanEpoch(const Chunk& chunk, const SignalBlock& filtered, const TimeSpan& window,
                                EpochFeatures wanted) {
    const CleanParts clean =
        cleanPartsOf(chunk, chunk.standard().referential, indicesBelow(tenTwentyCount), window, 0.4);
    const int interpolated = tenTwentyCount - int(clean.rows.size());
    if (interpolated > mostInterpolatedElectrodes || !clean.longEnough())
        return {};
    SignalBlock wide = windowOf(chunk.referential(), window);
    SignalBlock narrow = windowOf(filtered, window);
    interpolateOtherRows(wide, clean.rows);
    interpolateOtherRows(narrow, clean.rows);
    return withEpochFeatures(cleanSecondsJoined(narrow, clean.seconds), wide, clean.windowStarts,
                             interpolated, wanted);
}

SignalBlock estimatedPotentials(const SignalBlock& banana, const TimeSpan& window, std::span<const int> pairs,
                                const Matrix& weights) {
    SignalBlock block(tenTwentyCount, int(window.durationSeconds) * standardRateHz, standardRateHz);
    const auto samples = asMatrix(banana).middleCols(banana.sampleAt(window.onsetSeconds), block.sampleCount);
    for (int row = 0; row < tenTwentyCount; ++row) {
        for (int column = 0; column < std::ssize(pairs); ++column)
            asMatrix(block).row(row) += weights(row, column) * samples.row(pairs[column]);
    }
    return block;
}

PreparedEpoch prepareBananaEpoch(const Chunk& chunk, const SignalBlock& filtered, const TimeSpan& window,
                                 EpochFeatures wanted) {
    // Seconds are given up before pairs are, as long as enough of them remain.
    for (const double spoiledShare : {0.4, 0.2, 0.0, 0.6}) {
        const CleanParts clean =
            cleanPartsOf(chunk, chunk.standard().bipolar, eyeFreePairs, window, spoiledShare);
        if (!coversBothSides(clean.rows) || !clean.longEnough())
            continue;
        const Matrix weights = potentialsFromPairs(clean.rows);
        const bool repaired = clean.rows.size() < presentEyeFreePairs(chunk.standard()).size();
        return withEpochFeatures(
            cleanSecondsJoined(estimatedPotentials(filtered, window, clean.rows, weights), clean.seconds),
            estimatedPotentials(chunk.bipolar(), window, clean.rows, weights), clean.windowStarts,
            int(electrodesOutsideBanana(chunk.standard()).size()) + int(repaired), wanted);
    }
    return {};
}

/// The scalp electrodes, and the ears if the recording has both.
std::vector<Derivation> publishedDerivations(const Recording& recording, const StandardSignals& standard) {
    std::vector<Derivation> all =
        deriveAverageReference(recording, tenTwentyElectrodes() + QStringList{"A1", "A2"});
    for (int row = 0; row < std::ssize(all); ++row) {
        if (all[row].usable() != (row >= tenTwentyCount || !standard.referential[row].missing()))
            return standard.referential;
        if (!all[row].usable())
            all[row].terms.clear();
    }
    return all;
}

} // namespace

QString whyNoEpochs(const Recording& recording, const StandardSignals& standard, const EpochInput& input) {
    if (input.banana)
        return whyNoBananaEpochs(recording, standard);
    constexpr int needed = tenTwentyCount - mostInterpolatedElectrodes;
    const int present = presentCount(standard.referential);
    if (present >= needed)
        return {};
    if (present == 0 && presentCount(standard.bipolar) > 0)
        return Tr::tr(
            "the file holds only bipolar channels, and the model's microstates and connectivity need "
            "electrodes against a common reference");
    // Where the electrodes are there, the fault lies with their unit or their rate.
    if (present == 0 && presentCount(deriveMontage(recording, doubleBanana())) >= needed)
        return whyTooFewPairs(recording, standard, needed);
    return Tr::tr("the recording has %1 good electrodes of the 10-20 system, and the model needs %2")
        .arg(present)
        .arg(needed);
}

QStringList absentElectrodes(const StandardSignals& standard, const EpochInput& input) {
    if (input.banana)
        return electrodesOutsideBanana(standard);
    QStringList absent;
    for (int row = 0; row < tenTwentyCount; ++row) {
        if (standard.referential[row].missing())
            absent.append(tenTwentyElectrodes()[row]);
    }
    return absent;
}

std::vector<PreparedEpoch> prepareEpochs(const Chunk& chunk, const EpochInput& input,
                                         std::span<const TimeSpan> windows, EpochFeatures wanted) {
    if (input.published)
        return preparePublishedEpochs(chunk.recording(), chunk.standard(), chunk.segment(), input, windows,
                                      wanted);
    SignalBlock filtered = input.banana ? chunk.bipolar() : chunk.referential();
    filterZeroPhase(filtered, butterworthBandPass(2, input.lowHz, input.highHz, standardRateHz));
    std::vector<PreparedEpoch> epochs;
    epochs.reserve(windows.size());
    for (const TimeSpan& window : windows)
        epochs.push_back(
            (input.banana ? prepareBananaEpoch : prepareCleanEpoch)(chunk, filtered, window, wanted));
    return epochs;
}

std::vector<PreparedEpoch> preparePublishedEpochs(const Recording& recording, const StandardSignals& standard,
                                                  const Segment& segment, const EpochInput& input,
                                                  std::span<const TimeSpan> windows, EpochFeatures wanted) {
    std::vector<PreparedEpoch> epochs(windows.size());
    if (windows.empty())
        return epochs;
    const std::vector<float> taps = hammingBandPass(input.lowHz, input.highHz, input.rateHz());
    const TimeSpan span = TimeSpan::between(windows.front().onsetSeconds, windows.back().endSeconds())
                              .widened(std::ceil(double(taps.size()) / 2 / input.rateHz()) + 1);
    SignalBlock block =
        readDerivations(recording, publishedDerivations(recording, standard), segment, span, input.rateHz());
    filterFir(block, taps);
    std::vector<int> present;
    for (int row = 0; row < tenTwentyCount; ++row) {
        if (!standard.referential[row].missing())
            present.push_back(row);
    }
    interpolateOtherRows(block, present);

    for (std::size_t index = 0; index < windows.size(); ++index) {
        const SignalBlock part = windowOf(block, windows[index]);
        const auto samples = asMatrix(part);
        // The theses have no regard for artefact, but a constant has no features.
        if (!std::isfinite(samples.sum()) || peakToPeak(part.values) < 1e-3F)
            continue;
        std::vector<int> windowStarts;
        for (int second = 0; second + rhythmWindowSeconds <= part.durationSeconds(); ++second)
            windowStarts.push_back(second * int(input.rateHz()));
        epochs[index] =
            withEpochFeatures(samples, part, windowStarts, tenTwentyCount - int(present.size()), wanted);
    }
    return epochs;
}

} // namespace nasion
