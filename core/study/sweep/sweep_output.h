#pragma once

#include "core/study/sheets.h"
#include "core/study/sweep/sweep_result.h"

namespace nasion {

/// The study, the winner with its nested estimate, and Friedman's tests.
QJsonObject sweepToJson(const Study& study, const SweepResult& result);

/// A CSV file for each sheet (results, folds, ranks, pairs, nested and about), sweep.xlsx with all of them,
/// and summary.json.
void writeSweep(const QString& folder, const Study& study, const SweepResult& result);

/// Each figure that any row has, in the rows' order.
std::vector<Figure> sweepColumns(const SweepResult& result);

} // namespace nasion
