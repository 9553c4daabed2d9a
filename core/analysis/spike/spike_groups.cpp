#include "core/analysis/spike/spike_groups.h"

#include "core/base/order_statistics.h"
#include "core/base/tr.h"

#include <map>

namespace nasion {
namespace {

constexpr int mostSpikeGroups = 12;

/// Sums of unit vectors: the field, and the wave from 60 ms before its peak to 190 ms after it.
struct Likeness {
    Eigen::Matrix<float, tenTwentyCount, 1> field = decltype(field)::Zero();
    Eigen::Matrix<float, 32, 1> shape = decltype(shape)::Zero();
    int count = 0;

    Likeness() = default;
    explicit Likeness(const Discharge& discharge) : count(1) {
        for (int index = 0; index < tenTwentyCount; ++index)
            field[index] = std::isfinite(discharge.field[index]) ? discharge.field[index] : 0;
        for (int index = 0; index < shape.size(); ++index)
            shape[index] = discharge.waveform[peakSample - 8 + index];
        shape.array() -= shape.mean();
        field.normalize();
        shape.normalize();
    }

    void add(const Likeness& other) {
        field += other.field;
        shape += other.shape;
        count += other.count;
    }

    /// The lesser of two cosines: both the field and the shape must agree.
    float to(const Likeness& other) const {
        return std::min(field.normalized().dot(other.field.normalized()),
                        shape.normalized().dot(other.shape.normalized()));
    }
};

/// Few discharges make a noisy mean, so less is asked of them.
float likenessNeeded(const Likeness& first, const Likeness& second) {
    return 0.82F - 0.2F / std::sqrt(float(std::min(first.count, second.count)));
}

std::vector<Likeness> mergeAlike(std::vector<Likeness> groups) {
    while (true) {
        float bestMargin = 0;
        std::pair<int, int> best{-1, -1};
        for (int first = 0; first < std::ssize(groups); ++first) {
            for (int second = first + 1; second < std::ssize(groups); ++second) {
                const float margin =
                    groups[first].to(groups[second]) - likenessNeeded(groups[first], groups[second]);
                if (margin > bestMargin) {
                    bestMargin = margin;
                    best = {first, second};
                }
            }
        }
        if (best.first < 0)
            break;
        groups[best.first].add(groups[best.second]);
        groups.erase(groups.begin() + best.second);
    }
    std::ranges::stable_sort(groups, std::greater(), &Likeness::count);
    groups.resize(std::min<std::size_t>(groups.size(), mostSpikeGroups));
    return groups;
}

/// -1 when it is like none.
int nearestGroup(const Likeness& discharge, std::span<const Likeness> groups) {
    int nearest = -1;
    float best = 0.5F;
    for (int index = 0; index < std::ssize(groups); ++index) {
        if (const float likeness = discharge.to(groups[index]); likeness > best) {
            best = likeness;
            nearest = index;
        }
    }
    return nearest;
}

QString placeOfGroup(const Likeness& group) {
    const QStringList& names = tenTwentyElectrodes();
    const float sign = group.shape[8] < 0 ? -1 : 1;
    int peak = 0;
    (sign * group.field).maxCoeff(&peak);
    const auto other = int(names.indexOf(homologousElectrode(names[peak])));
    if (other == peak || group.field[other] / group.field[peak] < 0.8F)
        return names[peak];
    return names[std::min(peak, other)] + "/" + names[std::max(peak, other)];
}

QStringList namesOfGroups(std::span<const Likeness> groups) {
    QStringList places;
    for (const Likeness& group : groups)
        places.append(placeOfGroup(group));
    QStringList names = places;
    for (int index = 0; index < places.size(); ++index) {
        if (places.count(places[index]) > 1)
            names[index] += QString(" ") + QChar('A' + int(places.first(index).count(places[index])));
    }
    return names;
}

void describeGroup(SpikeGroup& group, std::span<const Finding> findings) {
    const auto count = float(group.members.size());
    const std::size_t stride = (group.members.size() - 1) / SpikeGroup::mostOverlaid + 1;
    std::array<float, tenTwentyCount> field{};
    std::vector<float> heights, durations;
    for (const int member : group.members) {
        const Discharge discharge = dischargeOf(findings[member]).value_or(Discharge());
        if (heights.size() % stride == 0)
            group.overlaid.push_back(discharge.waveform);
        heights.push_back(std::abs(discharge.microvolts));
        durations.push_back(discharge.durationMilliseconds);
        for (std::size_t index = 0; index < group.average.size(); ++index)
            group.average[index] += discharge.waveform[index] / count;
        for (std::size_t index = 0; index < field.size(); ++index)
            field[index] += discharge.field[index] / count;
    }
    group.microvolts = middleValue(heights);
    group.durationMilliseconds = middleValue(durations);
    float largest = -1;
    for (int index = 0; index < tenTwentyCount; ++index) {
        if (!std::isfinite(field[index]))
            continue;
        group.fieldElectrodes.append(tenTwentyElectrodes()[index]);
        group.field.push_back(field[index]);
        if (std::abs(field[index]) > largest) {
            largest = std::abs(field[index]);
            group.electrode = tenTwentyElectrodes()[index];
        }
    }
}

} // namespace

void assignSpikeGroups(std::vector<Finding>& findings, double threshold) {
    // Seeds by electrode, polarity and duration keep the cost linear in the number of findings.
    std::map<std::tuple<int, bool, bool>, Likeness> seeds;
    std::vector<std::pair<Finding*, Likeness>> discharges;
    for (Finding& finding : findings) {
        const auto discharge = dischargeOf(finding);
        if (!discharge)
            continue;
        discharges.emplace_back(&finding, Likeness(*discharge));
        if (finding.confidence >= threshold)
            seeds[{discharge->electrode, discharge->microvolts < 0, discharge->durationMilliseconds <= 100}]
                .add(discharges.back().second);
    }
    std::vector<Likeness> groups;
    groups.reserve(seeds.size());
    for (const auto& seed : seeds)
        groups.push_back(seed.second);
    groups = mergeAlike(std::move(groups));

    // Once more from each discharge's own nearest group, which dissolves the seeds that noise made.
    std::vector<Likeness> settled(groups.size());
    for (const auto& [finding, likeness] : discharges) {
        if (const int nearest = nearestGroup(likeness, groups);
            nearest >= 0 && finding->confidence >= threshold)
            settled[nearest].add(likeness);
    }
    std::erase_if(settled, [](const Likeness& group) { return group.count == 0; });
    groups = mergeAlike(std::move(settled));

    const QStringList names = namesOfGroups(groups);
    for (const auto& [finding, likeness] : discharges)
        finding->details["group"] = names.value(nearestGroup(likeness, groups), Tr::tr("scattered"));
}

std::vector<SpikeGroup> summariseSpikeGroups(std::span<const Finding> findings, double analysedSeconds) {
    std::vector<SpikeGroup> groups;
    for (int index = 0; index < std::ssize(findings); ++index) {
        if (findings[index].type != spikeId || !findings[index].details.contains("waveform"))
            continue;
        const QString name = findings[index].details["group"].toString();
        auto group = std::ranges::find(groups, name, &SpikeGroup::name);
        if (group == groups.end()) {
            group = groups.emplace(group);
            group->name = name;
        }
        group->members.push_back(index);
    }
    for (SpikeGroup& group : groups) {
        describeGroup(group, findings);
        group.perMinute = 60 * double(group.members.size()) / std::max(1.0, analysedSeconds);
    }
    std::ranges::stable_sort(groups, std::greater(),
                             [](const SpikeGroup& group) { return group.members.size(); });
    return groups;
}

double spikeAnalysedSeconds(const AnalysisResult& result) {
    const Track* scores = result.track(spikeId);
    return scores ? double(std::ranges::count_if(scores->values, [](float value) { return value >= 0; })) : 0;
}

} // namespace nasion
