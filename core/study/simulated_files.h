#pragma once

#include "core/base/progress.h"
#include "core/recording/simulator/simulator.h"

namespace nasion {

/// Writes NAME.edf (or NAME.bdf) and, beside it, the true events as NAME_events.tsv, whose path it returns.
/// It replaces an earlier simulation, but never another file.
QString writeSimulation(const Simulation& simulation, const QString& edfPath, const Progress& progress = {});

struct CohortOptions {
    int people = 12;
    double seconds = 240;
    int rateHz = 256;
    std::uint64_t seed = 1;
};

constexpr int largestCohort = 1000;

/// One person of a cohort, counted from 0. Every second one is abnormal: diffuse slowing, spikes and a
/// seizure. The others are normal. All blink, and differ in their rhythms and amplitudes.
SimulationOptions cohortMember(const CohortOptions& options, int person);

/// A recording with its events for each person, and a manifest (path, subject, label, source), whose path
/// it returns. Every task can learn from it.
QString writeCohort(const QString& folder, const CohortOptions& options = {}, const Progress& progress = {});

} // namespace nasion
