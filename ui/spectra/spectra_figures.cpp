#include "ui/spectra/spectra_figures.h"

#include "core/base/tr.h"
#include "ui/common/preferences.h"

#include <QLocale>

namespace nasion {
namespace {

QString bandMeasureUnit(BandMeasure measure) {
    return QStringList{"%", "µV²", "µV/√Hz"}.value(int(measure));
}

Tint tintOfGroup(const SpectrumGroup& group, int index) {
    return group.side == Side::Midline ? Tint(index)
           : group.side == Side::Left  ? &Theme::left
                                       : &Theme::right;
}

QString nameOfPair(const HomologousPair& pair) {
    return withPreferredNames(pair.left + " / " + pair.right);
}

ChartSpec pairsByBands(const Spectra& spectra, const SpectraStyle& style, ChartHeatMap map,
                       const std::function<std::vector<double>(const HomologousPair&)>& valuesOf) {
    ChartSpec spec{.x = {.categories = style.bandTitles()}};
    map.columns = int(style.bands.size());
    map.rows = int(spectra.homologues.size());
    for (const HomologousPair& pair : spectra.homologues) {
        spec.y.categories << nameOfPair(pair);
        for (const double value : valuesOf(pair)) {
            map.values.push_back(value);
            map.labels << (std::isnan(value)
                               ? "–"
                               : QLocale().toString(std::round(100 * value) / 100 + 0.0, 'f', 2));
        }
    }
    spec.heatMap = map;
    return spec;
}

} // namespace

double SpectraStyle::highestHz(const Spectra& spectra) const {
    return std::min(std::ranges::max(bands, {}, &FrequencyBand::highHz).highHz,
                    (spectra.binCount() - 1) * spectra.binWidthHz);
}

QString SpectraStyle::measureTitle() const {
    return QStringList{Tr::tr("Relative power"), Tr::tr("Absolute power"), Tr::tr("Mean amplitude")}.value(
               int(measure)) +
           " (" + bandMeasureUnit(measure) + ")";
}

std::vector<double> SpectraStyle::valuesOf(const Spectra& spectra, std::span<const float> density) const {
    std::vector<double> values = measureBands(density, spectra.binWidthHz, bands, measure);
    for (double& value : values)
        value *= measure == BandMeasure::Relative ? 100 : 1;
    return values;
}

QStringList SpectraStyle::bandTitles() const {
    QStringList titles;
    for (const FrequencyBand& band : bands)
        titles << band.title();
    return titles;
}

ChartSpec densityAxes(double highestHz) {
    return {.x = {.title = Tr::tr("Frequency (Hz)"), .minimum = 0, .maximum = highestHz},
            .y = {.title = Tr::tr("Power (µV²/Hz)"), .scale = AxisScale::Logarithmic}};
}

ChartSeries frequencyCurve(const QString& name, std::span<const float> values, double binWidthHz,
                           double highestHz) {
    ChartSeries curve{.name = name};
    for (int bin = 1; bin < std::ssize(values) && bin * binWidthHz <= highestHz; ++bin) {
        curve.x.push_back(bin * binWidthHz);
        curve.y.push_back(values[bin]);
    }
    return curve;
}

ChartSpec spectrumChart(const Spectra& spectra, std::span<const SpectrumGroup> groups,
                        const SpectraStyle& style) {
    ChartSpec spec = densityAxes(style.highestHz(spectra));
    for (const SpectrumGroup& group : groups) {
        if (group.density.empty())
            continue;
        spec.series.push_back(
            frequencyCurve(group.title, group.density, spectra.binWidthHz, style.highestHz(spectra)));
        spec.series.back().tint = tintOfGroup(group, int(&group - groups.data()));
        spec.series.back().kind = group.side == Side::Right ? SeriesKind::DashedLine : SeriesKind::Line;
    }
    for (const FrequencyBand& band : style.bands)
        spec.guides.push_back({band.lowHz, band.highHz, band.title()});
    return spec;
}

ChartSpec bandChart(const Spectra& spectra, std::span<const SpectrumGroup> groups,
                    const SpectraStyle& style) {
    ChartSpec spec{.x = {.categories = style.bandTitles()}, .y = {style.measureTitle()}};
    for (const SpectrumGroup& group : groups) {
        if (!group.density.empty())
            spec.series.push_back({.kind = SeriesKind::Bars,
                                   .name = group.title,
                                   .y = style.valuesOf(spectra, group.density),
                                   .tint = tintOfGroup(group, int(&group - groups.data()))});
    }
    return spec;
}

std::vector<ScalpMap> bandMaps(const Spectra& spectra, const SpectraStyle& style) {
    if (!whyNoBandMaps(spectra).isEmpty())
        return {};
    std::vector<ScalpMap> maps;
    for (const FrequencyBand& band : style.bands)
        maps.push_back({.title = Tr::tr("%1  %L2–%L3 Hz").arg(band.title()).arg(band.lowHz).arg(band.highHz),
                        .unit = bandMeasureUnit(style.measure),
                        .scale = ColourScale::Sequential,
                        .showsScale = true});
    for (const ChannelSpectrum& channel : spectra.channels) {
        const std::vector<double> values = style.valuesOf(spectra, channel.density);
        for (std::size_t band = 0; band < maps.size(); ++band) {
            maps[band].electrodes << channel.name;
            maps[band].values.push_back(float(values[band]));
        }
    }
    std::erase_if(maps, [](const ScalpMap& map) { return std::isnan(map.values.front()); });
    return maps;
}

QString whyNoBandMaps(const Spectra& spectra) {
    if (spectra.montage == SpectraMontage::Average && spectra.channels.size() >= 6)
        return {};
    return Tr::tr(
        "Scalp maps need at least 6 electrodes against their average. Bipolar channels cannot give them.");
}

DataTable bandTable(const Spectra& spectra, std::span<const SpectrumGroup> groups,
                    const SpectraStyle& style) {
    DataTable table{{Tr::tr("Channel")}, {}, {style.measure == BandMeasure::Relative ? 1 : 2}};
    for (const QString& band : style.bandTitles())
        table.headings << band + " (" + bandMeasureUnit(style.measure) + ")";
    for (const SpectrumGroup& group : groups) {
        if (!group.density.empty())
            std::ranges::copy(style.valuesOf(spectra, group.density),
                              std::back_inserter(table.rows.emplace_back(1, group.title)));
    }
    return table;
}

std::vector<SpectrumGroup> regionsOrAll(const Spectra& spectra) {
    const std::vector<SpectrumGroup> regions = regionSpectra(spectra);
    return std::ranges::all_of(regions, &QStringList::isEmpty, &SpectrumGroup::channels)
               ? std::vector{overallSpectrum(spectra)}
               : regions;
}

std::vector<SpectrumGroup> channelGroups(const Spectra& spectra) {
    std::vector<SpectrumGroup> groups;
    groups.reserve(spectra.channels.size());
    for (const ChannelSpectrum& channel : spectra.channels)
        groups.push_back(
            {channel.name, withPreferredNames(channel.name), Side::Midline, {channel.name}, channel.density});
    return groups;
}

ChartSpec asymmetryChart(const Spectra& spectra, const SpectraStyle& style) {
    return pairsByBands(
        spectra, style,
        {.scale = ColourScale::Diverging,
         .title = Tr::tr("(R − L) / (R + L)"),
         .minimum = -0.6,
         .maximum = 0.6},
        [&](const HomologousPair& pair) { return bandAsymmetry(spectra, pair, style.bands); });
}

ChartSpec bandCoherenceChart(const Spectra& spectra, const SpectraStyle& style) {
    return pairsByBands(
        spectra, style,
        {.scale = ColourScale::Shaded, .title = Tr::tr("Coherence"), .minimum = 0, .maximum = 1},
        [&](const HomologousPair& pair) {
            return meansInBands(pair.coherence, spectra.binWidthHz, style.bands);
        });
}

ChartSpec coherenceChart(const Spectra& spectra, const SpectraStyle& style) {
    ChartSpec spec = densityAxes(style.highestHz(spectra));
    spec.y = {.title = Tr::tr("Coherence"), .minimum = 0, .maximum = 1};
    spec.legend = spectra.homologues.size() <= 10;
    for (const HomologousPair& pair : spectra.homologues)
        spec.series
            .emplace_back(frequencyCurve(nameOfPair(pair), pair.coherence, spectra.binWidthHz,
                                         style.highestHz(spectra)))
            .width = 1.2;
    return spec;
}

QString describePosteriorRhythm(const Spectra& spectra) {
    const auto peakOn = [&](Side side) {
        const double hz = posteriorDominantHz(spectra, side);
        return std::isnan(hz) ? Tr::tr("no clear peak") : Tr::tr("%L1 Hz").arg(hz, 0, 'f', 1);
    };
    const auto regions = regionSpectra(spectra);
    if (regions[3].channels.isEmpty() && regions[4].channels.isEmpty())
        return Tr::tr("Posterior dominant frequency: not measured, for lack of posterior channels");
    if (std::ranges::all_of(std::array{Side::Midline, Side::Left, Side::Right},
                            [&](Side side) { return std::isnan(posteriorDominantHz(spectra, side)); }))
        return Tr::tr("Posterior dominant frequency: no clear peak");
    return Tr::tr("Posterior dominant frequency: %1 (left %2, right %3)")
        .arg(peakOn(Side::Midline), peakOn(Side::Left), peakOn(Side::Right));
}

} // namespace nasion
