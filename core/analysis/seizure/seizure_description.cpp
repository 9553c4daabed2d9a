#include "core/analysis/seizure/seizure_description.h"

#include "core/base/order_statistics.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"

#include <QLocale>

namespace nasion::seizure {
namespace {

constexpr int leadingPairCount = 3;
enum RhythmColumn : int { RhythmHz = leadingPairCount, RhythmMicrovolts, Regularity, RhythmColumnCount };

/// The leading channels are those of a seizure's first seconds, before it spreads.
constexpr int onsetSeconds = 10;
/// The autocorrelation from which a reader would call a pattern rhythmic.
constexpr float rhythmicRegularity = 0.45F;

/// Large, sustained and regular. The floor of the amplitude ignores blinks, and its band ignores muscle.
float rhythmStrength(const Matrix& measures, int row) {
    const float strength = measures(row, AmplitudeFloor) + 1.5F * measures(row, Periodicity);
    return std::isnan(strength) ? -INFINITY : strength;
}

float columnQuantile(const Track& rhythm, int first, int count, int column, double share) {
    std::vector<float> values;
    for (int row = first; row < first + count; ++row) {
        if (const float value = rhythm.row(row)[column]; !std::isnan(value))
            values.push_back(value);
    }
    if (values.empty())
        return NAN;
    return valueOfRank(values, int(std::lround(share * double(values.size() - 1))));
}

QStringList leadingPairs(const Track& rhythm, int first, int count) {
    std::vector<std::pair<int, QString>> votes;
    for (const auto& chain : doubleBanana().chains) {
        for (const MontageRow& row : chain)
            votes.emplace_back(0, row.first + '-' + row.second);
    }
    for (int row = first; row < first + std::min(count, onsetSeconds); ++row) {
        for (int rank = 0; rank < leadingPairCount; ++rank) {
            if (const float pair = rhythm.row(row)[rank]; !std::isnan(pair))
                votes[int(pair)].first += leadingPairCount - rank;
        }
    }
    std::ranges::stable_sort(votes, std::greater(), &std::pair<int, QString>::first);
    QStringList names;
    for (int rank = 0; rank < leadingPairCount && 3 * votes[rank].first > votes.front().first; ++rank)
        names.append(votes[rank].second);
    return names;
}

QString hertzText(float hertz) {
    return QLocale().toString(hertz < 5 ? std::round(2 * hertz) / 2 : std::round(hertz));
}

QString patternText(float earlyHz, float middleHz, float lateHz, bool rhythmic) {
    if (!rhythmic)
        return Tr::tr("Seizure-like activity near %1 Hz").arg(hertzText(middleHz));
    if (earlyHz > 1.3F * lateHz && earlyHz - lateHz >= 1)
        return Tr::tr("Rhythm slowing from %1 to %2 Hz").arg(hertzText(earlyHz), hertzText(lateHz));
    if (lateHz > 1.3F * earlyHz && lateHz - earlyHz >= 1)
        return Tr::tr("Rhythm quickening from %1 to %2 Hz").arg(hertzText(earlyHz), hertzText(lateHz));
    return Tr::tr("%1 Hz rhythm").arg(hertzText(middleHz));
}

} // namespace

Track rhythmTrack(const Chunk& chunk, const Measures& measures) {
    Track track{rhythmTrackName, 1, RhythmColumnCount, false, chunk.firstSecond()};
    track.values.assign(std::size_t(chunk.secondCount()) * RhythmColumnCount, NAN);
    for (int second = 0; second < chunk.secondCount(); ++second) {
        const int row = second + measuredContextSeconds;
        std::array<std::pair<float, int>, pairCount> ranked;
        for (int pair = 0; pair < pairCount; ++pair)
            ranked[pair] = {rhythmStrength(measures.pairs[pair], row), pair};
        std::ranges::partial_sort(ranked, ranked.begin() + leadingPairCount, std::greater());
        if (std::isinf(ranked[leadingPairCount - 1].first))
            continue;
        float* values = &track.values[std::size_t(second) * RhythmColumnCount];
        for (int rank = 0; rank < leadingPairCount; ++rank)
            values[rank] = float(ranked[rank].second);
        const int leader = ranked.front().second;
        const SignalBlock& bipolar = chunk.bipolar();
        const auto samples =
            bipolar.channel(leader).subspan(bipolar.sampleAt(chunk.firstSecond() + second), standardRateHz);
        values[RhythmHz] = measures.pairs[leader](row, RhythmFrequency);
        values[RhythmMicrovolts] = peakToPeak(samples);
        values[Regularity] = measures.pairs[leader](row, Periodicity);
    }
    return track;
}

void describeSeizure(Finding& finding, const Track& rhythm) {
    const auto first = int(finding.span.onsetSeconds);
    const int count = std::min(int(std::ceil(finding.span.endSeconds())), rhythm.rowCount()) - first;
    const float middleHz = columnQuantile(rhythm, first, count, RhythmHz, 0.5);
    const QString duration = formatDuration(finding.span.durationSeconds);
    if (std::isnan(middleHz)) {
        finding.reason = Tr::tr("Seizure-like activity for %1").arg(duration);
        return;
    }
    // Too short a finding shows no course.
    const int part = count < 9 ? count : count / 3;
    const float earlyHz = columnQuantile(rhythm, first, part, RhythmHz, 0.5);
    const float lateHz = columnQuantile(rhythm, first + count - part, part, RhythmHz, 0.5);
    const double microvolts =
        10 * std::ceil(columnQuantile(rhythm, first, count, RhythmMicrovolts, 0.9) / 10);
    const bool rhythmic = columnQuantile(rhythm, first, count, Regularity, 0.7) >= rhythmicRegularity;
    finding.channels = leadingPairs(rhythm, first, count);
    finding.reason = Tr::tr("%1, %2, up to %3 µV, first strongest at %4")
                         .arg(patternText(earlyHz, middleHz, lateHz, rhythmic), duration,
                              QString::number(microvolts), finding.channels.mid(0, 2).join(", "));
    finding.details = {{"frequency_hz", middleHz}, {"peak_to_peak_uv", microvolts}, {"rhythmic", rhythmic}};
}

} // namespace nasion::seizure
