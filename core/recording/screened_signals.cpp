#include "core/recording/screened_signals.h"

#include "core/base/error.h"
#include "core/base/matrix.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/recording/quality/judge_signal.h"
#include "core/recording/read_signals.h"
#include "core/signal/fir_filter.h"

namespace nasion {
namespace {

/// Zeroes what is not a number, which a filter would spread, and tells at which samples.
std::vector<int> zeroNonNumbers(SignalBlock& block) {
    std::vector<int> spoiled;
    if (std::isfinite(asMatrix(block).sum()))
        return spoiled;
    for (int row = 0; row < block.channelCount; ++row) {
        for (int sample = 0; sample < block.sampleCount; ++sample) {
            if (float& value = block.channel(row)[sample]; !std::isfinite(value)) {
                value = 0;
                spoiled.push_back(sample);
            }
        }
    }
    return spoiled;
}

/// Stretches of 2 s, spread evenly over the signal in the span.
std::vector<std::pair<Segment, TimeSpan>> surveyedStretches(const Recording& recording,
                                                            const TimeSpan& span) {
    double seconds = 0;
    for (const Segment& segment : recording.segmentsIn(span))
        seconds += segment.span.intersection(span).durationSeconds;
    const double stepSeconds = seconds / std::clamp(std::floor(seconds / 2), 1.0, 30.0);
    std::vector<std::pair<Segment, TimeSpan>> stretches;
    double offset = stepSeconds / 2;
    for (const Segment& segment : recording.segmentsIn(span)) {
        const TimeSpan part = segment.span.intersection(span);
        for (; offset < part.durationSeconds; offset += stepSeconds)
            stretches.emplace_back(segment, TimeSpan{part.onsetSeconds + offset - 1, 2});
        offset -= part.durationSeconds;
    }
    return stretches;
}

/// For each channel, its faults in each surveyed stretch. One with no patient in it says nothing of a
/// channel.
std::vector<std::vector<Faults>> surveyChannels(const Recording& recording, std::span<const int> channels,
                                                const TimeSpan& span) {
    std::vector<std::vector<Faults>> seen(channels.size());
    for (const auto& [segment, stretch] : surveyedStretches(recording, span)) {
        const auto second = int(stretch.centreSeconds());
        const QualityMap map = judgeSpan(recording, channels, segment, {double(second), 1}, 1);
        if (map.everywhere(second) & (faults::technical | Fault::Marked))
            continue;
        for (int row = 0; row < std::ssize(channels); ++row)
            seen[row].push_back(map.at(row, second) & faults::gross);
    }
    return seen;
}

/// The judgement calls a channel flat also when it holds no numbers, which is another thing to mend.
QString whyFlat(const Recording& recording, int channel, const TimeSpan& span) {
    const auto [segment, stretch] = surveyedStretches(recording, span).front();
    SignalBlock block = readChannels(recording, std::array{channel}, segment, stretch);
    return zeroNonNumbers(block).empty() ? faultName(Fault::Flat) : Tr::tr("values that are not numbers");
}

} // namespace

Recording withBrokenChannelsMarked(Recording recording, const TimeSpan& span, bool rejectArtefact,
                                   QStringList& warnings) {
    std::vector<int> channels;
    for (int index = 0; index < std::ssize(recording.channels); ++index) {
        const Channel& channel = recording.channels[index];
        if (channel.type != ChannelType::Eeg || !channel.isVoltage() || channel.rateHz < 10)
            continue;
        if (channel.bad)
            warnings << Tr::tr("%1 was left out: marked bad").arg(channel.label);
        else
            channels.push_back(index);
    }
    if (channels.empty())
        return recording;

    const auto mark = [&](int index, const QString& cause) {
        recording.channels[index].bad = true;
        warnings << Tr::tr("%1 was left out: %2").arg(recording.channels[index].label, cause);
    };
    std::vector<std::pair<int, Fault>> noisy;
    const auto survey = surveyChannels(recording, channels, span);
    for (std::size_t row = 0; row < channels.size(); ++row) {
        const std::vector<Faults>& seen = survey[row];
        if (2 * std::ranges::count(seen, Faults()) >= std::ssize(seen))
            continue;
        const Fault usual = std::ranges::max(allFaults(), {}, [&](Fault fault) {
            return std::ranges::count_if(seen, [&](Faults found) { return found.testFlag(fault); });
        });
        if (usual == Fault::Flat)
            mark(channels[row], whyFlat(recording, channels[row], span));
        else
            noisy.emplace_back(channels[row], usual);
    }
    // What many channels show at once is no fault of theirs.
    if (rejectArtefact && 4 * noisy.size() <= channels.size()) {
        for (const auto& [index, fault] : noisy)
            mark(index, faultName(fault));
    }
    return recording;
}

double Screening::neededShare() const {
    return heeded == faults::foreign ? leastCleanShare / 10 : leastCleanShare;
}

Screening Screening::relaxed() const {
    return {lowHz, highHz, rejectArtefact && heeded != faults::foreign, faults::foreign};
}

QString artefactKeptWarning(Faults stillLeftOut) {
    if (stillLeftOut)
        return Tr::tr("Nearly all of this signal looks like artefact, so only this was left out: %1")
            .arg(faultNames(stillLeftOut));
    return Tr::tr("Nearly all of this signal looks like artefact, so none of it was left out");
}

ScreenedSignals::ScreenedSignals(Recording recording, std::vector<Derivation> derivations,
                                 const TimeSpan& span, const Screening& screening, double highestRateHz,
                                 int contextSeconds)
    : m_recording(std::move(recording)), m_derivations(std::move(derivations)),
      m_heeded(screening.rejectArtefact ? screening.heeded : Faults()), m_contextSeconds(contextSeconds) {
    for (const Derivation& derivation : m_derivations)
        m_rateHz = std::max(m_rateHz, std::min(derivation.rateHz, highestRateHz));
    if (m_rateHz < 10)
        throw Error(Tr::tr("the signals are sampled at %1 Hz, and at least 10 Hz are needed").arg(m_rateHz));
    const auto [lowHz, highHz, reject, heeded] = screening;
    if (!(lowHz == 0 || (lowHz >= 0.05 && lowHz < 0.45 * m_rateHz)) ||
        !(highHz == 0 || (highHz > lowHz && highHz >= 0.5)))
        throw Error(Tr::tr("the band %1 to %2 Hz cannot be filtered from a signal sampled at %3 Hz")
                        .arg(lowHz)
                        .arg(highHz)
                        .arg(m_rateHz));
    m_taps = hammingBandPass(lowHz, highHz, m_rateHz);

    const qint64 pieceSamples = 60 * std::llround(m_rateHz);
    for (const Segment& segment : m_recording.segmentsIn(span)) {
        const TimeSpan part = segment.span.intersection(span);
        const qint64 first = std::llround((part.onsetSeconds - segment.span.onsetSeconds) * m_rateHz);
        const qint64 end = std::llround((part.endSeconds() - segment.span.onsetSeconds) * m_rateHz);
        for (qint64 from = first; from < end; from += pieceSamples)
            m_places.push_back({segment, first, end, from, std::min(end, from + pieceSamples)});
        m_sampleCount += end - first;
        m_longestSampleCount = std::max(m_longestSampleCount, end - first);
    }
    if (m_places.empty())
        throw Error(Tr::tr("there is no signal from %1 to %2")
                        .arg(formatElapsed(span.onsetSeconds), formatElapsed(span.endSeconds())));
}

std::vector<Faults> ScreenedSignals::faultsOfSeconds(const Segment& segment, const TimeSpan& span) const {
    const auto first = int(span.onsetSeconds);
    std::vector<Faults> faults(int(span.endSeconds()) + 1 - first);
    if (!m_heeded)
        return faults;
    const QualityMap map = judgeSpan(m_recording, channelsUsedBy(m_derivations), segment, span);
    for (int index = 0; index < std::ssize(faults); ++index)
        faults[index] = map.anywhere(first + index) & m_heeded;
    return faults;
}

ScreenedPiece ScreenedSignals::read(int piece) const {
    const Place& place = m_places.at(piece);
    const int second = int(std::lround(m_rateHz));
    const qint64 first = std::max(place.spanFirst, place.first - m_contextSeconds * second);
    const int count = int(std::min(place.spanEnd, place.end + m_contextSeconds * second) - first);

    // Whole seconds, so that a resampled signal has the same samples in every span.
    const int padding = second * (int(m_taps.size()) / 2 / second + 1);
    const int lead = padding + int(first % second);
    const TimeSpan span{place.segment.span.onsetSeconds + double(first) / m_rateHz, count / m_rateHz};
    const TimeSpan padded{span.onsetSeconds - lead / m_rateHz, (lead + count + padding) / m_rateHz};
    SignalBlock block = readDerivations(m_recording, m_derivations, place.segment, padded, m_rateHz);
    std::vector<Faults> faults = faultsOfSeconds(place.segment, span);
    const auto firstSecond = int(span.onsetSeconds);
    for (const int sample : zeroNonNumbers(block)) {
        const int index = int(std::floor(block.secondsAt(sample))) - firstSecond;
        if (index >= 0 && index < std::ssize(faults))
            faults[index] |= Fault::Flat;
    }
    filterFir(block, m_taps);

    ScreenedPiece result{block.slice(lead, count),
                         {int(place.first - first), int(place.end - first)},
                         {},
                         first - place.spanFirst};
    const auto sampleAt = [&](int index) {
        return int(std::lround((firstSecond + index - span.onsetSeconds) * m_rateHz));
    };
    for (int index = 0; index < std::ssize(faults); ++index) {
        const SampleSpan range = SampleSpan{sampleAt(index), sampleAt(index + 1)}.intersection({0, count});
        if (range.intersection(result.own).count() > 0)
            result.leftOutFor |= faults[index];
        if (faults[index] || range.count() == 0)
            continue;
        if (!result.clean.empty() && result.clean.back().end == range.first)
            result.clean.back().end = range.end;
        else
            result.clean.push_back(range);
    }
    return result;
}

} // namespace nasion
