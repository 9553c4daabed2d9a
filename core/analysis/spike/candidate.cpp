#include "core/analysis/spike/candidate.h"

#include "core/analysis/spike/peak.h"

namespace nasion {
namespace {

/// In deviations of the background. The matched filters find faint discharges, but learn to ignore a
/// long run of them, which plain sharpness still finds.
constexpr float leastMatch = 4.2F;
constexpr float leastSharpness = 5.5F;
constexpr float leastSharpMicrovolts = 4;

float salienceOn(const Peak& peak, int row) {
    return peak.sharpnessOn(row, peak.scale) / peak.background().sharpness[peak.scale][row];
}

/// A quiet electrode at the edge of a field may stand out more than its centre does.
void climbToMaximum(Peak& peak) {
    for (int from = -1; from != peak.row;) {
        from = peak.row;
        for (const int other : peak.layout->neighbours[from]) {
            if (peak.sharpnessOn(other, peak.scale) > peak.sharpness(peak.scale) &&
                salienceOn(peak, other) > 0.5F * peak.salience)
                peak.row = other;
        }
    }
}

/// Sharpness peaks beside the tip of a lopsided wave.
void moveToTip(Peak& peak) {
    const auto height = [&](int offset) {
        return peak.potential(offset) + peak.sharpness(peak.scale, offset);
    };
    int best = 0;
    for (int offset = -peak.lag() / 3; offset <= peak.lag() / 3; ++offset)
        best = height(offset) > height(best) ? offset : best;
    peak.sample += best;
}

void collectPeaks(Peak place, bool matched, int first, int end, std::vector<Peak>& peaks) {
    const SharpSignals& signal = *place.signal;
    const std::span<const float> values =
        (matched ? signal.matched(place.scale) : signal.sharpness(place.scale)).channel(place.row);
    const int reach = place.lag() / 2 + 1;
    for (int from = first; from < end; from += standardRateHz) {
        const LocalBackground& background = signal.backgroundAt(from);
        const float level = (matched ? background.matched : background.lulls)[place.scale][place.row];
        const float threshold = (matched ? leastMatch : leastSharpness) * level;
        if (Eigen::Map<const Eigen::Array<float, standardRateHz, 1>>(&values[from]).abs().maxCoeff() <=
            threshold)
            continue;
        for (int sample = from; sample < from + standardRateHz; ++sample) {
            if (!(std::abs(values[sample]) > threshold))
                continue;
            Peak peak = place;
            peak.sample = sample;
            peak.sign = values[sample] < 0 ? -1 : 1;
            peak.salience = matched ? std::abs(values[sample]) / level : salienceOn(peak, peak.row);
            const auto isHigher = [&](float value) { return peak.sign * value > std::abs(values[sample]); };
            if (std::ranges::any_of(values.subspan(sample - reach, 2 * reach + 1), isHigher) ||
                salienceOn(peak, peak.row) < 1.5F || peak.sharpness(peak.scale) < leastSharpMicrovolts)
                continue;
            climbToMaximum(peak);
            moveToTip(peak);
            peaks.push_back(peak);
        }
    }
}

/// One wave is found at several scales and electrodes, and has lesser phases around it.
bool outdoes(const Peak& first, const Peak& second) {
    const int apart = std::abs(first.sample - second.sample);
    const std::vector<int>& around = first.layout->neighbours[first.row];
    const bool near = first.row == second.row || std::ranges::count(around, second.row) > 0;
    if (apart <= 4 && near && first.sign == second.sign)
        return std::pair(first.salience, &first) > std::pair(second.salience, &second);
    // A slow wave elsewhere, such as a blink, must not hide a spike.
    return first.salience > 1.5F * second.salience && (first.scale <= second.scale || (near && apart <= 4));
}

std::vector<Peak> mostSalientPeaks(std::vector<Peak> peaks) {
    constexpr int nearSamples = 14;
    std::ranges::stable_sort(peaks, {}, &Peak::sample);
    std::vector<Peak> kept;
    for (const Peak& peak : peaks) {
        const auto from = std::ranges::lower_bound(peaks, peak.sample - nearSamples, {}, &Peak::sample);
        const auto to = std::ranges::upper_bound(peaks, peak.sample + nearSamples, {}, &Peak::sample);
        if (std::none_of(from, to, [&](const Peak& other) { return outdoes(other, peak); }))
            kept.push_back(peak);
    }
    return kept;
}

} // namespace

std::vector<Candidate> findCandidates(SignalBlock potentials, const ScalpLayout& layout,
                                      const SignalBlock& ecg, const TimeSpan& span) {
    const SharpSignals signal(std::move(potentials), layout);
    const SignalBlock& block = signal.potentials();
    const int first = block.sampleAt(std::floor(span.onsetSeconds - 0.2));
    const int end = block.sampleAt(std::ceil(span.endSeconds() + 0.2));
    std::vector<Peak> peaks;
    for (int scale = 0; scale < scaleCount; ++scale) {
        for (int row = 0; row < layout.count(); ++row) {
            for (const bool matched : {true, false})
                collectPeaks({.signal = &signal, .layout = &layout, .row = row, .scale = scale}, matched,
                             first, end, peaks);
        }
    }

    std::vector<Candidate> candidates;
    for (const Peak& peak : mostSalientPeaks(std::move(peaks))) {
        if (!span.contains(block.secondsAt(peak.sample)))
            continue;
        Candidate candidate{block.secondsAt(peak.sample), layout.electrodes[peak.row]};
        measureWave(peak, candidate);
        measureField(peak, candidate);
        measureSource(peak, candidate);
        measureSurroundings(peak, candidate);
        candidate.cardiac = ecg.channelCount > 0 && followsHeartbeat(peak, ecg.channel(0));
        if (std::ranges::all_of(candidate.cues, [](float cue) { return std::isfinite(cue); }))
            candidates.push_back(candidate);
    }
    return candidates;
}

TimeSpan searchedSpan(const Chunk& chunk) {
    return chunk.span().widened(1).intersection(chunk.segment().span.widened(-0.15));
}

} // namespace nasion
