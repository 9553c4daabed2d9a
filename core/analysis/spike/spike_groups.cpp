#include "core/analysis/spike/spike_groups.h"

#include "core/base/order_statistics.h"
#include "core/base/tr.h"

#include <map>

namespace nasion {
namespace {

constexpr int mostSpikeGroups = 6;

using SpikeField = Eigen::Matrix<float, tenTwentyCount, 1>;

int homologousIndex(int electrode) {
    const QStringList& names = tenTwentyElectrodes();
    return int(names.indexOf(homologousElectrode(names[electrode])));
}

/// Turned so that its maximum is positive, since either phase of a discharge may be its largest.
SpikeField fieldOfDischarge(const Discharge& discharge) {
    SpikeField field;
    for (int index = 0; index < tenTwentyCount; ++index)
        field[index] = std::isfinite(discharge.field[index]) ? discharge.field[index] : 0;
    return (discharge.microvolts < 0 ? -1.0F : 1.0F) * field.normalized();
}

/// The electrode of a discharge's maximum, and whether the other side has it too.
using SpikePlace = std::pair<int, bool>;

SpikePlace placeOfDischarge(const Discharge& discharge) {
    const SpikeField field = fieldOfDischarge(discharge);
    return {discharge.electrode,
            field[homologousIndex(discharge.electrode)] >= 0.7F * field[discharge.electrode]};
}

/// Discharges that seem to have one source.
struct SpikeFocus {
    /// The sum of their fields, each of unit length.
    SpikeField field = SpikeField::Zero();
    /// How many peak at each place, weighted a little by confidence so that ties are broken.
    std::map<SpikePlace, double> votes;
    int count = 0;

    void add(const SpikeFocus& other) {
        field += field.dot(other.field) < 0 ? SpikeField(-other.field) : other.field;
        for (const auto& [place, weight] : other.votes)
            votes[place] += weight;
        count += other.count;
    }

    SpikePlace place() const {
        return std::ranges::max_element(votes, {}, &decltype(votes)::value_type::second)->first;
    }

