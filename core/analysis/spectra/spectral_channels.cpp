#include "core/analysis/spectra/spectra.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/microstates/scalp_signals.h"

namespace nasion {
namespace {

SpectraMontage automaticMontage(const Recording& recording) {
    if (whyNoScalpMaps(recording).isEmpty())
        return SpectraMontage::Average;
    return firstMontageFor(recording).chains.empty() ? SpectraMontage::Recorded
                                                     : SpectraMontage::DoubleBanana;
}

std::vector<Derivation> spectralDerivations(const Recording& recording, SpectraMontage montage) {
    std::vector<Derivation> derivations;
    if (montage == SpectraMontage::Average) {
        derivations = deriveAverageReference(recording, mappableElectrodes(recording));
        for (Derivation& derivation : derivations)
            derivation.name = derivation.inputs.first;
    } else {
        derivations = deriveMontage(
            recording, montage == SpectraMontage::Recorded ? standardMontage("recorded") : doubleBanana());
    }
    std::erase_if(derivations, [](const Derivation& row) { return !row.usable(); });
    // A recording whose labels name no electrode may still be EEG.
    const ChannelType wanted = std::ranges::count(derivations, ChannelType::Eeg, &Derivation::type) > 0
                                   ? ChannelType::Eeg
                                   : ChannelType::Other;
    std::erase_if(derivations, [&](const Derivation& row) { return row.type != wanted; });

    QHash<QString, int> uses;
    for (Derivation& derivation : derivations) {
        if (const int use = ++uses[derivation.name]; use > 1)
            derivation.name += QString(" (%1)").arg(use);
    }
    return derivations;
}

} // namespace

QStringList spectraMontageIds() {
    return {"auto", "average", "double-banana", "recorded"};
}

QString spectraMontageName(SpectraMontage montage) {
    return QStringList{Tr::tr("Automatic"), Tr::tr("Average reference"), Tr::tr("Double banana"),
                       Tr::tr("As recorded")}
        .value(int(montage));
}

SpectralChannels::SpectralChannels(const Recording& source, const TimeSpan& span,
                                   const SpectraOptions& options) {
    if (options.montage == SpectraMontage::Average && mappableElectrodes(source).isEmpty())
        throw Error(Tr::tr("no average reference, because %1").arg(whyNoScalpMaps(source)));
    recording = withBrokenChannelsMarked(source, span, options.rejectArtefact, warnings);
    montage = options.montage == SpectraMontage::Automatic ? automaticMontage(recording) : options.montage;
    derivations = spectralDerivations(recording, montage);
    if (derivations.empty() && options.montage == SpectraMontage::Automatic) {
        montage = SpectraMontage::Recorded;
        derivations = spectralDerivations(recording, montage);
    }
    if (derivations.empty() && !warnings.isEmpty())
        throw Error(
            Tr::tr("no spectra, because too many channels are flat or bad (%1)").arg(warnings.back()));
    if (derivations.empty())
        throw Error(Tr::tr("no spectra, because this montage has no EEG channel with a known unit"));
}

} // namespace nasion
