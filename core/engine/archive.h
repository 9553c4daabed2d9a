#pragma once

#include "core/analysis/analysis.h"
#include "core/review/review.h"
#include "core/study/listed_ages.h"

namespace nasion {

struct ArchiveItem {
    QString path;
    /// Names its result files. It is the file's own stem, with folder names before it where stems repeat.
    QString stem;
    /// From the manifest or the participants.tsv of the folder that was named.
    ListedAge listedAge = {};
};

/// The files that are named, and the recordings in the folders that are, each once.
std::vector<ArchiveItem> listArchive(const QStringList& inputs);

struct ArchiveOutcome {
    ArchiveItem item;
    /// An earlier run had done it, with the same file, review, age and models.
    bool skipped = false;
    /// Why the recording could not be read or its results written.
    QString error = {};
    QStringList warnings = {};
    std::vector<AnalysisResult> results = {};
    /// Says that an adult was assumed; empty when the age is known.
    QString ageNote = {};
    /// The review's, with which the results were reconciled.
    std::vector<Decision> decisions = {};
};

struct ArchiveRun {
    Analyses analyses;
    QString outFolder;
    bool redoFinished = false;
    /// Whether a recording that fails gets a summary that says so, for the triage table.
    bool recordFailures = true;
    /// Called from any thread, one call at a time.
    std::function<void(const ArchiveOutcome&)> onOutcome;
    /// For every recording, in place of any other.
    std::optional<double> ageYears = {};

    /// A bad file never stops the others.
    void run(std::span<const ArchiveItem> items, const Progress& progress = {}) const;

private:
    ArchiveOutcome analyse(const ArchiveItem& item, const Progress& progress) const;
};

} // namespace nasion
