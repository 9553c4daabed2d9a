#include "core/analysis/abnormal/epoch_context.h"

#include "core/analysis/context/recording_context.h"
#include "core/analysis/run_analyses.h"
#include "core/base/tr.h"

#include <map>

namespace nasion {
namespace {

constexpr auto epochFaultTrackName = "epoch_faults";
/// Drowsiness, and light sleep between spindles, slow the EEG too and have no evidence of their own.
constexpr int drowsyEpochsBesideSleep = 18;

/// A fault that explains the others wins over a somewhat commoner one. NaN when there is none.
float leadingEpochFault(const Chunk& chunk, const EpochPlace& place) {
    const QualityMap& quality = chunk.quality();
    const std::span<const Fault> kinds = allFaults();
    std::vector<int> counts(kinds.size());
    for (int second = place.firstSecond; second < place.firstSecond + place.secondCount; ++second) {
        for (int row = 0; row < std::ssize(quality.channels()); ++row) {
            const Faults found = quality.at(row, second) & faults::leftOut;
            for (std::size_t kind = 0; found && kind < kinds.size(); ++kind)
                counts[kind] += int(found.testFlag(kinds[kind]));
        }
    }
    const int most = std::ranges::max(counts);
    const auto leader = std::ranges::find_if(counts, [&](int count) { return 3 * count >= 2 * most; });
    return most == 0 ? NAN : float(leader - counts.begin());
}

Vigilance epochVigilance(const AnalysisResult& result, int row) {
    int asleep = 0;
    int awake = 0;
    for (int second = row * epochSeconds; second < (row + 1) * epochSeconds; ++second) {
        const Vigilance state = vigilanceAt(result, second + 0.5);
        asleep += int(state == Vigilance::Asleep);
        awake += int(state == Vigilance::Awake);
    }
    if (asleep >= 3)
        return Vigilance::Asleep;
    return 2 * awake > epochSeconds ? Vigilance::Awake : Vigilance::Undetermined;
}

class SleepingEpochsAnalysis : public Analysis {
public:
    AnalysisInfo info() const override { return {"sleeping_epochs", {}, "1"}; }
    QString obstacle(const Recording&, const StandardSignals&) const override { return {}; }
    bool readsContext() const override { return true; }
    ChunkOutput run(const Chunk&) const override { return {}; }
    void conclude(const Recording& recording, AnalysisResult& result, const Progress&) const override {
        const std::vector<bool> sleeping = sleepingEpochs(recording, result);
        result.tracks = {{.name = "sleeping", .values = {sleeping.begin(), sleeping.end()}}};
    }
};

} // namespace

bool hasCleanWindow(const Chunk& chunk, int pair, int second) {
    const Derivation& derivation = chunk.standard().bipolar[pair];
    return !derivation.missing() && !(chunk.quality().of(derivation, {second - 0.5, 2}) & faults::leftOut);
}

bool isNoRestingEeg(const Chunk& chunk, const TimeSpan& window) {
    for (auto second = int(window.onsetSeconds); second < window.endSeconds(); ++second) {
        if (chunk.quality().everywhere(second) & faults::foreign)
            return true;
    }
    return false;
}

Track epochFaultTrack(const Chunk& chunk) {
    Track track{.name = epochFaultTrackName,
                .stepSeconds = epochSeconds,
                .firstRow = chunk.firstSecond() / epochSeconds};
    for (const EpochPlace& place : epochPlaces(chunk))
        track.values.push_back(leadingEpochFault(chunk, place));
    return track;
}

QString describeEpochFaults(const AnalysisResult& result, std::span<const int> rows) {
    std::map<int, int> counts;
    if (const Track* track = result.track(epochFaultTrackName)) {
        for (const int row : rows) {
            if (const float kind = track->valueAt((row + 0.5) * epochSeconds); !std::isnan(kind))
                ++counts[int(kind)];
        }
    }
    std::vector<std::pair<int, int>> ordered(counts.begin(), counts.end());
    std::ranges::stable_sort(ordered, std::greater(), &std::pair<int, int>::second);
    QStringList names;
    for (const auto& [kind, count] : ordered)
        names.append(faultName(allFaults()[kind]));
    return names.isEmpty() ? Tr::tr("too few channels with signal") : names.join(", ");
}

std::vector<bool> sleepingEpochs(const Recording& recording, const AnalysisResult& result) {
    const int count = epochCount(recording);
    std::vector<Vigilance> states(count);
    for (int row = 0; row < count; ++row)
        states[row] = epochVigilance(result, row);

    std::vector<bool> sleeping(count);
    for (const bool forwards : {true, false}) {
        int reach = 0;
        for (int step = 0; step < count; ++step) {
            const int row = forwards ? step : count - 1 - step;
            if (states[row] != Vigilance::Undetermined)
                reach = states[row] == Vigilance::Asleep ? drowsyEpochsBesideSleep + 1 : 0;
            sleeping[row] = sleeping[row] || reach > 0;
            --reach;
        }
    }
    for (const StatedCondition& stated : recording.conditions) {
        if (stated.condition != Condition::Drowsy)
            continue;
        const TimeSpan span = stated.span.intersection(recording.span());
        for (auto row = int(std::lround(span.onsetSeconds / epochSeconds));
             row < count && (row + 0.5) * epochSeconds <= span.endSeconds(); ++row)
            sleeping[row] = true;
    }
    return sleeping;
}

std::vector<bool> findSleepingEpochs(const Recording& recording, const Progress& progress) {
    const AnalysisResult result =
        runAnalyses(recording, {std::make_shared<SleepingEpochsAnalysis>()}, progress).front();
    if (result.tracks.empty())
        return std::vector<bool>(epochCount(recording));
    return {result.tracks.front().values.begin(), result.tracks.front().values.end()};
}

} // namespace nasion
