#include "core/analysis/sleep/sleep_analysis.h"

#include "core/analysis/context/recording_context.h"
#include "core/analysis/sleep/sleep_signs.h"
#include "core/analysis/sleep/sleep_states.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"

#include <QJsonArray>

namespace nasion {
namespace {

int secondsInState(const Track& asleep, SleepState state) {
    return int(std::ranges::count(asleep.values, state, sleepStateOfScore));
}

/// "Asleep 8 min 10 s, awake 1 min 5 s, undetermined 45 s", the longest first.
QString sleepHeadline(const Track& asleep) {
    std::vector<std::pair<int, SleepState>> times;
    for (const SleepState state :
         {SleepState::Asleep, SleepState::Drowsy, SleepState::Awake, SleepState::Undetermined}) {
        if (const int seconds = secondsInState(asleep, state); seconds > 0)
            times.emplace_back(seconds, state);
    }
    std::ranges::sort(times, std::greater());
    QStringList parts;
    for (const auto& [seconds, state] : times)
        parts.append(sleepStateName(state) + " " + formatDuration(seconds));
    const QString headline = parts.join(", ");
    return headline.left(1).toUpper() + headline.mid(1);
}

QJsonArray sleepPeriods(const Track& asleep) {
    const auto isAsleep = [](float score) { return score >= asleepFromScore; };
    QJsonArray periods;
    const auto end = asleep.values.end();
    for (auto from = std::find_if(asleep.values.begin(), end, isAsleep); from != end;) {
        const auto to = std::find_if_not(from, end, isAsleep);
        periods.append(
            QJsonObject{{"onset_s", int(from - asleep.values.begin())}, {"duration_s", int(to - from)}});
        from = std::find_if(to, end, isAsleep);
    }
    return periods;
}

class SleepAnalysis : public Analysis {
public:
    AnalysisInfo info() const override { return {sleepId, Tr::tr("Awake or asleep"), "2"}; }

    QString obstacle(const Recording&, const StandardSignals& standard) const override {
        if (!standard.anyEeg.empty())
            return {};
        return Tr::tr("it needs a good EEG channel of known unit, sampled at %1 to %2 Hz")
            .arg(lowestAnalysedRateHz)
            .arg(highestAnalysedRateHz);
    }

    ChunkOutput run(const Chunk& chunk) const override { return measureSleepSigns(chunk); }

    void conclude(const Recording& recording, AnalysisResult& result, const Progress&) const override {
        const Track* signs = result.track(sleepSignsTrack);
        if (!signs)
            return;
        Track asleep = judgeSleep(*signs);
        const int statedSeconds = applyStatedStates(asleep, recording);
        if (result.state != AnalysisState::Running &&
            secondsInState(asleep, SleepState::NotAnalysed) == asleep.rowCount()) {
            result.state = AnalysisState::NotAnalysed;
            result.whyNot = Tr::tr("the channels hold no EEG");
            return;
        }
        std::erase_if(result.findings, [&](const Finding& spindle) {
            return !(asleep.valueAt(spindle.span.centreSeconds()) >= asleepFromScore);
        });
        result.headline = sleepHeadline(asleep);
        result.summary = {{"asleep_s", secondsInState(asleep, SleepState::Asleep)},
                          {"drowsy_s", secondsInState(asleep, SleepState::Drowsy)},
                          {"awake_s", secondsInState(asleep, SleepState::Awake)},
                          {"undetermined_s", secondsInState(asleep, SleepState::Undetermined)},
                          {"stated_s", statedSeconds},
                          {"spindles", int(result.findings.size())},
                          {"periods", sleepPeriods(asleep)}};
        if (statedSeconds > 0)
            result.notes.append(Tr::tr("For %1, the state is taken from annotations and marks.")
                                    .arg(formatDuration(statedSeconds)));
        result.tracks.clear();
        result.tracks.push_back(std::move(asleep));
    }
};

} // namespace

std::shared_ptr<const Analysis> makeSleepAnalysis() {
    return std::make_shared<SleepAnalysis>();
}

std::shared_ptr<const RecordingContext> contextOfSleep(const AnalysisResult& sleep) {
    auto context = std::make_shared<RecordingContext>();
    if (const Track* asleep = sleep.track(asleepTrack))
        context->asleep = *asleep;
    // Drowsiness slows the EEG and brings vertex waves, so it must not be judged as waking either.
    for (float& score : context->asleep.values) {
        if (sleepStateOfScore(score) == SleepState::Drowsy)
            score = asleepFromScore;
    }
    return context;
}

} // namespace nasion
