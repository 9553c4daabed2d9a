#include "core/analysis/sleep/sleep_states.h"

#include "core/analysis/context/recording_context.h"
#include "core/analysis/sleep/sleep_signs.h"
#include "core/base/order_statistics.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

constexpr float awakeScore = 0.05F;
constexpr float undeterminedScore = 0.25F;
constexpr float drowsyScore = 0.45F;

constexpr float sleepEvidenceNeeded = 1.5F;
/// So that sleep goes on for at most three minutes after its last spindle, and begins at most one before its
/// first.
constexpr float mostEvidenceCarriedOn = 2.75F;
constexpr float mostEvidenceCarriedBack = 1.9F;
constexpr float evidenceLostPerRestlessSecond = 0.06F;

/// For each second, the best total of any stretch that holds it.
std::vector<float> carriedEvidence(const Track& signs, const std::vector<bool>& restful, bool withSlowWaves) {
    const auto gainAt = [&](int second) {
        const std::span<const float> row = signs.row(second);
        return restful[second] ? row[SleepSign::Spindles] + (withSlowWaves ? row[SleepSign::SlowWaves] : 0) -
                                     row[SleepSign::Doubt]
                               : -evidenceLostPerRestlessSecond;
    };
    std::vector<float> evidence(restful.size());
    float carried = 0;
    for (int second = 0; second < std::ssize(evidence); ++second) {
        evidence[second] = carried + gainAt(second);
        carried = std::clamp(evidence[second], 0.0F, mostEvidenceCarriedOn);
    }
    carried = 0;
    for (auto second = int(evidence.size()) - 1; second >= 0; --second) {
        evidence[second] += carried;
        carried = std::clamp(carried + gainAt(second), 0.0F, mostEvidenceCarriedBack);
    }
    return evidence;
}

/// Blinks and sick brains also make lone slow waves, so those can at most double what the spindles say.
std::vector<float> sleepEvidence(const Track& signs, const std::vector<bool>& restful) {
    std::vector<float> evidence = carriedEvidence(signs, restful, true);
    const std::vector<float> ofSpindles = carriedEvidence(signs, restful, false);
    for (std::size_t second = 0; second < evidence.size(); ++second)
        evidence[second] = restful[second] ? std::min(evidence[second], 2 * ofSpindles[second]) : 0;
    return evidence;
}

/// People differ more than states do. So a second is not restful either when it is much louder than the
/// same patient's sleep in the hours around, as an awakening or a seizure is, or has much more alpha.
void dropUnlikeOwnSleep(const Track& signs, std::span<const float> evidence, std::vector<bool>& restful) {
    constexpr int blockSeconds = 600;
    constexpr int reachSeconds = 3 * 3600;
    // Theta grows as sleep deepens.
    constexpr std::array<std::pair<SleepSign::Column, float>, 4> mostDecibels{{{SleepSign::Theta, 10},
                                                                               {SleepSign::AlphaOverTheta, 4},
                                                                               {SleepSign::Beta, 5.5F},
                                                                               {SleepSign::Fast, 5.5F}}};
    std::vector<int> withSpindle;
    for (int second = 0; second < signs.rowCount(); ++second) {
        if (evidence[second] >= sleepEvidenceNeeded && signs.row(second)[SleepSign::Spindles] > 0)
            withSpindle.push_back(second);
    }
    for (int first = 0; first < signs.rowCount(); first += blockSeconds) {
        const std::span<const int> around(std::ranges::lower_bound(withSpindle, first - reachSeconds),
                                          std::ranges::lower_bound(withSpindle, first + reachSeconds));
        for (const auto& limit : mostDecibels) {
            const auto levelAt = [&](int second) { return signs.row(second)[limit.first]; };
            const float highest = medianOver(around, levelAt) + limit.second;
            for (int second = first; second < std::min(signs.rowCount(), first + blockSeconds); ++second)
                restful[second] = restful[second] && !(levelAt(second) > highest);
        }
    }
}

/// Signs of waking hold for the pauses between them, such as those between blinks.
bool wakingNear(const Track& signs, int second) {
    constexpr int reachSeconds = 8;
    for (int other = std::max(0, second - reachSeconds);
         other <= std::min(signs.rowCount() - 1, second + reachSeconds); ++other) {
        if (signs.row(other)[SleepSign::Waking] > 0)
            return true;
    }
    return false;
}

