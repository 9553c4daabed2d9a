#include "core/microstates/field_power.h"

namespace nasion {

std::vector<float> globalFieldPower(const MatrixView& microvolts) {
    // In double precision, so that two neighbouring samples are not made equal by rounding.
    Eigen::RowVectorXd mean = Eigen::RowVectorXd::Zero(microvolts.cols());
    Eigen::RowVectorXd squares = mean;
    for (int row = 0; row < microvolts.rows(); ++row)
        mean += microvolts.row(row).cast<double>();
    mean /= double(microvolts.rows());
    for (int row = 0; row < microvolts.rows(); ++row)
        squares += (microvolts.row(row).cast<double>() - mean).cwiseAbs2();
    std::vector<float> power(microvolts.cols());
    for (std::size_t sample = 0; sample < power.size(); ++sample)
        power[sample] = float(std::sqrt(squares[Eigen::Index(sample)] / double(microvolts.rows())));
    return power;
}

std::vector<int> findPeaks(std::span<const float> curve) {
    std::vector<int> peaks;
    const int last = int(curve.size()) - 1;
    for (int sample = 1; sample < last; ++sample) {
        if (!(curve[sample - 1] < curve[sample]))
            continue;
        const int first = sample;
        while (sample + 1 < last && curve[sample + 1] == curve[first])
            ++sample;
        if (curve[sample + 1] < curve[first])
            peaks.push_back((first + sample) / 2);
    }
    return peaks;
}

Matrix topographiesAt(const MatrixView& microvolts, std::span<const int> samples) {
    Matrix topographies(std::ssize(samples), microvolts.rows());
    for (int row = 0; row < topographies.rows(); ++row) {
        topographies.row(row) = microvolts.col(samples[row]).transpose();
        topographies.row(row).array() -= topographies.row(row).mean();
    }
    return topographies;
}

Matrix peakTopographies(const MatrixView& microvolts) {
    return topographiesAt(microvolts, findPeaks(globalFieldPower(microvolts)));
}

Matrix normalizedMaps(const MatrixView& maps) {
    Matrix normalized = maps;
    for (int row = 0; row < normalized.rows(); ++row) {
        normalized.row(row).array() -= normalized.row(row).mean();
        normalized.row(row).normalize();
    }
    return normalized;
}

Matrix mapCorrelations(const MatrixView& first, const MatrixView& second) {
    const Matrix rows = normalizedMaps(first);
    const Matrix columns = normalizedMaps(second).transpose();
    Matrix correlations = Matrix::Zero(first.rows(), second.rows());
    for (int row = 0; row < rows.rows(); ++row) {
        for (int electrode = 0; electrode < rows.cols(); ++electrode)
            correlations.row(row) += rows(row, electrode) * columns.row(electrode);
    }
    return correlations;
}

} // namespace nasion
