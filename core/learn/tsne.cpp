#include "core/learn/tsne.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/learn/decompositions.h"

namespace nasion {
namespace {

/// Gaussian neighbour chances of one row, as wide as gives the perplexity.
Eigen::ArrayXf neighbourChances(Eigen::ArrayXf squared, int self, double perplexity) {
    squared[self] = squared.maxCoeff();
    squared -= squared.minCoeff();
    squared /= std::max(1e-30F, squared.mean());
    Eigen::ArrayXf chances;
    float low = -20;
    float high = 20;
    for (int step = 0; step < 24; ++step) {
        const float middle = (low + high) / 2;
        const Eigen::ArrayXf exponents = (squared * std::exp(middle)).min(50.0F);
        chances = (-exponents).exp();
        chances[self] = 0;
        const float sum = chances.sum();
        chances /= sum;
        const float entropy = std::log(sum) + (chances * exponents).sum();
        (entropy > std::log(perplexity) ? low : high) = middle;
    }
    return chances;
}

Matrix jointChances(const MatrixView& rows, double perplexity, const Progress& progress) {
    const auto count = int(rows.rows());
    Matrix chances(count, count);
    Eigen::ArrayXf squared(count);
    for (int row = 0; row < count; ++row) {
        progress.report(double(row) / count);
        for (int other = 0; other < count; ++other)
            squared[other] = (rows.row(row) - rows.row(other)).squaredNorm();
        chances.row(row) = neighbourChances(squared, row, perplexity).transpose();
    }
    return ((chances + chances.transpose()) / float(2 * count)).cwiseMax(1e-12F);
}

Eigen::ArrayXf closenessTo(const Eigen::ArrayX2f& points, int row) {
    Eigen::ArrayXf closeness =
        (1 + (points.col(0) - points(row, 0)).square() + (points.col(1) - points(row, 1)).square()).inverse();
    closeness[row] = 0;
    return closeness;
}

Eigen::ArrayX2f tsneGradient(const Matrix& chances, const Eigen::ArrayX2f& points, float exaggeration) {
    Eigen::ArrayX2f attraction(points.rows(), 2);
    Eigen::ArrayX2f repulsion(points.rows(), 2);
    double total = 0;
    for (int row = 0; row < points.rows(); ++row) {
        const Eigen::ArrayXf closeness = closenessTo(points, row);
        total += closeness.sum();
        for (int axis = 0; axis < 2; ++axis) {
            const auto pull = closeness * (points(row, axis) - points.col(axis));
            attraction(row, axis) = (pull * chances.row(row).transpose().array()).sum();
            repulsion(row, axis) = (pull * closeness).sum();
        }
    }
    return 4 * (exaggeration * attraction - repulsion / float(total));
}

double tsneDivergence(const Matrix& chances, const Eigen::ArrayX2f& points) {
    double total = 0;
    double divergence = 0;
    for (int row = 0; row < points.rows(); ++row) {
        const Eigen::ArrayXf closeness = closenessTo(points, row);
        total += closeness.sum();
        for (int other = 0; other < points.rows(); ++other) {
            if (other != row)
                divergence += chances(row, other) * std::log(chances(row, other) / closeness[other]);
        }
    }
    return divergence + std::log(total);
}

} // namespace

Embedding tsne(const MatrixView& rows, const TsneSettings& settings, const Progress& progress) {
    const auto count = int(rows.rows());
    if (count > tsneRowLimit)
        throw Error(Tr::tr("t-SNE takes at most %1 points, not %2").arg(tsneRowLimit).arg(count));
    if (count < 2)
        return {Matrix::Zero(count, 2)};
    const double perplexity = std::max(1.0, std::min(settings.perplexity, (count - 1) / 3.0));
    const Matrix chances = jointChances(rows, perplexity, progress.part(0, 0.2));

    const PrincipalAxes principal = principalAxes(rows, 2);
    Eigen::ArrayX2f points = Eigen::ArrayX2f::Zero(count, 2);
    points.leftCols(principal.axes.rows()) =
        rowProducts(Matrix(rows.rowwise() - principal.centre.row(0)), principal.axes).array() *
        float(1e-4 / std::sqrt(std::max(1e-30, principal.variances[0])));

    // The schedule is scikit-learn's.
    const float rate = std::max(50.0F, float(count) / 48);
    Eigen::ArrayX2f velocity = Eigen::ArrayX2f::Zero(count, 2);
    Eigen::ArrayX2f gains = Eigen::ArrayX2f::Ones(count, 2);
    for (int iteration = 0; iteration < settings.iterations; ++iteration) {
        progress.report(0.2 + 0.8 * iteration / settings.iterations);
        const bool early = iteration < std::min(250, settings.iterations / 3);
        const Eigen::ArrayX2f gradient = tsneGradient(chances, points, early ? 12 : 1);
        gains = (velocity * gradient < 0).select(gains + 0.2F, gains * 0.8F).max(0.01F);
        velocity = (early ? 0.5F : 0.8F) * velocity - rate * gains * gradient;
        points += velocity;
    }
    return {points.matrix(), tsneDivergence(chances, points)};
}

} // namespace nasion
