#include "core/recording/stored_reference.h"

#include "core/base/order_statistics.h"
#include "core/recording/electrodes.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nasion {
namespace {

/// Around a reference the field fades to zero. Around a dead electrode it is as strong as anywhere.
class ReferenceField {
public:
    struct Site {
        const Electrode* electrode;
        int row;
    };

    ReferenceField(const EegProbe& probe, std::vector<Site> live) : m_probe(probe), m_live(std::move(live)) {}

    /// Small when a signal of zero fits at this place.
    double misfitOfZeroAt(const Electrode& place) const {
        const std::vector<Site> sites = byDistanceFrom(place);
        const auto nearest = std::span(sites).first(neighbourCount);
        const auto amplitude = [this](const Site& site) { return rms({{site.row, 1}}); };
        const auto strayOfSite = [this](const Site& site) { return stray(*site.electrode, site.row); };
        const double strayRatio = stray(place, -1) / medianOf(nearest, strayOfSite);
        const double nearToFar =
            medianOf(nearest, amplitude) / medianOf(std::span(sites).subspan(sites.size() / 2), amplitude);
        std::vector<float> amplitudes(sites.size());
        std::ranges::transform(sites, amplitudes.begin(), amplitude);
        return strayRatio * nearToFar * std::exp(-riseAlong(amplitudes));
    }

    /// Against their own average the channels add up to nothing, and no electrode is their reference.
    bool isAgainstAverage() const {
        Weights mean;
        for (const Site& site : m_live)
            mean.emplace_back(site.row, 1.0F / float(m_live.size()));
        return rms(mean) < 0.3F * medianOf(
                                      m_live,
                                      [this](const Site& site) {
                                          return rms({{site.row, 1}});
                                      });
    }

private:
    using Weights = std::vector<std::pair<int, float>>;
    static constexpr std::size_t neighbourCount = 4;

    static double distance(const Electrode& one, const Electrode& other) {
        return std::hypot(one.x - other.x, one.y - other.y, one.z - other.z);
    }

    template <typename Measure>
    static float medianOf(std::span<const Site> sites, const Measure& measure) {
        std::vector<float> values(sites.size());
        std::ranges::transform(sites, values.begin(), measure);
        return std::midpoint(middleValue(values), valueOfRank(values, int(values.size() - 1) / 2));
    }

    /// Spearman's correlation of the values with their places.
    static double riseAlong(std::span<const float> values) {
        const auto count = double(values.size());
        double squares = 0;
        for (std::size_t place = 0; place < values.size(); ++place) {
            const auto rank =
                std::ranges::count_if(values, [&](float other) { return other < values[place]; });
            squares += std::pow(double(rank) - double(place), 2);
        }
        return 1 - 6 * squares / (count * (count * count - 1));
    }

    std::vector<Site> byDistanceFrom(const Electrode& place) const {
        std::vector<Site> sites = m_live;
        std::erase_if(sites, [&](const Site& site) { return site.electrode == &place; });
        std::ranges::stable_sort(sites, {},
                                 [&](const Site& site) { return distance(place, *site.electrode); });
        return sites;
    }

    /// How far a row, or with -1 a signal of zero, lies from what its neighbours give for its place.
    float stray(const Electrode& place, int row) const {
        const std::vector<Site> sites = byDistanceFrom(place);
        Weights weights;
        float sum = 0;
        for (const Site& site : std::span(sites).first(neighbourCount))
            sum +=
                weights.emplace_back(site.row, float(std::pow(distance(place, *site.electrode), -2))).second;
        if (row >= 0)
            weights.emplace_back(row, -sum);
        return rms(weights) / sum;
    }

    /// Of a weighted sum of rows, at the middle one of the probe's places.
    float rms(const Weights& weights) const {
        std::vector<float> values;
        for (const SignalBlock& block : m_probe.banded) {
            std::vector<float> sum(block.sampleCount);
            for (const auto& [row, weight] : weights)
                std::ranges::transform(
                    sum, block.channel(row), sum.begin(),
                    [by = weight](float total, float value) { return total + by * value; });
            values.push_back(
                std::sqrt(std::inner_product(sum.begin(), sum.end(), sum.begin(), 0.0F) / float(sum.size())));
        }
        return middleValue(values);
    }

    const EegProbe& m_probe;
    std::vector<Site> m_live;
};

bool holdsOnlyZeros(const EegProbe& probe, int row, const Channel& channel) {
    // A digital zero is half a step from zero when the range is not symmetric.
    const double slack = std::max(1.0, 2 * channel.physicalStep * channel.unitFactor);
    return std::ranges::all_of(probe.recorded, [&](const SignalBlock& block) {
        return peakToPeak(block.channel(row)) == 0 && std::abs(block.channel(row)[0]) <= slack;
    });
}

/// "REF" is read as no name. These say that no one electrode is the reference.
bool namesAnotherReference(const Channel& channel) {
    return findElectrode(channel.reference) || channel.reference.contains('+') ||
           QStringList{"AVG", "LE", "CAR"}.contains(channel.reference);
}

} // namespace

void findStoredReference(Recording& recording, const EegProbe& probe) {
    std::vector<ReferenceField::Site> live, zeros;
    for (int row = 0; row < std::ssize(probe.channels); ++row) {
        Channel& channel = recording.channels[probe.channels[row]];
        const Electrode* electrode = findElectrode(channel.electrode);
        if (!electrode)
            continue;
        if (!holdsOnlyZeros(probe, row, channel)) {
            if (electrode->onScalp && !namesAnotherReference(channel) &&
                std::ranges::count(live, electrode, &ReferenceField::Site::electrode) == 0)
                live.push_back({electrode, row});
        } else if (2 * std::ranges::count(recording.channels, channel.electrode, &Channel::reference) >
                   std::ssize(probe.channels)) {
            channel.isStoredReference = channel.reference.isEmpty() || channel.reference == channel.electrode;
        } else if (!namesAnotherReference(channel)) {
            zeros.push_back({electrode, row});
        }
    }
    constexpr std::size_t fewestLive = 7;
    if (zeros.empty() || live.size() < fewestLive)
        return;
    const ReferenceField field(probe, std::move(live));
    if (field.isAgainstAverage())
        return;
    Channel* best = nullptr;
    double bestMisfit = 1;
    for (const auto& [electrode, row] : zeros) {
        // References are nearly always on the midline or at an ear, so any other needs better evidence.
        const bool usual = electrode->side() == Side::Midline || !electrode->onScalp;
        if (const double misfit = field.misfitOfZeroAt(*electrode) / (usual ? 1 : 0.7); misfit < bestMisfit) {
            bestMisfit = misfit;
            best = &recording.channels[probe.channels[row]];
        }
    }
    if (best)
        best->isStoredReference = true;
}

} // namespace nasion
