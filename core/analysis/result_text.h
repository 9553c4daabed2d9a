#pragma once

#include "core/analysis/reconcile/reconcile.h"

namespace nasion {

/// A result in plain lines: what became of the analysis, then its reported findings, at most `mostFindings`.
QStringList describeResult(const AnalysisResult& result, int mostFindings = 20);
/// The same for the result at `place` among those that were reconciled: it lists only its own rows.
QStringList describeResult(const AnalysisResult& result, const Reconciled& reconciled, int place,
                           int mostFindings = 20);

/// "3 findings", or "1 finding, and 14 under Seizures". Empty when nothing of that result is listed.
QString listedCountText(const Reconciled& reconciled, int place);

} // namespace nasion
