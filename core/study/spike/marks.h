#pragma once

#include "core/analysis/spike/patterns.h"
#include "core/study/dataset.h"

namespace nasion {

/// A stretch of a recording to which a person gave a class.
struct PatternMark {
    TimeSpan span;
    PatternClass patternClass = EpileptiformPattern;
};

struct RecordingMarks {
    std::vector<PatternMark> marks;
    /// Nothing is learned from these: a seizure is full of unmarked discharges.
    std::vector<TimeSpan> seizures;
    /// Nothing says that it may hold a discharge, so every finding in it is a false one.
    bool freeOfDischarges = true;
};

/// By what the text means. Empty when that is no transient.
std::optional<PatternClass> classOfMark(const QString& text);

/// From the item's events, its class, and the annotations inside its file.
RecordingMarks readPatternMarks(const DatasetItem& item, const Recording& recording);

} // namespace nasion
