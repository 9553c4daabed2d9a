#include "core/recording/screened_signals.h"

#include "core/base/error.h"
#include "core/base/matrix.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/recording/artefact.h"
#include "core/recording/read_signals.h"
#include "core/signal/fir_filter.h"
#include "core/signal/iir_filter.h"

namespace nasion {
namespace {

constexpr int screeningSettlingSeconds = 3;

SignalBlock inArtefactBand(SignalBlock block) {
    FilterCascade cascade = butterworthHighPass(2, 0.5, block.rateHz);
    for (const FilterSection& section : butterworthBandPass(6, 0, 38, block.rateHz))
        cascade.push_back(section);
    filterZeroPhase(block, cascade);
    return block;
}

/// Zeroes what is not a number, which a filter would spread, and tells which seconds had any.
std::vector<bool> zeroNonNumbers(SignalBlock& block, int secondSamples) {
    std::vector<bool> spoiled(block.sampleCount / secondSamples + 1);
    if (std::isfinite(asMatrix(block).sum()))
        return spoiled;
    for (int row = 0; row < block.channelCount; ++row) {
        for (int sample = 0; sample < block.sampleCount; ++sample) {
            if (float& value = block.channel(row)[sample]; !std::isfinite(value)) {
                value = 0;
                spoiled[sample / secondSamples] = true;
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

/// For each channel, what it shows in each surveyed stretch.
std::vector<std::vector<Artefact>> surveyChannels(const Recording& recording, std::span<const int> channels,
                                                  const TimeSpan& span) {
    constexpr ArtefactLimits onlyDead{.large = 0, .jump = 0, .muscle = 0};
    std::vector<std::vector<Artefact>> seen(channels.size());
    for (const auto& [segment, stretch] : surveyedStretches(recording, span)) {
        const SignalBlock raw = readChannels(recording, channels, segment, stretch.widened(2));
        const SignalBlock banded = inArtefactBand(raw);
        const int third = raw.sampleCount / 3;
        for (int row = 0; row < raw.channelCount; ++row) {
            const Artefact dead = findArtefact(raw.channel(row).subspan(third, third), raw.rateHz, onlyDead);
            seen[row].push_back(dead != Artefact::None
                                    ? dead
                                    : findArtefact(banded.channel(row).subspan(third, third), raw.rateHz));
        }
    }
    return seen;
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

    const auto mark = [&](int index, Artefact artefact) {
        recording.channels[index].bad = true;
        warnings
            << Tr::tr("%1 was left out: %2").arg(recording.channels[index].label, describeArtefact(artefact));
    };
    std::vector<std::pair<int, Artefact>> noisy;
    const auto survey = surveyChannels(recording, channels, span);
    for (std::size_t row = 0; row < channels.size(); ++row) {
        const auto& seen = survey[row];
        const auto timesOf = [&](Artefact artefact) { return std::ranges::count(seen, artefact); };
        if (2 * timesOf(Artefact::None) >= std::ssize(seen))
            continue;
        constexpr std::array kinds{Artefact::NotANumber, Artefact::Flat, Artefact::Large, Artefact::Jump,
                                   Artefact::Muscle};
        const Artefact usual = std::ranges::max(kinds, {}, timesOf);
        if (usual == Artefact::Flat || usual == Artefact::NotANumber)
            mark(channels[row], usual);
        else
            noisy.emplace_back(channels[row], usual);
    }
    // What many channels show at once is no fault of theirs.
    if (rejectArtefact && 4 * noisy.size() <= channels.size()) {
        for (const auto& [index, artefact] : noisy)
            mark(index, artefact);
    }
    return recording;
}

QString artefactKeptWarning() {
    return Tr::tr("Nearly all of this signal looks like artefact, so none of it was left out");
}

ScreenedSignals::ScreenedSignals(Recording recording, std::vector<Derivation> derivations,
                                 const TimeSpan& span, const Screening& screening, double highestRateHz,
                                 int contextSeconds)
    : m_recording(std::move(recording)), m_derivations(std::move(derivations)),
      m_rejectArtefact(screening.rejectArtefact), m_contextSeconds(contextSeconds) {
    for (const Derivation& derivation : m_derivations)
        m_rateHz = std::max(m_rateHz, std::min(derivation.rateHz, highestRateHz));
    if (m_rateHz < 10)
        throw Error(Tr::tr("the signals are sampled at %1 Hz, and at least 10 Hz are needed").arg(m_rateHz));
    const auto [lowHz, highHz, reject] = screening;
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

ScreenedPiece ScreenedSignals::read(int piece) const {
    const Place& place = m_places.at(piece);
    const int second = int(std::lround(m_rateHz));
    const qint64 first = std::max(place.spanFirst, place.first - m_contextSeconds * second);
    const int count = int(std::min(place.spanEnd, place.end + m_contextSeconds * second) - first);

    // Artefact is judged in the segment's own seconds, so that every span sees the same.
    const int padding = second * std::max(screeningSettlingSeconds, int(m_taps.size()) / 2 / second + 1);
    const int lead = padding + int(first % second);
    const TimeSpan padded{place.segment.span.onsetSeconds + double(first - lead) / m_rateHz,
                          (lead + count + second + padding) / m_rateHz};
    SignalBlock block = readDerivations(m_recording, m_derivations, place.segment, padded, m_rateHz);
    std::vector<bool> spoiled = zeroNonNumbers(block, second);
    if (m_rejectArtefact) {
        QStringList electrodes;
        for (const Derivation& derivation : m_derivations)
            electrodes << (derivation.inputs.second == averageInput ? derivation.inputs.first : "-");
        const SignalBlock banded = inArtefactBand(block);
        for (int start = padding; start < lead + count; start += second) {
            if (findArtefact(banded, start, second, electrodes) != Artefact::None)
                spoiled[start / second] = true;
        }
    }
    filterFir(block, m_taps);

    ScreenedPiece result{block.slice(lead, count),
                         {int(place.first - first), int(place.end - first)},
                         {},
                         first - place.spanFirst};
    for (int start = padding; start < lead + count; start += second) {
        if (spoiled[start / second])
            continue;
        const SampleSpan range = SampleSpan{start - lead, start - lead + second}.intersection({0, count});
        if (!result.clean.empty() && result.clean.back().end == range.first)
            result.clean.back().end = range.end;
        else
            result.clean.push_back(range);
    }
    return result;
}

} // namespace nasion
