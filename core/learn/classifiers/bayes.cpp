#include "core/base/tr.h"
#include "core/learn/classifier_kind.h"
#include "core/learn/softmax.h"
#include "core/learn/stored_values.h"

namespace nasion {
namespace {

struct GaussianBayes : Classifier {
    /// A row for each class.
    Matrix means;
    Matrix deviations;
    Matrix logPriors;

    Matrix scores(const MatrixView& features) const override {
        Matrix result(features.rows(), means.rows());
        for (int label = 0; label < means.rows(); ++label) {
            const float constant = logPriors(label, 0) - deviations.row(label).array().log().sum();
            for (int row = 0; row < features.rows(); ++row) {
                const auto gaps =
                    (features.row(row) - means.row(label)).array() / deviations.row(label).array();
                result(row, label) = constant - gaps.square().sum() / 2;
            }
        }
        softmaxRows(result);
        return result;
    }

    QJsonObject save() const override {
        return {{"means", packMatrix(means)},
                {"deviations", packMatrix(deviations)},
                {"log_priors", packMatrix(logPriors)}};
    }
};

ClassifierPointer fitBayes(const ClassifierSpec& /*spec*/, const Examples& examples, std::uint64_t /*seed*/,
                           const Progress& /*progress*/) {
    const std::vector<double> classWeights = examples.classWeights();
    Eigen::ArrayXXd means = Eigen::ArrayXXd::Zero(examples.featureCount(), examples.classCount);
    Eigen::ArrayXXd variances = means;
    const Eigen::ArrayXXd values = examples.features.transpose().cast<double>();
    const auto shareOfClass = [&](int row) {
        return examples.weight(row) / classWeights[examples.labels[row]];
    };
    for (int row = 0; row < examples.count(); ++row)
        means.col(examples.labels[row]) += shareOfClass(row) * values.col(row);
    for (int row = 0; row < examples.count(); ++row) {
        const int label = examples.labels[row];
        variances.col(label) += shareOfClass(row) * (values.col(row) - means.col(label)).square();
    }
    // As in scikit-learn, so that a feature that is constant in a class does not decide alone.
    const Eigen::ArrayXd centre = values.rowwise().mean();
    variances += std::max(1e-30, 1e-9 * (values.colwise() - centre).square().rowwise().mean().maxCoeff());

    auto bayes = std::make_shared<GaussianBayes>();
    bayes->means = means.transpose().cast<float>();
    bayes->deviations = variances.sqrt().transpose().cast<float>();
    bayes->logPriors.resize(examples.classCount, 1);
    for (int label = 0; label < examples.classCount; ++label)
        bayes->logPriors(label, 0) = float(std::log(classWeights[label] / examples.count()));
    return bayes;
}

ClassifierPointer loadBayes(const QJsonObject& saved, ClassifierShape shape) {
    auto bayes = std::make_shared<GaussianBayes>();
    bayes->means = requireMatrix(saved, "means", shape.classCount, shape.featureCount);
    bayes->deviations = requireMatrix(saved, "deviations", shape.classCount, shape.featureCount);
    bayes->logPriors = requireMatrix(saved, "log_priors", shape.classCount, 1);
    if (bayes->deviations.minCoeff() <= 0)
        throwDamagedField("deviations");
    return bayes;
}

} // namespace

ClassifierKind bayesKind() {
    return {"bayes", Tr::tr("Gaussian naive Bayes"), {}, fitBayes, loadBayes};
}

} // namespace nasion
