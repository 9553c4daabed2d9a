#include "core/analysis/spectra/spectra_json.h"

#include "core/base/json.h"

namespace nasion {
namespace {

QJsonObject valuesByBand(const FrequencyBands& bands, std::span<const double> values) {
    QJsonObject object;
    for (std::size_t band = 0; band < bands.size(); ++band)
        object[bands[band].name] = values[band];
    return object;
}

QJsonObject spectrumToJson(const QString& name, std::span<const float> density, double binWidthHz,
                           const FrequencyBands& bands) {
    const auto measured = [&](BandMeasure measure) {
        return valuesByBand(bands, measureBands(density, binWidthHz, bands, measure));
    };
    return {{"name", name},
            {"psd_uv2_per_hz", toJsonArray(density)},
            {"absolute_uv2", measured(BandMeasure::Absolute)},
            {"relative", measured(BandMeasure::Relative)},
            {"amplitude_uv_per_root_hz", measured(BandMeasure::Amplitude)}};
}

QJsonArray groupsToJson(std::span<const SpectrumGroup> groups, double binWidthHz,
                        const FrequencyBands& bands) {
    QJsonArray array;
    for (const SpectrumGroup& group : groups) {
        QJsonObject object = spectrumToJson(group.id, group.density, binWidthHz, bands);
        object["channels"] = toJsonArray(group.channels);
        if (!group.channels.isEmpty())
            array.append(object);
    }
    return array;
}

} // namespace

QJsonArray bandsToJson(const FrequencyBands& bands) {
    QJsonArray array;
    for (const FrequencyBand& band : bands)
        array.append(QJsonObject{{"name", band.name}, {"low_hz", band.lowHz}, {"high_hz", band.highHz}});
    return array;
}

QJsonObject spectraToJson(const Spectra& spectra, const FrequencyBands& bands) {
    const double binWidthHz = spectra.binWidthHz;
    QJsonArray frequencies, channels, pairs;
    for (int bin = 0; bin < spectra.binCount(); ++bin)
        frequencies.append(bin * binWidthHz);
    for (const ChannelSpectrum& channel : spectra.channels)
        channels.append(spectrumToJson(channel.name, channel.density, binWidthHz, bands));
    for (const HomologousPair& pair : spectra.homologues)
        pairs.append(QJsonObject{
            {"left", pair.left},
            {"right", pair.right},
            {"coherence", toJsonArray(pair.coherence)},
            {"band_coherence", valuesByBand(bands, meansInBands(pair.coherence, binWidthHz, bands))},
            {"asymmetry", valuesByBand(bands, bandAsymmetry(spectra, pair, bands))}});
    return {{"montage", spectraMontageIds().value(int(spectra.montage))},
            {"window_s", 1 / binWidthHz},
            {"windows", spectra.windowCount},
            {"analysed_s", spectra.seconds - spectra.leftOutSeconds},
            {"left_out_s", spectra.leftOutSeconds},
            {"left_out_for", toJsonArray(faultIds(spectra.leftOutFor))},
            {"frequencies_hz", frequencies},
            {"bands", bandsToJson(bands)},
            {"channels", channels},
            {"regions", groupsToJson(regionSpectra(spectra), binWidthHz, bands)},
            {"chains", groupsToJson(chainSpectra(spectra), binWidthHz, bands)},
            {"sides", groupsToJson(sideSpectra(spectra), binWidthHz, bands)},
            {"pairs", pairs},
            {"posterior_dominant_hz", QJsonObject{{"both", posteriorDominantHz(spectra)},
                                                  {"left", posteriorDominantHz(spectra, Side::Left)},
                                                  {"right", posteriorDominantHz(spectra, Side::Right)}}},
            {"warnings", toJsonArray(spectra.warnings)}};
}

} // namespace nasion
