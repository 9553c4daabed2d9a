#include "core/analysis/spike/peak.h"
#include "core/base/order_statistics.h"

namespace nasion {
namespace {

using PeakStretch = Eigen::Map<const Eigen::ArrayXf>;

/// From `from` up to `to` samples after the peak, as it was recorded.
PeakStretch stretchOf(const SignalBlock& block, int row, const Peak& peak, int from, int to) {
    return {&block.channel(row)[peak.sample + from], to - from};
}

float rmsOfBoth(const PeakStretch& before, const PeakStretch& after) {
    return std::sqrt((before.square().sum() + after.square().sum()) / float(before.size() + after.size())) +
           1e-3F;
}

/// The strongest likeness to itself at the period of a rhythm of 6 to 16 Hz.
float ringing(const Peak& peak) {
    const PeakStretch wave =
        stretchOf(peak.signal->sharpness(std::min(peak.scale, 1)), peak.row, peak, -48, 48);
    float best = -1;
    for (int period = 8; period <= 21; ++period)
        best = std::max(best, (wave.head(wave.size() - period) * wave.tail(wave.size() - period)).sum());
    return best / (wave.square().sum() + 1e-6F);
}

/// Looks for the same field in the seconds around. A run of discharges repeats with pauses and leans to
/// one side; a rhythm does neither.
void measureRepeats(const Peak& peak, Candidate& candidate) {
    constexpr int reach = 3 * standardRateHz;
    Eigen::ArrayXf course = Eigen::ArrayXf::Zero(2 * reach + 1);
    for (int row = 0; row < peak.layout->count(); ++row) {
        const float level = peak.background().sharpness[peak.scale][row];
        course += peak.sign * peak.sharpnessOn(row, peak.scale) / (level * level) *
                  stretchOf(peak.signal->sharpness(peak.scale), row, peak, -reach, reach + 1);
    }
    course /= std::max(course[reach], 1e-6F);
    std::vector<float> pauses;
    int nearest = reach;
    for (int index = 4, last = -1; index < course.size() - 4; ++index) {
        const bool own = std::abs(index - reach) <= 4;
        if (own ? index != reach
                : course[index] < 0.55F || course[index] < course.segment<9>(index - 4).maxCoeff())
            continue;
        if (last >= 0)
            pauses.push_back(float(index - last));
        if (!own)
            nearest = std::min(nearest, std::abs(index - reach));
        last = index;
    }
    const float usual = middleValue(pauses);
    const auto isUsual = [&](float pause) { return std::abs(pause - usual) <= 0.2F * usual; };
    candidate[Cue::Repeats] = float(pauses.size());
    candidate[Cue::NearestRepeatSeconds] = float(nearest) / standardRateHz;
    candidate[Cue::Regularity] =
        pauses.size() < 3 ? 0 : float(std::ranges::count_if(pauses, isUsual)) / float(pauses.size());
    candidate[Cue::Skewness] = course.cube().mean() / (std::pow(course.square().mean(), 1.5F) + 1e-9F);
}

} // namespace

void measureSurroundings(const Peak& peak, Candidate& candidate) {
    using enum Cue;
    const LocalBackground& background = peak.background();
    const SignalBlock& potentials = peak.signal->potentials();
    const SignalBlock& sharp = peak.signal->sharpness(peak.scale);
    const auto around = [&](const SignalBlock& block, int from, int to) {
        return stretchOf(block, peak.row, peak, from, to);
    };
    const float own = std::max(0.1F, peak.sharpness(peak.scale));
    const int gap = 2 * peak.lag() + 3;
    candidate[PeakBefore] = around(sharp, -gap - 32, -gap).abs().maxCoeff() / own;
    candidate[PeakAfter] = around(sharp, gap, gap + 32).abs().maxCoeff() / own;
    candidate[Isolation] = own / rmsOfBoth(around(sharp, -128, -gap), around(sharp, gap, 128));
    candidate[Disturbance] =
        rmsOfBoth(around(potentials, -64, -16), around(potentials, 16, 112)) / background.level[peak.row];

    const auto fastFrom = [&](int from) {
        constexpr int count = 32;
        const auto shifted = [&](int by) { return around(potentials, from + by, from + by + count); };
        return (shifted(0) - 0.5F * (shifted(-1) + shifted(1))).square().mean();
    };
    const float fast = std::sqrt((fastFrom(-39) + fastFrom(8)) / 2);
    candidate[FastActivity] = fast / background.fast[peak.row];
    candidate[FastShare] = fast / std::abs(candidate.microvolts);

    const SignalBlock& fine = peak.signal->sharpness(0);
    candidate[SharperBefore] =
        around(fine, -56, -8).abs().maxCoeff() / (around(fine, -2, 3).abs().maxCoeff() + 0.1F);
    std::vector<float> unrest(peak.layout->count());
    for (int row = 0; row < peak.layout->count(); ++row)
        unrest[row] = rmsOfBoth(stretchOf(sharp, row, peak, -gap - 48, -gap),
                                stretchOf(sharp, row, peak, gap, gap + 48)) /
                      background.sharpness[peak.scale][row];
    candidate[Unrest] = middleValue(unrest);
    candidate[Ringing] = ringing(peak);
    measureRepeats(peak, candidate);
}

bool followsHeartbeat(const Peak& peak, std::span<const float> ecg) {
    constexpr int lag = 4;
    constexpr int slack = 7;
    constexpr int reach = 8 * standardRateHz;
    const auto qrs = [&](int offset) {
        const int at = peak.sample + offset;
        return std::abs(ecg[at] - (ecg[at - lag] + ecg[at + lag]) / 2);
    };
    const auto highestNear = [&](int centre, int within) {
        int best = centre;
        for (int offset = centre - within; offset <= centre + within; ++offset)
            best = qrs(offset) > qrs(best) ? offset : best;
        return best;
    };
    const int beat = highestNear(highestNear(0, slack), slack);
    const float height = qrs(beat);
    // A loose ECG lead may pick up the discharge itself, but no larger than the scalp does.
    if (height < 1.5F * peak.sharpness(0) || height < 0.5F * qrs(highestNear(0, standardRateHz)))
        return false;
    std::vector<float> onOtherBeats;
    for (int offset = -reach; offset <= reach; ++offset) {
        if (offset != beat && qrs(offset) > 0.6F * height && highestNear(offset, 3 * slack) == offset)
            onOtherBeats.push_back(peak.sharpness(peak.scale, offset - beat));
    }
    return onOtherBeats.size() >= 5 && middleValue(onOtherBeats) > 0.3F * peak.sharpness(peak.scale);
}

} // namespace nasion
