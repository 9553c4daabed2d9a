#pragma once

#include "core/base/progress.h"
#include "core/recording/derivation.h"
#include "core/recording/quality/faults.h"

namespace nasion {

/// Automatic is the average reference where the recording allows it, or else the double banana, or else the
/// EEG channels as recorded.
enum class SpectraMontage { Automatic, Average, DoubleBanana, Recorded };

/// "auto", "average", "double-banana" and "recorded", in the order of the enumeration.
QStringList spectraMontageIds();
/// For people.
QString spectraMontageName(SpectraMontage montage);

struct SpectraOptions {
    SpectraMontage montage = SpectraMontage::Automatic;
    /// A span that is shorter is one window.
    double windowSeconds = 2;
    bool rejectArtefact = true;

    bool operator==(const SpectraOptions&) const = default;
};

struct ChannelSpectrum {
    QString name;
    MontageRow inputs;
    Side side = Side::Midline;
    /// In µV² per Hz, at 0, 1, 2, ... times the bin width.
    std::vector<float> density = {};
};

/// Two channels at the same place on the two sides, by their names.
struct HomologousPair {
    QString left, right;
    /// Magnitude-squared, for each bin. NaN when there was only one window, which always gives 1.
    std::vector<float> coherence = {};
};

/// Welch spectra of a span of one recording, or their mean over several recordings.
struct Spectra {
    /// Never Automatic.
    SpectraMontage montage = SpectraMontage::Average;
    double binWidthHz = 0;
    std::vector<ChannelSpectrum> channels;
    /// Those pairs of the double banana that can be made from the channels.
    std::vector<ChannelSpectrum> bananaPairs;
    std::vector<HomologousPair> homologues;

    int windowCount = 0;
    /// The signal in the span, and how much of it was artefact.
    double seconds = 0;
    double leftOutSeconds = 0;
    int recordingCount = 1;
    QStringList warnings;
    Faults leftOutFor = {};

    /// As measurePosteriorRhythm gives it; NaN when none stands out.
    struct Rhythm {
        double hz = 0, leftHz = 0, rightHz = 0;
    };
    /// Absent where that cannot be measured: in under 6 s, or with no posterior pair of the double banana.
    std::optional<Rhythm> posteriorRhythm = {};

    int binCount() const { return channels.empty() ? 0 : int(channels.front().density.size()); }
    /// Null when there is none of that name.
    const ChannelSpectrum* channel(const QString& name) const;
};

/// The channels that spectra are taken of, without those that are bad or broken in `span`.
struct SpectralChannels {
    /// Throws when there is none.
    SpectralChannels(const Recording& source, const TimeSpan& span, const SpectraOptions& options);

    Recording recording;
    SpectraMontage montage;
    std::vector<Derivation> derivations;
    QStringList warnings;
};

/// Faster signals are resampled to this.
constexpr double highestSpectralRateHz = 2048;

/// The mean over half-overlapping Hann windows that touch no artefact and no gap. Nothing is filtered.
/// Memory does not depend on the span's length. Throws an Error that names the cause.
Spectra measureSpectra(const Recording& recording, const TimeSpan& span, const SpectraOptions& options = {},
                       const Progress& progress = {});

} // namespace nasion