    QString name() const {
        const QStringList& names = tenTwentyElectrodes();
        const auto [own, bilateral] = place();
        const int other = homologousIndex(own);
        return bilateral && other != own ? names[std::min(own, other)] + "/" + names[std::max(own, other)]
                                         : names[own];
    }
};

SpikeFocus focusOfDischarge(const Discharge& discharge, double confidence) {
    return {fieldOfDischarge(discharge), {{placeOfDischarge(discharge), 1 + 0.01 * confidence}}, 1};
}

/// How far the likeness of two fields exceeds what one source needs. The background moves a maximum by an
/// electrode, so neighbours need little. Left and right are never one, as that decides a diagnosis.
float likenessToSpare(const SpikeFocus& first, const SpikeFocus& second) {
    const QStringList& names = tenTwentyElectrodes();
    const auto [own, ownBilateral] = first.place();
    const auto [other, otherBilateral] = second.place();
    const float cosine = std::abs(first.field.normalized().dot(second.field.normalized()));
    if (first.name() == second.name())
        return 1 + cosine;
    if (!ownBilateral && !otherBilateral &&
        findElectrode(names[own])->side() != findElectrode(names[other])->side())
        return -1;
    // Distant maxima may still be the two poles of one source.
    if (own != other && !tenTwentyNeighbours(names[own]).contains(names[other]))
        return cosine - 0.8F;
    // Few discharges make a noisy mean, so less is asked of them.
    return cosine - 0.7F + 0.3F / std::sqrt(float(std::min(first.count, second.count)));
}

std::vector<SpikeFocus> mergeAlike(std::vector<SpikeFocus> foci) {
    while (true) {
        float most = 0;
        std::pair<int, int> best{-1, -1};
        for (int first = 0; first < std::ssize(foci); ++first) {
            for (int second = first + 1; second < std::ssize(foci); ++second) {
                if (const float spare = likenessToSpare(foci[first], foci[second]); spare > most) {
                    most = spare;
                    best = {first, second};
                }
            }
        }
        if (best.first < 0)
            return foci;
        foci[best.first].add(foci[best.second]);
        foci.erase(foci.begin() + best.second);
    }
}

std::vector<SpikeFocus> largestFoci(std::vector<SpikeFocus> foci) {
    std::ranges::stable_sort(foci, std::greater(), &SpikeFocus::count);
    // One stray is better named by its electrode, and several by one word.
    if (foci.size() > 2 && std::ranges::count(foci, 1, &SpikeFocus::count) > 1)
        std::erase_if(foci, [](const SpikeFocus& focus) { return focus.count == 1; });
    foci.resize(std::min<std::size_t>(foci.size(), mostSpikeGroups));
    return foci;
}

/// The focus that holds the discharge's place or else, for a faint one, the most like it. -1 when there is
/// none.
int focusOf(const SpikeFocus& discharge, bool faint, std::span<const SpikeFocus> foci) {
    const auto holds = [&](const SpikeFocus& focus) { return focus.votes.contains(discharge.place()); };
    if (const auto own = std::ranges::find_if(foci, holds); own != foci.end())
        return int(own - foci.begin());
    int nearest = -1;
    float most = 0;
    for (int index = 0; faint && index < std::ssize(foci); ++index) {
        if (const float spare = likenessToSpare(discharge, foci[index]); spare > most) {
            most = spare;
            nearest = index;
        }
    }
    return nearest;
}

void describeGroup(SpikeGroup& group, std::span<const Finding> findings) {
    const auto count = float(group.members.size());
    const std::size_t stride = (group.members.size() - 1) / SpikeGroup::mostOverlaid + 1;
    std::vector<Discharge> discharges;
    SpikeFocus focus;
    for (const int member : group.members) {
        discharges.push_back(dischargeOf(findings[member]).value_or(Discharge()));
        focus.add(focusOfDischarge(discharges.back(), findings[member].confidence));
    }
    // Waves of both signs would cancel, so the rarer ones are turned over.
    const auto isNegative = [](const Discharge& discharge) { return discharge.microvolts < 0; };
    const bool negative = 2 * std::ranges::count_if(discharges, isNegative) >= std::ssize(discharges);
    std::array<float, tenTwentyCount> field{};
    std::vector<float> heights, durations;
    for (Discharge& discharge : discharges) {
        const float sign = isNegative(discharge) == negative ? 1 : -1;
        for (std::size_t index = 0; index < group.average.size(); ++index) {
            discharge.waveform[index] *= sign;
            group.average[index] += discharge.waveform[index] / count;
        }
        // One that was taken at the other pole has its field the right way up already.
        const bool otherPole = fieldOfDischarge(discharge)[focus.place().first] < 0;
        for (std::size_t index = 0; index < field.size(); ++index)
            field[index] += (otherPole && sign < 0 ? 1 : sign) * discharge.field[index] / count;
        if (heights.size() % stride == 0)
            group.overlaid.push_back(discharge.waveform);
        heights.push_back(std::abs(discharge.microvolts));
        durations.push_back(discharge.durationMilliseconds);
    }
    group.microvolts = middleValue(heights);
    group.durationMilliseconds = middleValue(durations);
    group.electrode = tenTwentyElectrodes()[focus.place().first];
    for (int index = 0; index < tenTwentyCount; ++index) {
        if (std::isfinite(field[index])) {
            group.fieldElectrodes.append(tenTwentyElectrodes()[index]);
            group.field.push_back(field[index]);
        }
    }
}

} // namespace

void assignSpikeGroups(std::vector<Finding>& findings, double threshold) {
    // Starting from places keeps the cost linear in the number of findings, and a place in one group.
    std::map<SpikePlace, SpikeFocus> seeds;
    std::vector<std::pair<Finding*, SpikeFocus>> discharges;
    for (Finding& finding : findings) {
        const auto discharge = dischargeOf(finding);
        if (!discharge)
            continue;
        const SpikeFocus& own =
            discharges.emplace_back(&finding, focusOfDischarge(*discharge, finding.confidence)).second;
        if (finding.confidence >= threshold)
            seeds[own.place()].add(own);
    }
    std::vector<SpikeFocus> foci;
    foci.reserve(seeds.size());
    for (const auto& seed : seeds)
        foci.push_back(seed.second);
    foci = largestFoci(mergeAlike(std::move(foci)));

    QStringList names;
    for (const SpikeFocus& focus : foci)
        names.append(focus.name());
    for (const auto& [finding, own] : discharges)
        finding->details["group"] =
            names.value(focusOf(own, finding->confidence < threshold, foci), Tr::tr("scattered"));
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
