#pragma once

#include "core/recording/simulator/sources.h"

/// Each of these adds its sources and its true events to the stage. Amplitudes are in microvolts, and a
/// negative one is surface-negative.
namespace nasion::simulator {

void addBackground(Stage& stage, Random random);
void addAlpha(Stage& stage, Random random);
/// Fills in the options' maps and sequence where they are empty.
void addMicrostates(Stage& stage, Random random);
void addLightSleep(Stage& stage, const Scene& scene, Random random);
void addDeepSleep(Stage& stage, const Scene& scene, Random random);

void addHeart(Stage& stage, Random random);
void addBlinks(Stage& stage, const Scene& scene, Random random);
void addMuscle(Stage& stage, const Scene& scene, Random random);
void addChewing(Stage& stage, const Scene& scene, Random random);
/// Scalp muscle on both sides, with no event of its own.
void addMuscleTone(Stage& stage, const TimeSpan& span, const Shape& microvolts, Random& random);

void addFocalSlowing(Stage& stage, const Scene& scene, Random random);
void addSpikes(Stage& stage, const Scene& scene, Random random);
void addFocalSeizure(Stage& stage, const Scene& scene, Random random);
void addAbsenceSeizure(Stage& stage, const Scene& scene, Random random);

bool isSeizure(const Scene& scene);

} // namespace nasion::simulator
