#pragma once

#include "core/analysis/abnormal/background_measures.h"

// Findings by fixed thresholds on measured numbers; docs/methods/background.md gives each rule.
namespace nasion {

struct Background {
    const Recording& recording;
    const StandardSignals& standard;
    std::span<const EpochMeasures> epochs;
};

/// Whether artefact leaves enough of the head to judge.
bool isJudgeable(const EpochMeasures& epoch);

std::vector<Finding> diffuseSlowingFindings(const Background& background);
std::vector<Finding> focalSlowingFindings(const Background& background);
std::vector<Finding> asymmetryFindings(const Background& background);

/// The rhythm at its best, since drowsiness slows it. NaN when too few epochs show one.
float bestPosteriorHz(std::span<const EpochMeasures> epochs);
std::vector<Finding> slowPosteriorRhythmFindings(const Background& background);

} // namespace nasion
