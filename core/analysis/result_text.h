#pragma once

#include "core/analysis/result.h"

namespace nasion {

/// A result in plain lines: what became of the analysis, then its reported findings, at most `mostFindings`.
QStringList describeResult(const AnalysisResult& result, int mostFindings = 20);

} // namespace nasion
