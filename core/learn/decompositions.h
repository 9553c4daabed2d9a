#pragma once

#include "core/base/matrix.h"

#include <vector>

// Eigen's products and decompositions compile slowly, so the classifiers share these.
namespace nasion {

/// The dot product of each row of `first` with each row of `second`.
Matrix rowProducts(const MatrixView& first, const MatrixView& second);

struct SymmetricEigen {
    /// Falling.
    Eigen::VectorXd values;
    /// One in each column.
    Eigen::MatrixXd vectors;
};
SymmetricEigen symmetricEigen(const Eigen::MatrixXd& matrix);

struct PrincipalAxes {
    /// One row.
    Matrix centre;
    /// A unit vector in each row, with its largest entry positive.
    Matrix axes;
    /// The sample variance along each axis, falling.
    std::vector<double> variances;
};

/// At most `count` axes, and at least one; those along which the rows do not vary are left out.
PrincipalAxes principalAxes(const MatrixView& rows, int count);

} // namespace nasion
