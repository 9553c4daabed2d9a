#pragma once

#include "core/base/signal_block.h"

#include <QStringList>

// A quick test of one stretch, for programs that have no recording. Analyses read quality/judge_signal.h.
namespace nasion {

enum class Artefact { None, NotANumber, Flat, Large, Jump, Muscle, Blink };

/// "flat signal", "muscle", ...: for people.
QString describeArtefact(Artefact artefact);

/// In microvolts. 0 switches a test off.
struct ArtefactLimits {
    /// Peak to peak. Even a suppressed EEG is above the first.
    double flat = 0.3;
    double large = 500;
    /// The change within 8 ms, as when an electrode pops.
    double jump = 150;
    /// The root mean square above 25 Hz.
    double muscle = 12;
    /// How far a frontal pole strays from its mean, when the electrode behind it follows by less than half.
    double blink = 60;
};

/// Judges one channel over a stretch of about 1 to 10 s, at any rate. The signal should be limited to about
/// 0.5-40 Hz, as the chunk stages are: drift would count as large, and mains hum as muscle.
Artefact findArtefact(std::span<const float> microvolts, double rateHz, const ArtefactLimits& limits = {});

/// The first artefact in `count` samples of a block, from `first` on. `electrodes` names the rows of a
/// referential block, so that blinks are found too; a row with an empty name is skipped. With no names, all
/// rows are judged.
Artefact findArtefact(const SignalBlock& block, int first, int count, const QStringList& electrodes = {},
                      const ArtefactLimits& limits = {});

} // namespace nasion
