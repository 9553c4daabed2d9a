#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/learn/classifier_kind.h"
#include "core/learn/decompositions.h"
#include "core/learn/softmax.h"
#include "core/learn/stored_values.h"

namespace nasion {
namespace {

constexpr int qdaFeatureLimit = 2000;

/// Quadratic discriminant analysis: a Gaussian with its own covariance for each class.
struct QuadraticDiscriminant : Classifier {
    /// A row for each class.
    Matrix means;
    Matrix constants;
    /// The classes' square matrices, one under the other. Each turns its class's covariance into the
    /// identity.
    Matrix whiteners;

    Matrix scores(const MatrixView& features) const override {
        Matrix result(features.rows(), means.rows());
        for (int label = 0; label < means.rows(); ++label) {
            const Matrix centred = features.rowwise() - means.row(label);
            const Matrix whitened =
                rowProducts(centred, whiteners.middleRows(label * means.cols(), means.cols()));
            for (int row = 0; row < result.rows(); ++row)
                result(row, label) = constants(label, 0) - whitened.row(row).squaredNorm() / 2;
        }
        softmaxRows(result);
        return result;
    }

    QJsonObject save() const override {
        return {{"means", packMatrix(means)},
                {"constants", packMatrix(constants)},
                {"whiteners", packMatrix(whiteners)}};
    }
};

/// The weighted mean and sample covariance of one class.
std::pair<Eigen::VectorXd, Eigen::MatrixXd> classMoments(const Examples& examples, int label, double total) {
    std::vector<int> rows = indicesBelow(examples.count());
    std::erase_if(rows, [&](int row) { return examples.labels[row] != label; });
    Eigen::VectorXd mean = Eigen::VectorXd::Zero(examples.featureCount());
    for (const int row : rows)
        mean += examples.weight(row) / total * examples.features.row(row).transpose().cast<double>();
    const auto count = double(rows.size());
    Eigen::MatrixXd covariance = Eigen::MatrixXd::Zero(mean.size(), mean.size());
    for (const int row : rows) {
        const Eigen::VectorXd gap = examples.features.row(row).transpose().cast<double>() - mean;
        const double share = examples.weight(row) / total * count / std::max(1.0, count - 1);
        for (int column = 0; column < gap.size(); ++column)
            covariance.col(column) += share * gap[column] * gap;
    }
    return {mean, covariance};
}

ClassifierPointer fitQda(const ClassifierSpec& spec, const Examples& examples, std::uint64_t /*seed*/,
                         const Progress& progress) {
    const int size = examples.featureCount();
    if (size > qdaFeatureLimit)
        throw Error(Tr::tr("QDA takes at most %1 features, not %2; reduce them with pca")
                        .arg(qdaFeatureLimit)
                        .arg(size));
    auto qda = std::make_shared<QuadraticDiscriminant>();
    qda->means.resize(examples.classCount, size);
    qda->constants.resize(examples.classCount, 1);
    qda->whiteners.resize(Eigen::Index(examples.classCount) * size, size);
    const double shrinkage = spec.number("shrinkage");
    const std::vector<double> classWeights = examples.classWeights();
    for (int label = 0; label < examples.classCount; ++label) {
        progress.report(double(label) / examples.classCount);
        auto [mean, covariance] = classMoments(examples, label, classWeights[label]);
        covariance *= 1 - shrinkage;
        covariance.diagonal().array() += shrinkage;
        // Decomposed as correlations, so that the floor below does not depend on the features' units.
        const Eigen::VectorXd factors = covariance.diagonal().array().max(1e-20).rsqrt();
        const SymmetricEigen eigen = symmetricEigen(factors.asDiagonal() * covariance * factors.asDiagonal());
        double constant = std::log(classWeights[label] / examples.count());
        for (int axis = 0; axis < size; ++axis) {
            const double deviation = std::sqrt(std::max(1e-6, eigen.values[axis]));
            constant += std::log(factors[axis] / deviation);
            qda->whiteners.row(label * size + axis) =
                (eigen.vectors.col(axis).cwiseProduct(factors) / deviation).cast<float>().transpose();
        }
        qda->means.row(label) = mean.cast<float>().transpose();
        qda->constants(label, 0) = float(constant);
    }
    return qda;
}

ClassifierPointer loadQda(const QJsonObject& saved, ClassifierShape shape) {
    if (shape.featureCount > qdaFeatureLimit)
        throwDamagedField("whiteners");
    auto qda = std::make_shared<QuadraticDiscriminant>();
    qda->means = requireMatrix(saved, "means", shape.classCount, shape.featureCount);
    qda->constants = requireMatrix(saved, "constants", shape.classCount, 1);
    qda->whiteners =
        requireMatrix(saved, "whiteners", shape.classCount * shape.featureCount, shape.featureCount);
    return qda;
}

} // namespace

ClassifierKind qdaKind() {
    return {"qda",  Tr::tr("QDA"), {{"shrinkage", 0, 0, 1}},
            fitQda, loadQda,       {{"shrinkage", {0, 0.01, 0.1, 0.5}, 1e-4, 1}}};
}

} // namespace nasion
