#pragma once

#include "core/analysis/result.h"

namespace nasion {

/// How a type of finding is named and drawn.
struct FindingType {
    QString type;
    /// For one finding, and for the heading of a list of them.
    QString name;
    QString groupName;
    /// As 0xRRGGBB; views make pale tints of it.
    unsigned colour = 0x808080;
    /// Blinks and artefacts: shown, exported and counted only on request.
    bool onRequest = false;
};

/// In the order of their importance to a reader.
std::vector<FindingType> findingTypes();
/// An unknown type gets its own text as its name.
FindingType findingType(const QString& type);

/// The confidence that a finding needs at a sensitivity from 0 (only certain ones) to 1 (all).
/// At `defaultSensitivity` it is the analysis's own threshold.
double thresholdAt(double sensitivity, const AnalysisInfo& info);
constexpr double defaultSensitivity = 0.5;

/// The findings that the default settings show.
std::vector<Finding> reportedFindings(const AnalysisResult& result);

} // namespace nasion
