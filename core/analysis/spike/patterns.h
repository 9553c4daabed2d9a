#pragma once

#include "core/analysis/spike/candidate.h"

namespace nasion {

/// The classes of Azevedo 2014. Saved maps rely on these numbers.
enum PatternClass { BackgroundPattern, EpileptiformPattern, BlinkPattern, NoisePattern, PatternClassCount };

/// For people; also for heterogeneousNeuron and inactiveNeuron.
QString patternClassName(int label);

/// How a waveform becomes what a map sees: peak down, and of unit length.
struct PatternFormat {
    /// 128, or the thesis's 512. The waveform ends at 35 Hz, so both hold the same.
    int rateHz = standardRateHz;
    /// Fades the second's ends, so that the wave counts for more than the background around it.
    bool focused = true;

    bool operator==(const PatternFormat&) const = default;
};

/// A row for each waveform.
Matrix makePatterns(std::span<const Waveform> waveforms, const PatternFormat& format);

/// Waveforms with their classes.
struct PatternSet {
    std::vector<Waveform> waveforms;
    std::vector<int> classes;

    int count() const { return int(classes.size()); }
    void add(const Waveform& waveform, int patternClass);
    /// The classes, with noise counted as background.
    std::vector<int> mergedClasses() const;
};

/// Eight bits a sample and a scale, as base64: enough to draw and to classify, at a quarter of the size.
QString packWaveforms(std::span<const Waveform> waveforms);
/// Damaged text gives fewer, or none.
std::vector<Waveform> unpackWaveforms(const QString& packed);

} // namespace nasion
