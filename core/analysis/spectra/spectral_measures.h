#pragma once

#include "core/analysis/spectra/bands.h"
#include "core/analysis/spectra/spectra.h"

namespace nasion {

/// The mean spectrum of some channels.
struct SpectrumGroup {
    /// For data files, and for people.
    QString id, title;
    Side side = Side::Midline;
    QStringList channels = {};
    /// Empty when the group has no channel.
    std::vector<float> density = {};
};

/// Always frontal, central, temporal, parietal and occipital. A bipolar pair counts for both its electrodes.
std::vector<SpectrumGroup> regionSpectra(const Spectra& spectra);
/// Always the five chains of the double banana, from left to right.
std::vector<SpectrumGroup> chainSpectra(const Spectra& spectra);
/// Always left and right, over the channels that have a partner.
std::vector<SpectrumGroup> sideSpectra(const Spectra& spectra);
SpectrumGroup overallSpectrum(const Spectra& spectra);

enum class BandMeasure {
    /// The share of the power from the lowest edge of any band to the highest.
    Relative,
    /// In µV².
    Absolute,
    /// The mean root of the density, in µV/√Hz (Nascimento 2024).
    Amplitude,
};

/// A value for each band; NaN for a band that has no bin.
std::vector<double> measureBands(std::span<const float> density, double binWidthHz,
                                 const FrequencyBands& bands, BandMeasure measure);
/// The mean of the bins of each band, as for coherence.
std::vector<double> meansInBands(std::span<const float> values, double binWidthHz,
                                 const FrequencyBands& bands);
/// (right - left) / (right + left) of each band's power.
std::vector<double> bandAsymmetry(const Spectra& spectra, const HomologousPair& pair,
                                  const FrequencyBands& bands);

/// The spectra's posteriorRhythm. Where that is absent, as in the mean of several recordings, rhythmPeakHz of
/// the occipital channels, or else the parietal ones. NaN when there is none. Midline means both sides
/// together.
double posteriorDominantHz(const Spectra& spectra, Side side = Side::Midline);

} // namespace nasion
