#pragma once

#include "core/analysis/spectra/bands.h"
#include "core/base/matrix.h"

#include <QStringList>

namespace nasion {

/// The conventional measures of a patient's stretches (Bissaro 2021, section 3.3). Each matrix has a row for
/// each stretch.
struct Quantifiers {
    FrequencyBands bands;
    /// The series that mirror each other across the midline.
    std::vector<std::pair<int, int>> pairs;
    /// [series][band]: each band's share of the power in all bands.
    Matrix shares;
    /// One row, [series][band]: the standard deviation of that share across the stretches.
    Matrix shareDeviations;
    /// [series].
    Matrix medianHz;
    /// [pair][band]: magnitude-squared coherence.
    Matrix coherences;
};

/// `microvolts` is as in Stretches. A series is named "C3", or "F3-C3" when it is bipolar.
Quantifiers measureQuantifiers(const MatrixView& microvolts, const QStringList& names, double highHz);

/// All four side by side, as a classifier reads them, and the names of those columns.
Matrix quantifierFeatures(const Quantifiers& quantifiers);
QStringList quantifierFeatureNames(const QStringList& names, double highHz);

} // namespace nasion
