#include "core/microstates/scalp_signals.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/microstates/field_power.h"

namespace nasion {
namespace {

constexpr int fewestMappedElectrodes = 6;

} // namespace

QString whyNoScalpMaps(const Recording& recording) {
    const auto count = mappableElectrodes(recording).size();
    if (count >= fewestMappedElectrodes)
        return {};
    int eeg = 0, pairs = 0, unitless = 0;
    for (const Channel& channel : recording.channels) {
        if (channel.type != ChannelType::Eeg || !findElectrode(channel.electrode))
            continue;
        const Electrode* reference = findElectrode(channel.reference);
        ++eeg;
        pairs += reference && reference->onScalp;
        unitless += !channel.isVoltage();
    }
    if (count == 0 && 2 * pairs > eeg)
        return Tr::tr(
            "the recording holds only bipolar channels, and maps need electrodes with a common reference");
    if (2 * unitless > eeg)
        return Tr::tr("the unit of the EEG channels is unknown (set it in the recording's details)");
    return Tr::tr("too few good scalp electrodes share a reference (%1, and at least %2 are needed)")
        .arg(count)
        .arg(fewestMappedElectrodes);
}

ScalpSignals::ScalpSignals(const Recording& source, const TimeSpan& span, const Screening& screening)
    : span(span), screening(screening) {
    if (const QString why = whyNoScalpMaps(source); !why.isEmpty())
        throw Error(Tr::tr("no scalp maps, because %1").arg(why));
    recording = withBrokenChannelsMarked(source, span, screening.rejectArtefact, warnings);
    electrodes = mappableElectrodes(recording);
    if (electrodes.size() < fewestMappedElectrodes)
        throw Error(Tr::tr("no scalp maps, because too many channels are flat or broken (%1)")
                        .arg(warnings.value(warnings.size() - 1)));
}

ScreenedSignals ScalpSignals::pieces(const TimeSpan& part) const {
    return {recording, deriveAverageReference(recording, electrodes), part, screening, 512, 2};
}

PeakPool collectPeaks(ScalpSignals& scalp, int most, std::uint64_t seed, const Progress& progress) {
    const ScreenedSignals pieces = scalp.pieces(scalp.span);
    // A minute holds over a thousand peaks, so a few are found without reading much.
    const int count = std::min(pieces.pieceCount(), std::clamp(most / 50, 4, 40));
    std::vector<Matrix> parts(count);
    std::atomic<qint64> found = 0, samples = 0, cleanSamples = 0;
    std::atomic<Faults::Int> leftOutFor = 0;
    parallelFor(count, [&](int index) {
        progress.report(double(index) / count);
        const ScreenedPiece piece = pieces.read(int((index + 0.5) * pieces.pieceCount() / count));
        const std::vector<float> power = globalFieldPower(asMatrix(piece.microvolts));
        std::vector<int> peaks;
        for (const SampleSpan& clean : piece.clean) {
            cleanSamples += clean.intersection(piece.own).count();
            for (const int peak : findPeaks(std::span(power).subspan(clean.first, clean.count()))) {
                if (clean.first + peak >= piece.own.first && clean.first + peak < piece.own.end)
                    peaks.push_back(clean.first + peak);
            }
        }
        leftOutFor |= piece.leftOutFor.toInt();
        samples += piece.own.count();
        found += std::ssize(peaks);
        parts[index] = topographiesAt(asMatrix(piece.microvolts), peaks);
    });
    if (scalp.screening.rejectArtefact &&
        double(cleanSamples) < scalp.screening.neededShare() * double(samples)) {
        scalp.screening = scalp.screening.relaxed();
        return collectPeaks(scalp, most, seed, progress);
    }
    if (scalp.screening.heeded != Screening().heeded)
        scalp.warnings << artefactKeptWarning(Faults::fromInt(leftOutFor));
    Random random(seed);
    return {scalp.electrodes, sampleRows(stackRows(parts), most, random), found};
}

} // namespace nasion
