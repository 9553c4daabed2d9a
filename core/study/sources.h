#pragma once

#include "core/study/evaluation.h"

// Validation on laboratories that a model has never seen.
namespace nasion {

/// Where each case was recorded: its manifest's "site" or else "source" column, or else its data set. A data
/// set in `singleSources` is one source, whatever its columns say.
QStringList sourcesOfCases(const Dataset& dataset, const Cases& cases, const QStringList& singleSources = {});

/// A fold for each source, which is tested on a model that learned from the others alone. Nobody is on both
/// sides. Beyond 20 sources, several share a fold. One whose training would lack a class is left out.
std::vector<Fold> sourceFolds(const Dataset& dataset, const Cases& cases, const QStringList& sources);

/// Fits and scores each of those folds.
std::vector<FoldResult> leaveOutSources(const Study& study, const Cases& cases, const QStringList& sources,
                                        const Fitter& fit, const Progress& progress);

} // namespace nasion
