#pragma once

#include "core/analysis/abnormal/age_norms.h"
#include "core/analysis/abnormal/background_measures.h"
#include "core/analysis/spectra/posterior_rhythm.h"

// Findings by fixed thresholds on measured numbers; docs/methods/background.md gives each rule.
namespace nasion {

/// All that is measured of a recording's background.
struct Background {
    /// The working tracks that it is made from.
    static std::vector<Track> tracksOf(const Chunk& chunk);
    /// While an analysis that has those tracks, and readsContext(), concludes.
    Background(const Recording& source, const AnalysisResult& result);

    const Recording& recording;
    StandardSignals standard;
    AgeNorms norms;
    /// One of each for every epoch.
    std::vector<EpochMeasures> epochs;
    std::vector<bool> sleeping;
    PosteriorRhythm rhythm;
};

/// Whether artefact leaves enough of the head to judge.
bool isJudgeable(const EpochMeasures& epoch);

/// The medians over the head, and over some epochs.
struct HeadMeasures {
    /// Shares of the power from 1.5 to 20 Hz.
    double delta = NAN, theta = NAN, alpha = NAN;
    /// As multiples of the power above 7.5 Hz.
    double deltaOverFast = NAN, thetaOverFast = NAN;
    double slowMicrovolts = NAN;
};
HeadMeasures headMeasuresOver(const Background& background, std::span<const int> rows);

/// How many times one side holds each lateral rule's threshold, in the median of some epochs.
struct SideStrengths {
    float focalSlowing = 0;
    float lowerAmplitude = 0;
};
SideStrengths sideStrengthsOver(const Background& background, std::span<const int> rows, bool left);

/// Whether the rhythm is under the limit for the patient's age, and was fairly seen.
bool hasSlowPosteriorRhythm(const Background& background);

/// These two judge only the waking epochs.
std::vector<Finding> diffuseSlowingFindings(const Background& background);
std::vector<Finding> slowPosteriorRhythmFindings(const Background& background);
/// These two hold in sleep as well.
std::vector<Finding> focalSlowingFindings(const Background& background);
std::vector<Finding> asymmetryFindings(const Background& background);

} // namespace nasion
