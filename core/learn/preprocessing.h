#pragma once

#include "core/base/matrix.h"
#include "core/learn/classifier_spec.h"

namespace nasion {

/// The steps before a classifier, in order: log, filling of missing values, scaling, PCA, whitening.
class Preprocessing {
public:
    /// Reads log, scale, pca and whiten from the spec. PCA fills missing values even with `keepMissing`.
    static Preprocessing fit(const MatrixView& features, const ClassifierSpec& spec,
                             bool keepMissing = false);
    static Preprocessing load(const QJsonObject& saved, int featureCount);
    QJsonObject save() const;

    Matrix apply(const MatrixView& features) const;
    int outputCount() const;

private:
    int m_featureCount = 0;
    // Each is empty when its step is not taken. All but the components are one row.
    Matrix m_logUnits;
    Matrix m_fill;
    Matrix m_offsets;
    Matrix m_factors;
    Matrix m_centre;
    Matrix m_components;
};

/// The spec for features that have been through its preprocessing already, without selection or tuning.
ClassifierSpec withoutPreprocessing(ClassifierSpec spec);

} // namespace nasion
