#include "core/analysis/spectra/spectral_measures.h"

#include "core/analysis/spectra/posterior_rhythm.h"
#include "core/base/tr.h"
#include "core/signal/welch.h"

namespace nasion {
namespace {

QString regionOfElectrode(const QString& name) {
    const Electrode* electrode = findElectrode(name);
    if (!electrode || !electrode->onScalp)
        return {};
    // The first prefix that fits decides. P7 and P8 are the posterior temporal electrodes T5 and T6.
    static const std::vector<std::pair<QStringList, QString>> prefixes{
        {{"T", "FT", "P7", "P8", "P9", "P10"}, "temporal"},
        {{"O", "PO", "I"}, "occipital"},
        {{"P", "CP"}, "parietal"},
        {{"C", "FC"}, "central"}};
    for (const auto& [starts, region] : prefixes) {
        if (std::ranges::any_of(starts,
                                [&](const QString& start) { return electrode->name.startsWith(start); }))
            return region;
    }
    return "frontal";
}

bool liesInRegion(const ChannelSpectrum& channel, const QString& region, const Spectra& spectra) {
    // An input 2 that most channels share is a reference, and says nothing of where a channel is.
    const auto sharing = std::ranges::count(spectra.channels, channel.inputs.second,
                                            [](const ChannelSpectrum& other) { return other.inputs.second; });
    return regionOfElectrode(channel.inputs.first) == region ||
           (sharing <= 3 && regionOfElectrode(channel.inputs.second) == region);
}

SpectrumGroup meanOfChannels(SpectrumGroup group, std::span<const ChannelSpectrum> channels,
                             const std::function<bool(const ChannelSpectrum&)>& belongs) {
    const auto count = float(std::ranges::count_if(channels, belongs));
    for (const ChannelSpectrum& channel : channels) {
        if (!belongs(channel))
            continue;
        group.channels << channel.name;
        group.density.resize(channel.density.size());
        for (std::size_t bin = 0; bin < channel.density.size(); ++bin)
            group.density[bin] += channel.density[bin] / count;
    }
    return group;
}

} // namespace

std::vector<SpectrumGroup> regionSpectra(const Spectra& spectra) {
    std::vector<SpectrumGroup> groups{{"frontal", Tr::tr("Frontal")},
                                      {"central", Tr::tr("Central")},
                                      {"temporal", Tr::tr("Temporal")},
                                      {"parietal", Tr::tr("Parietal")},
                                      {"occipital", Tr::tr("Occipital")}};
    for (SpectrumGroup& group : groups)
        group = meanOfChannels(group, spectra.channels, [&](const ChannelSpectrum& channel) {
            return liesInRegion(channel, group.id, spectra);
        });
    return groups;
}

std::vector<SpectrumGroup> chainSpectra(const Spectra& spectra) {
    std::vector<SpectrumGroup> groups{{"left_temporal", Tr::tr("Left temporal"), Side::Left},
                                      {"left_parasagittal", Tr::tr("Left parasagittal"), Side::Left},
                                      {"midline", Tr::tr("Midline")},
                                      {"right_parasagittal", Tr::tr("Right parasagittal"), Side::Right},
                                      {"right_temporal", Tr::tr("Right temporal"), Side::Right}};
    const Montage banana = doubleBanana();
    for (std::size_t chain = 0; chain < groups.size(); ++chain)
        groups[chain] = meanOfChannels(groups[chain], spectra.bananaPairs, [&](const ChannelSpectrum& pair) {
            return std::ranges::count(banana.chains[chain], pair.inputs) > 0;
        });
    return groups;
}

std::vector<SpectrumGroup> sideSpectra(const Spectra& spectra) {
    const auto namedAs = [&](QString HomologousPair::*side) {
        return [&spectra, side](const ChannelSpectrum& channel) {
            return std::ranges::count(spectra.homologues, channel.name, side) > 0;
        };
    };
    return {meanOfChannels({"left", Tr::tr("Left"), Side::Left}, spectra.channels,
                           namedAs(&HomologousPair::left)),
            meanOfChannels({"right", Tr::tr("Right"), Side::Right}, spectra.channels,
                           namedAs(&HomologousPair::right))};
}

SpectrumGroup overallSpectrum(const Spectra& spectra) {
    return meanOfChannels({"all", Tr::tr("All channels")}, spectra.channels,
                          [](const ChannelSpectrum&) { return true; });
}

std::vector<double> meansInBands(std::span<const float> values, double binWidthHz,
                                 const FrequencyBands& bands) {
    const std::vector<float> ones(values.size(), 1);
    std::vector<double> means;
    for (const FrequencyBand& band : bands)
        means.push_back(bandPower(values, binWidthHz, band.lowHz, band.highHz) /
                        bandPower(ones, binWidthHz, band.lowHz, band.highHz));
    return means;
}

std::vector<double> measureBands(std::span<const float> density, double binWidthHz,
                                 const FrequencyBands& bands, BandMeasure measure) {
    std::vector<float> roots(density.size());
    std::ranges::transform(density, roots.begin(), [](float value) { return std::sqrt(value); });
    std::vector<double> values = meansInBands(roots, binWidthHz, bands);
    if (measure == BandMeasure::Amplitude || bands.empty())
        return values;
    const double whole =
        measure == BandMeasure::Absolute
            ? 1
            : bandPower(density, binWidthHz, std::ranges::min(bands, {}, &FrequencyBand::lowHz).lowHz,
                        std::ranges::max(bands, {}, &FrequencyBand::highHz).highHz);
    for (std::size_t band = 0; band < bands.size(); ++band) {
        if (!std::isnan(values[band]))
            values[band] = bandPower(density, binWidthHz, bands[band].lowHz, bands[band].highHz) / whole;
    }
    return values;
}

std::vector<double> bandAsymmetry(const Spectra& spectra, const HomologousPair& pair,
                                  const FrequencyBands& bands) {
    std::vector<double> values = meansInBands(spectra.channel(pair.left)->density, spectra.binWidthHz, bands);
    std::ranges::transform(
        values, meansInBands(spectra.channel(pair.right)->density, spectra.binWidthHz, bands), values.begin(),
        [](double left, double right) { return (right - left) / (right + left); });
    return values;
}

double posteriorDominantHz(const Spectra& spectra, Side side) {
    if (const auto& rhythm = spectra.posteriorRhythm)
        return side == Side::Left ? rhythm->leftHz : side == Side::Right ? rhythm->rightHz : rhythm->hz;
    for (const QString region : {"occipital", "parietal"}) {
        const SpectrumGroup group = meanOfChannels({}, spectra.channels, [&](const ChannelSpectrum& channel) {
            return liesInRegion(channel, region, spectra) && (side == Side::Midline || channel.side == side);
        });
        if (group.density.size() > 3)
            return rhythmPeakHz(group.density, spectra.binWidthHz, spectra.windowCount);
    }
    return NAN;
}

} // namespace nasion
