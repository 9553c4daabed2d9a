#pragma once

#include "core/analysis/spike/patterns.h"
#include "core/study/item_features.h"

namespace nasion {

/// One search for candidates through one chunk of a recording, as it is or with waves planted in it.
struct Trial {
    enum Kind {
        Recorded,
        /// A referential recording, seen through its double banana alone.
        RecordedAsBipolar,
        Planted,
        /// Never learned from: discharges of 4 times the background, of 4 to 10 times, and in a run.
        CheckAtFour,
        CheckAboveFour,
        CheckRun,
        /// Those take the background as recorded. Against the average it is lower, and so is the discharge.
        CheckAtFourOfAverage,
        /// The recording again, without some of its electrodes.
        RecordedReduced,
        KindCount
    };
    struct Label {
        /// A PatternClass, or -1 for a candidate that teaches nothing.
        int patternClass = -1;
        float weight = 1;
        /// A person gave it; all others are model-labelled.
        bool marked = false;
    };

    Kind kind = Recorded;
    /// How long it was searched, if it is free of discharges; else 0.
    double freeSeconds = 0;
    /// By time.
    std::vector<Candidate> candidates = {};
    std::vector<Label> labels = {};
    /// Each of these should hold a finding's peak.
    std::vector<TimeSpan> targets = {};

    /// It holds the waves of a Recorded trial again.
    bool repeatsRecorded() const { return kind == RecordedAsBipolar || kind == RecordedReduced; }
};

struct ItemTrials {
    int item = 0;
    std::vector<Trial> trials;
};

/// The trials of every usable recording, from the cache where it has them.
std::vector<ItemTrials> extractTrials(Study& study, bool simulate, const Progress& progress);

} // namespace nasion
