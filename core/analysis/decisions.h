#pragma once

#include "core/analysis/result.h"
#include "core/review/review.h"

#include <QHash>

namespace nasion {

/// A decision with its copy of the finding; a `label` relabels it.
Decision decisionOn(const Finding& finding, const AnalysisInfo& info, Verdict verdict, const QString& label,
                    const QString& author);

/// The finding as it was when it was decided on.
Finding decidedFinding(const Decision& decision);

/// Which decision holds for each finding, also after a new analysis or model has moved the findings a little.
/// It points into the decisions and the results, and must not outlive them.
class DecisionIndex {
public:
    DecisionIndex() = default;
    DecisionIndex(std::span<const Decision> decisions, std::span<const AnalysisResult* const> results);

    /// Null while the finding is unreviewed.
    const Decision* of(const Finding& finding) const { return m_decisions.value(&finding); }
    /// More than one when a new model has split a finding; none when it no longer raises it.
    int findingCount(const Decision& decision) const { return m_counts.value(&decision); }

private:
    QHash<const Finding*, const Decision*> m_decisions;
    QHash<const Decision*, int> m_counts;
};

} // namespace nasion
