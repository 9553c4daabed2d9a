#pragma once

#include "core/analysis/spike/patterns.h"
#include "core/base/random.h"

#include <functional>

namespace nasion {

/// A value for each of tenTwentyElectrodes().
using PlantedField = std::vector<float>;
/// Microvolts, at seconds from a planted wave's own zero.
using PlantedShape = std::function<double(double seconds)>;

struct PlantedDischarge {
    /// Several for a polyspike.
    std::vector<double> peakSeconds;
    /// The spike's, with its sign, as the layout's rows see it.
    std::vector<float> seenField;
    /// Each discharge of a run counts for less than one on its own.
    float weight = 1;
};

struct PlantedMimic {
    TimeSpan span;
    PatternClass patternClass = BackgroundPattern;
    float weight = 1;
};

/// Adds simulated sources to real scalp potentials, and keeps a list of them.
class Planter {
public:
    /// Sources belong in `span`. `background` is the potentials, against any reference. All must outlive it.
    Planter(const SignalBlock& potentials, const SignalBlock& background, const ScalpLayout& layout,
            const TimeSpan& span);

    const TimeSpan& span() const { return m_span; }
    /// One of the layout's, at random.
    const Electrode& anyElectrode(Random& random) const;
    /// The root mean square of `background` over the 10 s around a time, where the field is largest.
    double backgroundMicrovolts(const PlantedField& field, double seconds) const;
    /// That of the potentials in the median second, which blinks do not raise.
    double quietMicrovolts(const PlantedField& field, double seconds) const;
    /// Scaled so that its largest magnitude on the layout's electrodes is 1.
    PlantedField normalised(PlantedField field) const;

    /// `shape` is called once for each time of `extent`, in order, and its zero lands at `seconds`.
    void add(const PlantedField& field, double seconds, const TimeSpan& extent, const PlantedShape& shape);
    void noteDischarge(const PlantedField& field, double sign, std::vector<double> peakSeconds,
                       float weight = 1);

    /// The potentials with all that was added, in the standard band.
    SignalBlock mixture() const;

    std::vector<PlantedDischarge> discharges;
    std::vector<PlantedMimic> mimics;

private:
    std::vector<float> powersBySecond(const SignalBlock& block, const PlantedField& field,
                                      double seconds) const;

    const SignalBlock& m_potentials;
    const SignalBlock& m_background;
    const ScalpLayout& m_layout;
    TimeSpan m_span;
    SignalBlock m_added;
};

/// A radial or tilted dipole, a patch of cortex, or a bell on the scalp, near an electrode.
PlantedField randomBrainField(const Electrode& near, Random& random);

/// Of a block at the standard rate.
void filterToStandardBand(SignalBlock& block);

/// What the detector learns from: discharges on their own, in runs, and the waves that look like them.
void plantSingleDischarges(Planter& planter, Random& random);
void plantDischargeRuns(Planter& planter, Random& random);
void plantMimics(Planter& planter, Random& random);

/// What it is measured on, from other formulas for both wave and field. Each peak is `lowest` to `highest`
/// times the background's root mean square on its electrode.
void plantCheckDischarges(Planter& planter, Random& random, double lowest, double highest);
/// One unbroken run of 3 Hz spike-and-wave or of periodic discharges, at 8 times the background.
void plantCheckRun(Planter& planter, Random& random);

} // namespace nasion
