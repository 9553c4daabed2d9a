#include "core/study/seizure/clips.h"

#include "core/analysis/seizure/live_pairs.h"
#include "core/base/matrix.h"
#include "core/recording/memory_recording.h"
#include "core/recording/read_signals.h"
#include "core/signal/iir_filter.h"
#include "core/signal/resample.h"
#include "core/study/seizure/seizure_marks.h"

namespace nasion::seizure {
namespace {

void changePace(Clip& clip, Random& random) {
    // Rates in steps of 4 Hz keep the resampler's filters short.
    const int playedHz = standardRateHz + 4 * (random.below(11) - 5);
    const int count = clip.secondCount() * standardRateHz / playedHz;
    if (count == 0)
        return;
    clip.pairs.rateHz = playedHz;
    clip.pairs = resample(clip.pairs, standardRateHz).slice(0, count * standardRateHz);
    std::vector<Origin> origins;
    origins.reserve(count);
    for (int second = 0; second < count; ++second)
        origins.push_back(clip.origins[int((second + 0.5) * playedHz / standardRateHz)]);
    clip.origins = std::move(origins);
}

void losePairs(Clip& clip, Random& random) {
    // One source lacks O1 and O2; that must not tell a model where a recording is from.
    const std::vector<int> lost =
        random.chance(0.4) ? std::vector{3, 7, 13, 17} : random.sample(pairCount, 1 + random.below(8));
    for (const int pair : lost)
        asMatrix(clip.pairs).row(pair).setZero();
}

} // namespace

Clip Clip::slice(int firstSecond, int count) const {
    return {pairs.slice(firstSecond * standardRateHz, count * standardRateHz),
            {origins.begin() + firstSecond, origins.begin() + firstSecond + count}};
}

Recording Clip::recording() const {
    QStringList labels;
    for (const auto& chain : doubleBanana().chains) {
        for (const MontageRow& row : chain)
            labels.append(row.first + '-' + row.second);
    }
    return recordingFromSamples(labels, pairs);
}

Clip readClip(const Recording& recording, int item, std::span<const TimeSpan> seizures,
              const TimeSpan& span) {
    const Segment& segment = recording.segmentsIn({span.onsetSeconds + 0.5, 0}).front();
    Clip clip{readDerivations(recording, StandardSignals(recording).bipolar, segment, span, standardRateHz),
              {}};
    // An electrode's offset would make a step at a join.
    for (auto pair : asMatrix(clip.pairs).rowwise())
        pair.array() -= pair.mean();
    for (auto second = int(span.onsetSeconds); second < span.endSeconds(); ++second) {
        const TimeSpan* seizure = seizureAt(seizures, second);
        clip.origins.push_back({item, second, seizure ? seizure->durationSeconds : 0});
    }
    return clip;
}

Clip joinClips(const Clip& first, const Clip& second) {
    constexpr int fade = standardRateHz;
    Clip joined{{pairCount, first.pairs.sampleCount + second.pairs.sampleCount - fade, standardRateHz},
                {first.origins.begin(), first.origins.end() - 1}};
    joined.origins.insert(joined.origins.end(), second.origins.begin(), second.origins.end());
    for (int pair = 0; pair < pairCount; ++pair) {
        const auto earlier = first.pairs.channel(pair);
        const auto later = joined.pairs.channel(pair).last(second.pairs.sampleCount);
        std::ranges::copy(earlier, joined.pairs.channel(pair).begin());
        std::ranges::copy(second.pairs.channel(pair), later.begin());
        for (int sample = 0; sample < fade; ++sample)
            later[sample] = std::lerp(earlier.last(fade)[sample], later[sample], float(sample) / fade);
    }
    return joined;
}

void distortClip(Clip& clip, Random& random) {
    changePace(clip, random);
    asMatrix(clip.pairs) *= float(std::exp2(random.uniform(-1, 1)));
    if (random.chance(0.25)) {
        const double lowHz = random.uniform(0.3, 1.2);
        filterZeroPhase(clip.pairs, butterworthBandPass(2, lowHz, random.uniform(25, 55), standardRateHz));
    }
    if (random.chance(0.5))
        losePairs(clip, random);
}

} // namespace nasion::seizure
