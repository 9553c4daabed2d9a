#include "core/study/spike/planter.h"

#include "core/base/order_statistics.h"
#include "core/recording/simulator/dipole.h"
#include "core/signal/iir_filter.h"
#include "core/study/random_draws.h"

#include <numbers>
#include <numeric>

namespace nasion {
namespace {

/// Waves are drawn this much finer than the standard rate, so that their corners do not alias.
constexpr int plantedOversampling = 4;
constexpr int decimationReach = 24;

const std::vector<float>& decimationTaps() {
    static const std::vector<float> taps = [] {
        const double cutoff = 2.0 * 60 / (plantedOversampling * standardRateHz);
        std::vector<float> values;
        for (int tap = -decimationReach; tap <= decimationReach; ++tap) {
            const double angle = std::numbers::pi * tap;
            const double sinc = tap == 0 ? cutoff : std::sin(cutoff * angle) / angle;
            values.push_back(float(sinc * (0.54 + 0.46 * std::cos(angle / decimationReach))));
        }
        return values;
    }();
    return taps;
}

std::vector<float> seenBy(const ScalpLayout& layout, const PlantedField& field) {
    std::vector<float> seen(layout.count());
    for (int row = 0; row < layout.count(); ++row)
        seen[row] =
            std::inner_product(field.begin(), field.end(), rowSpan(layout.fromTruth, row).begin(), 0.0F);
    return seen;
}

HeadVector jitteredPlace(const HeadVector& place, double deviation, double radius, Random& random) {
    HeadVector moved = place;
    for (double& coordinate : moved)
        coordinate += random.normal(0, deviation);
    const double length = std::hypot(moved[0], moved[1], moved[2]);
    for (double& coordinate : moved)
        coordinate *= radius / length;
    return moved;
}

} // namespace

Planter::Planter(const SignalBlock& potentials, const SignalBlock& background, const ScalpLayout& layout,
                 const TimeSpan& span)
    : m_potentials(potentials), m_background(background), m_layout(layout), m_span(span),
      m_added(potentials.channelCount, potentials.sampleCount, potentials.rateHz, potentials.onsetSeconds) {}

const Electrode& Planter::anyElectrode(Random& random) const {
    return m_layout.electrode(random.below(m_layout.count()));
}

std::vector<float> Planter::powersBySecond(const SignalBlock& block, const PlantedField& field,
                                           double seconds) const {
    const auto largest =
        std::ranges::max_element(m_layout.electrodes, {}, [&](int at) { return std::abs(field[at]); });
    std::vector<float> powers;
    for (int second = -5; second < 5; ++second)
        powers.push_back(asMatrix(block)
                             .row(largest - m_layout.electrodes.begin())
                             .segment(m_potentials.sampleAt(seconds + second), standardRateHz)
                             .squaredNorm() /
                         standardRateHz);
    return powers;
}

double Planter::backgroundMicrovolts(const PlantedField& field, double seconds) const {
    const std::vector<float> powers = powersBySecond(m_background, field, seconds);
    return std::sqrt(std::accumulate(powers.begin(), powers.end(), 0.0) / double(powers.size()));
}

double Planter::quietMicrovolts(const PlantedField& field, double seconds) const {
    return std::max(1.0F, std::sqrt(middleValue(powersBySecond(m_potentials, field, seconds))));
}

PlantedField Planter::normalised(PlantedField field) const {
    float largest = 1e-9F;
    for (const int electrode : m_layout.electrodes)
        largest = std::max(largest, std::abs(field[electrode]));
    for (float& value : field)
        value /= largest;
    return field;
}

void Planter::add(const PlantedField& field, double seconds, const TimeSpan& extent,
                  const PlantedShape& shape) {
    constexpr int padding = decimationReach / plantedOversampling;
    const int first = std::max(0, m_added.sampleAt(seconds + extent.onsetSeconds) - padding);
    const int count =
        std::min(m_added.sampleCount, m_added.sampleAt(seconds + extent.endSeconds()) + padding) - first;
    if (count <= 0)
        return;
    std::vector<float> fine(count * plantedOversampling + 2 * decimationReach);
    for (int index = 0; index < std::ssize(fine); ++index) {
        const double at = m_added.secondsAt(first) - seconds +
                          double(index - decimationReach) / (plantedOversampling * standardRateHz);
        fine[index] = extent.contains(at) ? float(shape(at)) : 0;
    }
    const std::vector<float>& taps = decimationTaps();
    const Eigen::Map<const Eigen::VectorXf> weights(taps.data(), std::ssize(taps));
    Eigen::RowVectorXf wave(count);
    for (int index = 0; index < count; ++index)
        wave[index] = weights.dot(
            Eigen::Map<const Eigen::VectorXf>(&fine[index * plantedOversampling], weights.size()));
    const std::vector<float> seen = seenBy(m_layout, field);
    for (int row = 0; row < m_layout.count(); ++row)
        asMatrix(m_added).row(row).segment(first, count) += seen[row] * wave;
}

void Planter::noteDischarge(const PlantedField& field, double sign, std::vector<double> peakSeconds,
                            float weight) {
    std::vector<float> seen = seenBy(m_layout, field);
    const float centre = middleValue(seen);
    for (float& value : seen)
        value = float(sign) * (value - centre);
    discharges.push_back({std::move(peakSeconds), std::move(seen), weight});
}

SignalBlock Planter::mixture() const {
    SignalBlock mixed = m_added;
    filterToStandardBand(mixed);
    asMatrix(mixed) += asMatrix(m_potentials);
    return mixed;
}

void filterToStandardBand(SignalBlock& block) {
    FilterCascade cascade = butterworthLowPass(6, standardHighHz, standardRateHz);
    cascade.push_back(butterworthHighPass(2, standardLowHz, standardRateHz).front());
    filterZeroPhase(block, cascade);
}

PlantedField randomBrainField(const Electrode& near, Random& random) {
    const QStringList& names = tenTwentyElectrodes();
    const HeadVector centre =
        jitteredPlace({near.x, near.y, near.z}, random.chance(0.3) ? 0 : 0.15, 1, random);
    const double kind = random.uniform();
    if (kind < 0.3)
        return scalpField(centre, drawLogarithmic(random, 0.42, 1.1), names);
    if (kind < 0.4) {
        // A fold of cortex reaches some neighbours of its electrode, and hardly the others.
        PlantedField field = scalpField({near.x, near.y, near.z}, random.uniform(0.25, 0.5), names);
        const QStringList around = tenTwentyNeighbours(near.name);
        const int surely = random.below(int(around.size()));
        for (int index = 0; index < around.size(); ++index) {
            if (index == surely || random.chance(0.65))
                field[names.indexOf(around[index])] = float(random.uniform(0.35, 0.85));
        }
        return field;
    }
    const int count = kind < 0.7 ? 1 : 4;
    const double radius = random.uniform(0.45, 0.76);
    const HeadVector lean = jitteredPlace(centre, random.chance(0.25) ? 1.5 : 0.35, 1, random);
    PlantedField field(names.size());
    for (int part = 0; part < count; ++part) {
        const Dipole dipole{jitteredPlace(centre, count > 1 ? 0.25 : 0, radius, random),
                            jitteredPlace(lean, count > 1 ? 0.3 : 0, 1, random)};
        std::ranges::transform(field, dipoleField(dipole, names), field.begin(), std::plus());
    }
    return field;
}

} // namespace nasion
