#include "core/analysis/spike/peak.h"
#include "core/base/order_statistics.h"

#include <numbers>

namespace nasion {
namespace {

constexpr float millisecondsPerSample = 1000.0F / standardRateHz;

struct Flank {
    int samples = 1;
    float microvolts = 0;
    float steepestStep = 0;
};

/// Goes down one side of the wave until the slope has levelled out.
Flank followFlank(const Peak& peak, int direction) {
    constexpr int longestSamples = 28;
    const int blur = peak.scale;
    const auto smooth = [&](int offset) {
        float sum = 0;
        for (int near = -blur; near <= blur; ++near)
            sum += peak.potential(direction * offset + near);
        return sum / float(2 * blur + 1);
    };
    Flank flank;
    for (int offset = 1; offset <= longestSamples; ++offset) {
        const float step = smooth(offset - 1) - smooth(offset);
        flank.steepestStep = std::max(flank.steepestStep, step);
        if (offset > 1 + blur && step < 0.2F * flank.steepestStep)
            break;
        flank.samples = offset;
    }
    flank.microvolts = std::max(0.1F, peak.potential(0) - peak.potential(direction * flank.samples));
    flank.steepestStep = std::max(0.01F, flank.steepestStep);
    return flank;
}

float samplesDownTo(const Peak& peak, int direction, float level) {
    int offset = 1;
    while (offset < 32 && peak.potential(direction * offset) > level)
        ++offset;
    const float above = peak.potential(direction * (offset - 1));
    const float below = peak.potential(direction * offset);
    return float(offset - 1) + std::clamp((above - level) / std::max(above - below, 1e-3F), 0.0F, 1.0F);
}

float meanPotential(const Peak& peak, int from, int count) {
    float sum = 0;
    for (int offset = from; offset < from + count; ++offset)
        sum += peak.potential(offset);
    return sum / float(count);
}

/// The length of the background's waves, from its zero crossings in the two seconds on each side.
float backgroundPeriodSamples(const Peak& peak) {
    constexpr int from = standardRateHz / 2;
    constexpr int count = 2 * standardRateHz;
    int crossings = 1;
    for (const int start : {-from - count, from}) {
        for (int offset = start; offset < start + count; ++offset)
            crossings += (peak.sharpness(1, offset) > 0) != (peak.sharpness(1, offset + 1) > 0) ? 1 : 0;
    }
    return 4.0F * count / float(crossings);
}

/// A windowed-sinc low-pass at 35 Hz, the upper edge of the thesis's patterns.
Waveform cutWaveform(const Peak& peak) {
    constexpr int reach = 10;
    static const auto taps = [] {
        std::array<float, 2 * reach + 1> values{};
        const double cutoff = 2.0 * 35 / standardRateHz;
        for (int tap = -reach; tap <= reach; ++tap) {
            const double angle = std::numbers::pi * tap;
            const double sinc = tap == 0 ? cutoff : std::sin(cutoff * angle) / angle;
            values[tap + reach] = float(sinc * (0.54 + 0.46 * std::cos(angle / reach)));
        }
        return values;
    }();
    const float* samples = &peak.signal->potentials().channel(peak.row)[peak.sample - peakSample - reach];
    Waveform waveform{};
    for (std::size_t tap = 0; tap < taps.size(); ++tap) {
        for (std::size_t index = 0; index < waveform.size(); ++index)
            waveform[index] += taps[tap] * samples[index + tap];
    }
    return waveform;
}

} // namespace

void measureWave(const Peak& peak, Candidate& candidate) {
    using enum Cue;
    const LocalBackground& background = peak.background();
    const float level = background.level[peak.row];
    const auto salience = [&](int scale, int offset) {
        return peak.sharpness(scale, offset) / background.sharpness[scale][peak.row];
    };
    const Flank rise = followFlank(peak, -1);
    const Flank fall = followFlank(peak, 1);
    const float height = (rise.microvolts + fall.microvolts) / 2;
    const float halfway = peak.potential(0) - std::min(rise.microvolts, fall.microvolts) / 2;

    candidate.microvolts = peak.sign * height;
    candidate.waveform = cutWaveform(peak);
    candidate[SharpFine] = salience(0, 0);
    candidate[SharpMiddle] = salience(1, 0);
    candidate[SharpCoarse] = salience(2, 0);
    for (int scale = 0; scale < scaleCount; ++scale)
        candidate[SharpAboveLulls] =
            std::max(candidate[SharpAboveLulls], peak.sharpness(scale) / background.lulls[scale][peak.row]);
    candidate[Microvolts] = height;
    candidate[Height] = height / level;
    candidate[HeightAmongElectrodes] = height / middleValue(background.level);
    candidate[RiseMilliseconds] = float(rise.samples) * millisecondsPerSample;
    candidate[FallMilliseconds] = float(fall.samples) * millisecondsPerSample;
    candidate[HalfWidthMilliseconds] =
        (samplesDownTo(peak, -1, halfway) + samplesDownTo(peak, 1, halfway)) * millisecondsPerSample;
    candidate[RiseHeight] = rise.microvolts / level;
    candidate[FallShare] = fall.microvolts / (2 * height);
    candidate[Pointedness] = peak.sharpness(0) / height;
    candidate[SlopeRatio] = rise.steepestStep / fall.steepestStep;
    candidate[DurationToBackground] = float(rise.samples + fall.samples) / backgroundPeriodSamples(peak);

    constexpr int crestSamples = 11;
    const float baseline = meanPotential(peak, -rise.samples - 24, 24);
    float crest = -INFINITY;
    float crestSalience = -INFINITY;
    for (int offset = fall.samples; offset < fall.samples + 32; offset += 2) {
        crest = std::max(crest, meanPotential(peak, offset, crestSamples));
        crestSalience = std::max(crestSalience, salience(2, offset + crestSamples / 2));
    }
    candidate[SlowWaveShare] = (crest - baseline) / height;
    candidate[SlowWaveSharpness] = crestSalience;
}

} // namespace nasion
