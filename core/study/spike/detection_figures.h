#pragma once

#include "core/study/figures.h"
#include "core/study/spike/spike_fitting.h"

namespace nasion {

/// What the whole detector did in one recording, by kind of trial.
struct DetectionTally {
    struct Counts {
        int targets = 0, found = 0, falseFindings = 0;
        double freeSeconds = 0;
    };

    int item = 0;
    std::array<Counts, Trial::KindCount> kinds = {};
};

DetectionTally tallyDetections(const SpikeModel& model, const ItemTrials& item);

/// False findings a minute and the shares of discharges found, with intervals over people. When the study
/// joins several data sets, they are given for each.
std::vector<Figure> detectionFigures(const Study& study, std::span<const DetectionTally> tallies);

} // namespace nasion
