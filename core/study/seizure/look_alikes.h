#pragma once

#include "core/base/random.h"
#include "core/base/signal_block.h"

/// Synthetic patterns that are rhythmic or large and yet no seizure, to add to the 18 pairs of the double
/// banana. A seizure corpus seldom holds them. They are varied well beyond what is natural, and share no
/// waveform with the simulator, which can therefore test what the model made of them.
namespace nasion::seizure {

enum class LookAlike { SlowWaves, Spindles, Alpha, Chewing, Muscle, Blinks, LooseElectrode, Noise };

/// Pairs that are all zero stay so.
void addLookAlike(SignalBlock& pairs, LookAlike kind, Random& random);

} // namespace nasion::seizure
