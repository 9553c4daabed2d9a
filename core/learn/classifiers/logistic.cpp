#include "core/base/tr.h"
#include "core/learn/classifier_kind.h"
#include "core/learn/classifiers/sparse_rows.h"
#include "core/learn/decompositions.h"
#include "core/learn/stored_values.h"

#include <linear.h>

#include <cmath>
#include <cstdlib>
#include <mutex>

namespace nasion {
namespace {

float logistic(double logOdds) {
    return float(1 / (1 + std::exp(-logOdds)));
}

/// Each class against the rest.
struct LogisticRegression : Classifier {
    /// A row for each class, with its intercept last.
    Matrix weights;

    Matrix scores(const MatrixView& features) const override {
        Matrix result = rowProducts(features, weights.leftCols(features.cols()));
        for (int row = 0; row < result.rows(); ++row) {
            for (int label = 0; label < result.cols(); ++label)
                result(row, label) = logistic(result(row, label) + weights(label, features.cols()));
        }
        return result;
    }

    QJsonObject save() const override { return {{"weights", packMatrix(weights)}}; }
};

ClassifierPointer fitLogistic(const ClassifierSpec& spec, const Examples& examples, std::uint64_t seed,
                              const Progress& /*progress*/) {
    static std::once_flag silenced;
    std::call_once(silenced, [] { set_print_string_function([](const char*) {}); });
    // liblinear penalises the intercept like any weight; a larger constant feature lessens that.
    const double bias = spec.number("intercept_scale");
    SparseRows<feature_node> data(examples.features, examples, bias);
    const int columns = examples.featureCount() + 1;
    const problem task{examples.count(), columns, data.labels.data(), data.rows.data(), bias};
    parameter settings{};
    settings.solver_type = spec.choice("penalty") == "l1" ? L1R_LR : L2R_LR;
    settings.eps = 1e-4;
    settings.C = spec.number("c");
    settings.nr_weight = examples.classCount;
    settings.weight_label = data.classes.data();
    settings.weight = data.classWeights.data();

    // The L1 solver shuffles with rand(), which all threads share: only one at a time is reproducible.
    static std::mutex randomMutex;
    std::unique_lock lock(randomMutex, std::defer_lock);
    if (settings.solver_type == L1R_LR) {
        lock.lock();
        std::srand(unsigned(seed));
    }
    const auto release = [](model* fitted) { free_and_destroy_model(&fitted); };
    const std::unique_ptr<model, decltype(release)> fitted(train(&task, &settings), release);

    auto regression = std::make_shared<LogisticRegression>();
    regression->weights.resize(examples.classCount, columns);
    for (int index = 0; index < examples.classCount; ++index) {
        const auto weights = rowSpan(regression->weights, fitted->label[index]);
        for (int feature = 1; feature < columns; ++feature)
            weights[feature - 1] = float(get_decfun_coef(fitted.get(), feature, index));
        weights.back() = float(get_decfun_bias(fitted.get(), index));
    }
    return regression;
}

ClassifierPointer loadLogistic(const QJsonObject& saved, ClassifierShape shape) {
    auto regression = std::make_shared<LogisticRegression>();
    regression->weights = requireMatrix(saved, "weights", shape.classCount, shape.featureCount + 1);
    return regression;
}

} // namespace

ClassifierKind logisticKind() {
    return {"logistic",
            Tr::tr("Logistic regression"),
            {ClassifierParameter::oneOf("penalty", {"l2", "l1"}),
             {"c", 1, 1e-6, 1e6},
             {"intercept_scale", 1, 1e-3, 1e3}},
            fitLogistic,
            loadLogistic,
            {{"c", {0.0625, 1, 16, 256}, 1e-3, 1e3}, {"penalty", {"l1", "l2"}}}};
}

} // namespace nasion
