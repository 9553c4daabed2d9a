#include "core/analysis/abnormal/epoch_input.h"

#include "core/analysis/abnormal/rhythm_features.h"
#include "core/base/order_statistics.h"
#include "core/base/tr.h"
#include "core/recording/artefact.h"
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

/// Against the average, a dead electrode looks alive, so its own channel is asked.
bool isDeadElectrode(const Chunk& chunk, int row, const TimeSpan& window) {
    const auto own = std::ranges::max(chunk.standard().referential[row].terms, {}, &Derivation::Term::weight);
    if (own.weight < 0.5)
        return false;
    const SignalBlock& recorded = chunk.recorded();
    const std::vector<int>& channels = chunk.standard().channels;
    const auto samples = recorded.channel(int(std::ranges::find(channels, own.channel) - channels.begin()))
                             .subspan(recorded.sampleAt(window.onsetSeconds),
                                      std::size_t(window.durationSeconds * recorded.rateHz));
    return peakToPeak(samples) < ArtefactLimits().flat;
}

struct CleanParts {
    std::vector<int> rows;
    /// Whether each second is free of artefact in all those rows.
    std::vector<bool> seconds;
};

CleanParts cleanPartsOf(const Chunk& chunk, const TimeSpan& window) {
    // Ordinary muscle and blinks stay in: the model has seen them, and many recordings have little else.
    constexpr ArtefactLimits limits{.muscle = 40};
    const SignalBlock& block = chunk.referential();
    const int count = int(window.durationSeconds);
    CleanParts clean{{}, std::vector<bool>(count, true)};
    for (int row = 0; row < tenTwentyCount; ++row) {
        if (chunk.standard().referential[row].missing() || isDeadElectrode(chunk, row, window))
            continue;
        std::vector<int> spoiled;
        for (int second = 0; second < count; ++second) {
            const auto samples =
                block.channel(row).subspan(block.sampleAt(window.onsetSeconds + second), standardRateHz);
            if (findArtefact(samples, standardRateHz, limits) != Artefact::None)
                spoiled.push_back(second);
        }
        if (5 * std::ssize(spoiled) > 2 * count)
            continue;
        clean.rows.push_back(row);
        for (const int second : spoiled)
            clean.seconds[second] = false;
    }
    return clean;
}

PreparedEpoch prepareCleanEpoch(const Chunk& chunk, const SignalBlock& filtered, const TimeSpan& window) {
    const CleanParts clean = cleanPartsOf(chunk, window);
    std::vector<int> windowStarts;
    for (int second = 0; second + 1 < std::ssize(clean.seconds); ++second) {
        if (clean.seconds[second] && clean.seconds[second + 1])
            windowStarts.push_back(second * standardRateHz);
    }
    const int interpolated = tenTwentyCount - int(clean.rows.size());
    if (interpolated > mostInterpolatedElectrodes || windowStarts.size() < 3)
        return {};
    SignalBlock wide = windowOf(chunk.referential(), window);
    SignalBlock narrow = windowOf(filtered, window);
    interpolateOtherRows(wide, clean.rows);
    interpolateOtherRows(narrow, clean.rows);

    Matrix joined(tenTwentyCount, std::ranges::count(clean.seconds, true) * standardRateHz);
    for (int second = 0, kept = 0; second < std::ssize(clean.seconds); ++second) {
        if (clean.seconds[second])
            joined.middleCols(kept++ * standardRateHz, standardRateHz) =
                asMatrix(narrow).middleCols(second * standardRateHz, standardRateHz);
    }
    return {std::move(joined), rhythmFeatures(wide, windowStarts), interpolated};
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

QString whyNoEpochs(const Recording& recording, const StandardSignals& standard) {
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

QStringList absentElectrodes(const StandardSignals& standard) {
    QStringList absent;
    for (int row = 0; row < tenTwentyCount; ++row) {
        if (standard.referential[row].missing())
            absent.append(tenTwentyElectrodes()[row]);
    }
    return absent;
}

std::vector<PreparedEpoch> prepareEpochs(const Chunk& chunk, const EpochInput& input,
                                         std::span<const TimeSpan> windows) {
    if (input.published)
        return preparePublishedEpochs(chunk.recording(), chunk.standard(), chunk.segment(), input, windows);
    SignalBlock filtered = chunk.referential();
    filterZeroPhase(filtered, butterworthBandPass(2, input.lowHz, input.highHz, standardRateHz));
    std::vector<PreparedEpoch> epochs;
    epochs.reserve(windows.size());
    for (const TimeSpan& window : windows)
        epochs.push_back(prepareCleanEpoch(chunk, filtered, window));
    return epochs;
}

std::vector<PreparedEpoch> preparePublishedEpochs(const Recording& recording, const StandardSignals& standard,
                                                  const Segment& segment, const EpochInput& input,
                                                  std::span<const TimeSpan> windows) {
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
        if (!std::isfinite(samples.sum()) || peakToPeak(part.values) < ArtefactLimits().flat)
            continue;
        std::vector<int> windowStarts;
        for (int second = 0; second + rhythmWindowSeconds <= part.durationSeconds(); ++second)
            windowStarts.push_back(second * int(input.rateHz()));
        epochs[index] = {samples, rhythmFeatures(part, windowStarts), tenTwentyCount - int(present.size())};
    }
    return epochs;
}

} // namespace nasion
