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
/// So that sleep reaches no more than about three minutes beyond its last spindle.
constexpr float mostEvidenceCarried = 2.75F;
constexpr float evidenceLostPerRestlessSecond = 0.1F;

/// For each second, the best total of any stretch that holds it.
std::vector<float> carriedEvidence(const Track& signs, const std::vector<bool>& restful, bool withSlowWaves) {
    const auto gainAt = [&](int second) {
        const std::span<const float> row = signs.row(second);
        return restful[second] ? row[SleepSign::Spindles] + (withSlowWaves ? row[SleepSign::SlowWaves] : 0) -
                                     row[SleepSign::Chance]
                               : -evidenceLostPerRestlessSecond;
    };
    std::vector<float> evidence(restful.size());
    float carried = 0;
    for (int second = 0; second < std::ssize(evidence); ++second) {
        evidence[second] = carried + gainAt(second);
        carried = std::clamp(evidence[second], 0.0F, mostEvidenceCarried);
    }
    carried = 0;
    for (auto second = int(evidence.size()) - 1; second >= 0; --second) {
        evidence[second] += carried;
        carried = std::clamp(carried + gainAt(second), 0.0F, mostEvidenceCarried);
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
/// same patient's sleep in the hours around, as an awakening or a seizure is.
void dropLouderThanSleep(const Track& signs, std::span<const float> evidence, std::vector<bool>& restful) {
    constexpr int blockSeconds = 600;
    constexpr int reachSeconds = 3 * 3600;
    // Theta grows as sleep deepens.
    constexpr std::array<std::pair<SleepSign::Column, float>, 4> mostDecibels{
        {{SleepSign::Theta, 10}, {SleepSign::Alpha, 5.5F}, {SleepSign::Beta, 5.5F}, {SleepSign::Fast, 5.5F}}};
    const int count = signs.rowCount();
    for (int first = 0; first < count; first += blockSeconds) {
        std::vector<int> asleep;
        for (int second = std::max(0, first - reachSeconds); second < std::min(count, first + reachSeconds);
             second += 5) {
            if (evidence[second] >= sleepEvidenceNeeded)
                asleep.push_back(second);
        }
        for (const auto& limit : mostDecibels) {
            const auto levelAt = [&](int second) { return signs.row(second)[limit.first]; };
            const float highest = medianOver(asleep, levelAt) + limit.second;
            for (int second = first; second < std::min(count, first + blockSeconds); ++second)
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
    dropLouderThanSleep(signs, sleepEvidence(signs, restful), restful);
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