/// Gives each run of under `shortestSeconds` that is asleep, or is not, the score of the second before it.
/// A run at an end of the recording, or beside unknown seconds, may go on beyond them, and stays.
void absorbBriefRuns(std::vector<float>& scores, bool asleep, int shortestSeconds) {
    const auto isOfRun = [asleep](float score) {
        return asleep ? score >= asleepFromScore : score < asleepFromScore;
    };
    for (auto from = std::ranges::find_if(scores, isOfRun); from != scores.end();) {
        const auto to = std::find_if_not(from, scores.end(), isOfRun);
        if (to - from < shortestSeconds && from != scores.begin() && to != scores.end() &&
            !std::isnan(from[-1]) && !std::isnan(*to))
            std::fill(from, to, from[-1]);
        from = std::find_if(to, scores.end(), isOfRun);
    }
}

std::optional<float> scoreOfCondition(Condition condition) {
    switch (condition) {
    case Condition::Awake:
        return 0.0F;
    case Condition::Drowsy:
        return drowsyScore;
    case Condition::Asleep:
        return 1.0F;
    default:
        return std::nullopt;
    }
}

} // namespace

SleepState sleepStateOfScore(float score) {
    if (std::isnan(score))
        return SleepState::NotAnalysed;
    const Vigilance vigilance = vigilanceOfScore(score);
    return vigilance == Vigilance::Asleep  ? SleepState::Asleep
           : vigilance == Vigilance::Awake ? SleepState::Awake
           : score >= drowsyScore          ? SleepState::Drowsy
                                           : SleepState::Undetermined;
}

QString sleepStateName(SleepState state) {
    switch (state) {
    case SleepState::Awake:
        return Tr::tr("awake");
    case SleepState::Undetermined:
        return Tr::tr("undetermined");
    case SleepState::Drowsy:
        return Tr::tr("drowsy");
    case SleepState::Asleep:
        return Tr::tr("asleep");
    default:
        return Tr::tr("not analysed");
    }
}

Track judgeSleep(const Track& signs) {
    std::vector<bool> restful(signs.rowCount());
    for (int second = 0; second < signs.rowCount(); ++second)
        restful[second] = signs.row(second)[SleepSign::Restful] > 0;
    dropUnlikeOwnSleep(signs, sleepEvidence(signs, restful), restful);
    const std::vector<float> evidence = sleepEvidence(signs, restful);

    Track asleep{asleepTrack, 1, 1, true};
    asleep.values.assign(evidence.size(), NAN);
    for (int second = 0; second < signs.rowCount(); ++second) {
        if (std::isnan(signs.row(second)[SleepSign::Restful]))
            continue;
        const float share = evidence[second] / sleepEvidenceNeeded;
        asleep.values[second] = share >= 1 ? std::min(0.95F, 0.4F + 0.2F * share)
                                : share < 0.5F && wakingNear(signs, second) ? awakeScore
                                                                            : undeterminedScore;
    }
    // A state does not change for less than a page.
    absorbBriefRuns(asleep.values, true, 10);
    absorbBriefRuns(asleep.values, false, 10);
    return asleep;
}

int applyStatedStates(Track& asleep, const Recording& recording) {
    std::vector<bool> isKnown(asleep.values.size());
    for (const bool byReviewer : {false, true}) {
        for (const StatedCondition& stated : recording.conditions) {
            const std::optional<float> score = scoreOfCondition(stated.condition);
            if (!score || stated.byReviewer != byReviewer)
                continue;
            for (const Segment& segment : recording.segmentsIn(stated.span)) {
                const TimeSpan span = stated.span.intersection(segment.span);
                for (auto second = int(std::ceil(span.onsetSeconds - 0.5));
                     second < asleep.rowCount() && span.contains(second + 0.5); ++second) {
                    asleep.values[second] = *score;
                    isKnown[second] = true;
                }
            }
        }
    }
    return int(std::count(isKnown.begin(), isKnown.end(), true));
}

} // namespace nasion
