#pragma once

#include "core/analysis/result.h"
#include "core/recording/recording.h"
#include "core/review/review.h"

namespace nasion {

/// STEM_events.tsv, STEM_scores.tsv and STEM_summary.json of one recording; see docs/formats/results.md.
class ResultFiles {
public:
    /// `base` is the folder and the stem.
    explicit ResultFiles(QString base) : m_base(std::move(base)) {}

    static inline const QString summarySuffix = QStringLiteral("_summary.json");
    QString summaryPath() const { return m_base + summarySuffix; }
    QStringList tablePaths() const { return {m_base + "_events.tsv", m_base + "_scores.tsv"}; }

    /// Empty when there is none, or it is not ours.
    QJsonObject readSummary() const;
    /// Whether a run with this key wrote all three.
    bool isComplete(const QString& runKey) const;
    /// Throws rather than replace what someone else wrote: STEM_events.tsv is also where true events are
    /// kept.
    void requireReplaceable() const;

    void write(const Recording& recording, std::span<const AnalysisResult> results,
               const QString& runKey) const;
    /// With a review's decisions, a rejected seizure hides no spike, and an accepted spike keeps its row.
    void write(const Recording& recording, std::span<const AnalysisResult> results, const QString& runKey,
               std::span<const Decision> decisions) const;
    void writeFailure(const QString& recordingPath, const QString& message) const;

private:
    QString m_base;
};

} // namespace nasion
