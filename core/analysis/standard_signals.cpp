#include "core/analysis/standard_signals.h"

#include "core/base/tr.h"
#include "core/recording/read_signals.h"

#include <algorithm>

namespace nasion {
namespace {

bool hasAnalysableRate(const Channel& channel) {
    return channel.rateHz >= lowestAnalysedRateHz && channel.rateHz <= highestAnalysedRateHz;
}

std::vector<Derivation> withoutUnusable(std::vector<Derivation> derivations) {
    for (Derivation& derivation : derivations) {
        if (!derivation.usable())
            derivation.terms.clear();
    }
    return derivations;
}

std::vector<Derivation> anyEegOf(const Recording& recording, std::vector<Derivation> pairs) {
    constexpr std::size_t fewestPairs = 4;
    constexpr std::size_t mostChannels = 32;
    std::erase_if(pairs, std::mem_fn(&Derivation::missing));
    if (pairs.size() >= fewestPairs)
        return pairs;
    std::vector<Derivation> recorded;
    for (int index = 0; index < std::ssize(recording.channels) && recorded.size() < mostChannels; ++index) {
        Derivation channel = deriveChannel(recording, index);
        if (channel.type == ChannelType::Eeg && channel.usable())
            recorded.push_back(std::move(channel));
    }
    return recorded;
}

} // namespace

StandardSignals::StandardSignals(const Recording& recording) {
    Recording usable;
    usable.channels = recording.channels;
    for (Channel& channel : usable.channels)
        channel.bad = channel.bad || !hasAnalysableRate(channel);

    bipolar = withoutUnusable(deriveMontage(usable, doubleBanana()));
    referential = withoutUnusable(deriveAverageReference(usable, tenTwentyElectrodes()));
    if (mappableElectrodes(usable).isEmpty())
        std::ranges::for_each(referential, [](Derivation& derivation) { derivation.terms.clear(); });
    if (const auto lead = deriveEcg(usable); lead && !lead->bad)
        ecg = {*lead};

    std::vector<Derivation> all = bipolar;
    all.insert(all.end(), referential.begin(), referential.end());
    anyEeg = anyEegOf(usable, bipolar);
    all.insert(all.end(), anyEeg.begin(), anyEeg.end());
    channels = channelsUsedBy(all);
}

int presentCount(std::span<const Derivation> derivations) {
    return int(std::ranges::count(derivations, false, &Derivation::missing));
}

QString whyTooFewPairs(const Recording& recording, const StandardSignals& standard, int pairsNeeded) {
    const int present = presentCount(standard.bipolar);
    if (present >= pairsNeeded)
        return {};
    const auto recorded = deriveMontage(recording, doubleBanana());
    if (presentCount(recorded) >= pairsNeeded) {
        for (const int index : channelsUsedBy(recorded)) {
            const Channel& channel = recording.channels[index];
            if (!channel.isVoltage())
                return Tr::tr("the unit of the EEG channels is unknown (set it in the recording's details)");
            if (!hasAnalysableRate(channel))
                return Tr::tr("the EEG is sampled at %1 Hz, and %2 to %3 Hz are needed")
                    .arg(channel.rateHz)
                    .arg(lowestAnalysedRateHz)
                    .arg(highestAnalysedRateHz);
        }
    }
    return Tr::tr("the good 10-20 channels give %1 of the double banana's 18 pairs, and it needs %2")
        .arg(present)
        .arg(pairsNeeded);
}

} // namespace nasion
