#include "core/learn/decompositions.h"

#include <Eigen/Eigenvalues>

namespace nasion {

Matrix rowProducts(const MatrixView& first, const MatrixView& second) {
    return first * second.transpose();
}

SymmetricEigen symmetricEigen(const Eigen::MatrixXd& matrix) {
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(matrix);
    return {solver.eigenvalues().reverse(), solver.eigenvectors().rowwise().reverse()};
}

PrincipalAxes principalAxes(const MatrixView& rows, int count) {
    Eigen::MatrixXd centred = rows.cast<double>();
    const Eigen::RowVectorXd centre = centred.colwise().mean();
    centred.rowwise() -= centre;

    // With more features than rows, the smaller product has the same eigenvalues.
    const bool wide = centred.cols() > centred.rows();
    if (wide)
        centred.transposeInPlace();
    const SymmetricEigen eigen = symmetricEigen(centred.transpose() * centred);
    int kept = 1;
    while (kept < std::min<Eigen::Index>(count, eigen.values.size()) &&
           eigen.values[kept] > 1e-13 * eigen.values[0])
        ++kept;

    PrincipalAxes principal{centre.cast<float>(), Matrix(kept, rows.cols()), {}};
    for (int index = 0; index < kept; ++index) {
        Eigen::VectorXd axis = eigen.vectors.col(index);
        if (wide)
            axis = (centred * axis).normalized();
        if (-axis.minCoeff() > axis.maxCoeff())
            axis = -axis;
        principal.axes.row(index) = axis.cast<float>().transpose();
        principal.variances.push_back(std::max(0.0, eigen.values[index]) /
                                      double(std::max<Eigen::Index>(1, rows.rows() - 1)));
    }
    return principal;
}

} // namespace nasion
