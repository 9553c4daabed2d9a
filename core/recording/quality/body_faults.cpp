// Muscle, loose electrodes and movement.

#include "core/base/matrix.h"
#include "core/base/order_statistics.h"
#include "core/recording/quality/judge_signal.h"
#include "core/recording/quality/judged_signals.h"

namespace nasion::quality {
namespace {

constexpr float muscleRmsMicrovolts = 5;
constexpr float heavyMuscleRmsMicrovolts = 15;
constexpr float largestEegMicrovolts = 500;
/// Within one sample of 8 ms.
constexpr float jumpMicrovolts = 150;
constexpr float smallestPopMicrovolts = 100;

Faults muscleIn(const SecondLevels& levels) {
    // Sharp brain waves and beta reach this band too, but fall off towards it.
    if (levels.fastRms < muscleRmsMicrovolts || levels.fastRms < 0.6F * levels.middleRms)
        return {};
    return levels.fastRms < heavyMuscleRmsMicrovolts ? Fault::Muscle : Fault::Muscle | Fault::HeavyMuscle;
}

bool hasJump(std::span<const float> values) {
    const Eigen::Map<const Eigen::ArrayXf> samples(values.data(), std::ssize(values));
    const Eigen::Index steps = samples.size() - 1;
    return (samples.tail(steps) - samples.head(steps)).abs().maxCoeff() > jumpMicrovolts;
}

/// The rows that show one electrode, and those that show only its neighbours.
struct ElectrodeSite {
    std::vector<int> own;
    std::vector<int> around;
};

std::vector<ElectrodeSite> electrodeSites(const JudgedSignals& judged) {
    // The cosine of 60°: neighbours of the 10-20 system are 30 to 55° apart.
    constexpr double leastNearness = 0.5;
    std::vector<const Electrode*> electrodes;
    for (int row = 0; row < judged.rowCount(); ++row) {
        for (const Electrode* electrode : judged.electrodesOf(row)) {
            if (std::ranges::count(electrodes, electrode) == 0)
                electrodes.push_back(electrode);
        }
    }
    std::vector<ElectrodeSite> sites;
    for (const Electrode* centre : electrodes) {
        const auto isNear = [&](const Electrode* other) {
            return centre->x * other->x + centre->y * other->y + centre->z * other->z > leastNearness;
        };
        ElectrodeSite site;
        for (int row = 0; row < judged.rowCount(); ++row) {
            if (std::ranges::count(judged.electrodesOf(row), centre) > 0)
                site.own.push_back(row);
            else if (std::ranges::any_of(judged.electrodesOf(row), isNear))
                site.around.push_back(row);
        }
        if (site.around.size() >= 2)
            sites.push_back(std::move(site));
    }
    return sites;
}

/// A source in the brain has a field, so a large wave that no neighbour shares is the electrode's own.
void judgeLoneElectrodes(const JudgedSignals& judged, QualityMap& map) {
    constexpr float leastContrast = 3.5F;
    for (const ElectrodeSite& site : electrodeSites(judged)) {
        for (int second = judged.firstSecond(); second < judged.endSecond(); ++second) {
            const auto heightOf = [&](int row) { return judged.levels(row, second).height(); };
            const float height = heightOf(std::ranges::min(site.own, {}, heightOf));
            if (height < smallestPopMicrovolts ||
                height < leastContrast * heightOf(std::ranges::max(site.around, {}, heightOf)))
                continue;
            for (const int row : site.own) {
                // One muscle can lie under one electrode.
                if (judged.levels(row, second).fastRms < height / 12)
                    map.add(row, second, Fault::Pop);
            }
        }
    }
}

/// Large waves that come suddenly over much of the head, with the muscle that made them.
bool headMovesAt(const JudgedSignals& judged, int second, const QualityMap& map) {
    constexpr float smallestMovementMicrovolts = 150;
    int leaping = 0;
    int tense = 0;
    std::array<float, 2 * judgedReachSeconds + 1> around{};
    for (int row = 0; row < judged.rowCount(); ++row) {
        const SecondLevels& levels = judged.levels(row, second);
        tense += map.at(row, second).testFlag(Fault::Muscle);
        if (levels.height() < smallestMovementMicrovolts)
            continue;
        for (int index = 0; index < std::ssize(around); ++index)
            around[index] = judged.levels(row, second + index - judgedReachSeconds).height();
        leaping += levels.height() > 3 * middleValue(around);
    }
    return 2 * leaping > judged.rowCount() && 4 * tense >= judged.rowCount();
}

} // namespace

void judgeBody(const JudgedSignals& judged, QualityMap& map) {
    judgeLoneElectrodes(judged, map);
    for (int second = judged.firstSecond(); second < judged.endSecond(); ++second) {
        for (int row = 0; row < judged.rowCount(); ++row) {
            const SecondLevels& levels = judged.levels(row, second);
            if (!map.at(row, second).testFlag(Fault::Pop) && levels.height() > largestEegMicrovolts)
                map.add(row, second, Fault::Movement);
            const Faults muscle = muscleIn(levels);
            map.add(row, second, muscle);
            if (!muscle.testFlag(Fault::HeavyMuscle) && levels.height() > jumpMicrovolts &&
                hasJump(samplesOfSecond(judged.local(), row, second)))
                map.add(row, second, Fault::Pop);
        }
        if (headMovesAt(judged, second, map))
            addToAllRows(map, second, Fault::Movement);
    }
}

} // namespace nasion::quality
