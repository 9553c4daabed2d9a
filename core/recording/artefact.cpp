#include "core/recording/artefact.h"

#include "core/base/order_statistics.h"
#include "core/base/tr.h"

#include <Eigen/Core>

#include <numbers>

namespace nasion {
namespace {

using JudgedSamples = Eigen::Map<const Eigen::ArrayXf>;

/// Judged by the root mean square after a third-order Butterworth high-pass, which strong alpha does not get
/// through.
bool hasFastActivity(std::span<const float> samples, double rateHz, double limit) {
    constexpr double cutoffHz = 25;
    if (rateHz < 2.5 * cutoffHz || samples.size() < 4)
        return false;
    const auto k = float(std::tan(std::numbers::pi * cutoffHz / rateHz));
    // The filter's poles amplify the third difference by at most this, which spares most stretches the
    // recursion.
    const double highestGain = (1 + k * k * k) / (8 * k * k * k);
    const auto delayed = [&](int by) { return JudgedSamples(&samples[3 - by], std::ssize(samples) - 3); };
    const double energy = (delayed(0) - delayed(3) - 3 * (delayed(1) - delayed(2))).square().sum();
    if (highestGain * std::sqrt(energy / double(samples.size())) < 0.99 * limit)
        return false;

    const float a0 = 1 + k + k * k;
    const float a1 = 2 * (k * k - 1) / a0;
    const float a2 = (1 - k + k * k) / a0;
    const float pole = (1 - k) / (1 + k);
    float last = 0, beforeLast = 0, output = 0, sum = 0;
    for (std::size_t index = 3; index < samples.size(); ++index) {
        // The offset keeps the states from decaying into denormal numbers, which are slow.
        const float difference =
            samples[index] - samples[index - 3] - 3 * (samples[index - 1] - samples[index - 2]) + 1e-9F;
        beforeLast = std::exchange(last, difference - a2 * beforeLast - a1 * last);
        output = last + pole * output;
        sum += output * output;
    }
    return std::sqrt(sum / double(samples.size())) / (a0 * (1 + k)) > limit;
}

bool showsBlink(const SignalBlock& block, int first, int count, const QStringList& electrodes, double limit) {
    const auto deviation = [&](qsizetype row) -> Eigen::ArrayXf {
        const JudgedSamples samples(block.channel(int(row)).data() + first, count);
        return samples - samples.mean();
    };
    for (const auto& [pole, behind] : {std::pair("Fp1", "F3"), std::pair("Fp2", "F4")}) {
        if (!electrodes.contains(pole) || !electrodes.contains(behind))
            continue;
        const Eigen::ArrayXf front = deviation(electrodes.indexOf(pole));
        Eigen::Index peak = 0;
        if (front.abs().maxCoeff(&peak) > limit &&
            deviation(electrodes.indexOf(behind))[peak] / front[peak] < 0.5)
            return true;
    }
    return false;
}

} // namespace

QString describeArtefact(Artefact artefact) {
    switch (artefact) {
    case Artefact::NotANumber:
        return Tr::tr("values that are not numbers");
    case Artefact::Flat:
        return Tr::tr("flat signal");
    case Artefact::Large:
        return Tr::tr("very large signal");
    case Artefact::Jump:
        return Tr::tr("sudden jumps");
    case Artefact::Muscle:
        return Tr::tr("muscle");
    case Artefact::Blink:
        return Tr::tr("blinks");
    case Artefact::None:
        break;
    }
    return {};
}

Artefact findArtefact(std::span<const float> microvolts, double rateHz, const ArtefactLimits& limits) {
    if (microvolts.empty())
        return Artefact::None;
    const JudgedSamples samples(microvolts.data(), std::ssize(microvolts));
    if (!std::isfinite(samples.sum()))
        return Artefact::NotANumber;
    const double range = peakToPeak(microvolts);
    if (range < limits.flat)
        return Artefact::Flat;
    if (limits.large > 0 && range > limits.large)
        return Artefact::Large;
    const Eigen::Index pairs = samples.size() - std::max(1L, std::lround(0.008 * rateHz));
    if (limits.jump > 0 && range > limits.jump && pairs > 0 &&
        (samples.tail(pairs) - samples.head(pairs)).abs().maxCoeff() > limits.jump)
        return Artefact::Jump;
    if (limits.muscle > 0 && range > 2 * limits.muscle && hasFastActivity(microvolts, rateHz, limits.muscle))
        return Artefact::Muscle;
    return Artefact::None;
}

Artefact findArtefact(const SignalBlock& block, int first, int count, const QStringList& electrodes,
                      const ArtefactLimits& limits) {
    for (int row = 0; row < block.channelCount; ++row) {
        if (!electrodes.isEmpty() && electrodes.value(row).isEmpty())
            continue;
        const Artefact found = findArtefact(block.channel(row).subspan(first, count), block.rateHz, limits);
        if (found != Artefact::None)
            return found;
    }
    return limits.blink > 0 && count > 0 && showsBlink(block, first, count, electrodes, limits.blink)
               ? Artefact::Blink
               : Artefact::None;
}

} // namespace nasion
