#pragma once

#include "core/analysis/spectra/spectral_measures.h"
#include "ui/common/figures/chart_spec.h"
#include "ui/common/figures/scalp_painter.h"

// The figures of the Spectra view and of the report, as data.
namespace nasion {

struct SpectraStyle {
    FrequencyBands bands = standardBands();
    BandMeasure measure = BandMeasure::Relative;

    /// Where the frequency axis ends.
    double highestHz(const Spectra& spectra) const;
    /// With its unit.
    QString measureTitle() const;
    /// The measure of each band, a share being in per cent.
    std::vector<double> valuesOf(const Spectra& spectra, std::span<const float> density) const;
    QStringList bandTitles() const;
};

/// Axes for densities, and a curve for them that leaves out 0 Hz.
ChartSpec densityAxes(double highestHz);
ChartSeries frequencyCurve(const QString& name, std::span<const float> values, double binWidthHz,
                           double highestHz);

/// A curve for each group that has channels, over the bands.
ChartSpec spectrumChart(const Spectra& spectra, std::span<const SpectrumGroup> groups,
                        const SpectraStyle& style);
ChartSpec bandChart(const Spectra& spectra, std::span<const SpectrumGroup> groups, const SpectraStyle& style);

/// A map for each band that has bins; none unless the spectra are against the average reference.
std::vector<ScalpMap> bandMaps(const Spectra& spectra, const SpectraStyle& style);
/// Stands in for them.
QString whyNoBandMaps(const Spectra& spectra);

DataTable bandTable(const Spectra& spectra, std::span<const SpectrumGroup> groups, const SpectraStyle& style);
/// The regions; or all channels as one, when their labels name no electrodes.
std::vector<SpectrumGroup> regionsOrAll(const Spectra& spectra);
/// Each channel as a group of its own.
std::vector<SpectrumGroup> channelGroups(const Spectra& spectra);

/// Homologous pairs by bands.
ChartSpec asymmetryChart(const Spectra& spectra, const SpectraStyle& style);
ChartSpec bandCoherenceChart(const Spectra& spectra, const SpectraStyle& style);
ChartSpec coherenceChart(const Spectra& spectra, const SpectraStyle& style);

QString describePosteriorRhythm(const Spectra& spectra);

} // namespace nasion
