#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/model.h"

namespace nasion {

/// An analysis that the program offers.
struct AnalysisKind {
    /// The same as its AnalysisInfo's.
    QString id;
    QString title;
    /// The task whose model it needs; empty when it needs none.
    QString task;
    /// The name under which `analyze --only` runs it, besides its own id.
    QString group;
    bool runsOnOpening = true;
    /// Throws an Error when the model's content is not what it needs. With no task, the model is empty.
    std::function<std::shared_ptr<const Analysis>(const Model&)> create;
    /// False for one that only measures, whose empty list of findings therefore says nothing.
    bool raisesFindings = true;
    /// It tells how the other results are to be read, so views put it first.
    bool isContext = false;
};

std::vector<AnalysisKind> analysisKinds();

bool raisesFindings(const AnalysisInfo& info);
bool isContext(const AnalysisInfo& info);

} // namespace nasion
