#pragma once

#include "core/analysis/analysis.h"
#include "core/review/review.h"

namespace nasion {

/// One recording of a folder, in the few numbers that decide which to read first.
struct WorklistEntry {
    QString path;
    QDateTime start = {};
    double durationSeconds = 0;
    ReviewStatus review = ReviewStatus::NotStarted;
    /// Why the file cannot be read.
    QString error = {};

    bool analysed = false;
    /// Each is empty when its analysis did not run, and `remarks` then says why.
    std::optional<int> seizures = {}, spikes = {}, otherFindings = {};
    std::optional<double> abnormalProbability = {};
    QStringList remarks = {};
};

/// Reads the header and the review's status.
WorklistEntry surveyRecording(const QString& path);
/// Also analyses it, into the cache, so that it then opens with its findings.
WorklistEntry analyseForWorklist(const QString& path, const Analyses& analyses, const Progress& progress);

} // namespace nasion
