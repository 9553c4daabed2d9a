#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/learn/classifier_kind.h"
#include "core/learn/stored_values.h"

namespace nasion {
namespace {

const QStringList& knnMetricNames() {
    static const QStringList names{"euclidean", "chebyshev", "minkowski"};
    return names;
}

struct NearestNeighbours : Classifier {
    int neighbourCount = 5;
    QString metric;
    double power = 3;
    int classCount = 0;
    /// A column for each example, so that one feature of all examples is a vector operation.
    Matrix columns;
    std::vector<int> labels;
    Matrix weights;

    /// Without the final root, which keeps the order.
    Eigen::ArrayXf distancesTo(std::span<const float> example) const {
        Eigen::ArrayXf sums = Eigen::ArrayXf::Zero(columns.cols());
        const bool largest = metric == "chebyshev";
        const double exponent = metric == "minkowski" ? power : 2;
        for (int feature = 0; feature < columns.rows(); ++feature) {
            const auto gaps = (columns.row(feature).transpose().array() - example[feature]).abs();
            if (largest)
                sums = sums.max(gaps);
            else if (exponent == 2)
                sums += gaps.square();
            else if (exponent == 3)
                sums += gaps.cube();
            else
                sums += gaps.unaryExpr([&](float gap) { return std::pow(gap, float(exponent)); });
        }
        return sums;
    }

    Matrix scores(const MatrixView& features) const override {
        Matrix votes = Matrix::Zero(features.rows(), classCount);
        parallelFor(int(features.rows()), [&](int row) {
            const Eigen::ArrayXf distances = distancesTo(rowSpan(features, row));
            std::vector<std::pair<float, int>> nearest;
            for (int example = 0; example < distances.size(); ++example) {
                const std::pair candidate(distances[example], example);
                if (std::ssize(nearest) == neighbourCount) {
                    if (candidate.first >= nearest.back().first)
                        continue;
                    nearest.pop_back();
                }
                nearest.insert(std::upper_bound(nearest.begin(), nearest.end(), candidate), candidate);
            }
            for (const auto& [distance, example] : nearest)
                votes(row, labels[example]) += weights(0, example);
        });
        return votes;
    }

    QJsonObject save() const override {
        return {{"k", neighbourCount},
                {"metric", metric},
                {"p", power},
                {"columns", packMatrix(columns)},
                {"labels", packIndices(labels)},
                {"weights", packMatrix(weights)}};
    }
};

ClassifierPointer fitKnn(const ClassifierSpec& spec, const Examples& examples, std::uint64_t /*seed*/,
                         const Progress& /*progress*/) {
    auto knn = std::make_shared<NearestNeighbours>();
    knn->neighbourCount = spec.integer("k");
    knn->metric = spec.choice("metric");
    knn->power = spec.number("p");
    knn->classCount = examples.classCount;
    knn->columns = examples.features.transpose();
    knn->labels = examples.labels;
    knn->weights = Eigen::Map<const Matrix>(examples.weights.data(), 1, examples.count());
    return knn;
}

ClassifierPointer loadKnn(const QJsonObject& saved, ClassifierShape shape) {
    auto knn = std::make_shared<NearestNeighbours>();
    knn->neighbourCount = requireInteger(saved, "k", 1, 1000);
    knn->metric = requireString(saved, "metric");
    if (!knnMetricNames().contains(knn->metric))
        throwDamagedField("metric");
    knn->power = requireNumber(saved, "p");
    knn->classCount = shape.classCount;
    knn->labels = requireIndices(saved, "labels", -1, shape.classCount);
    const int count = std::max(1, int(knn->labels.size()));
    if (knn->labels.empty())
        throwDamagedField("labels");
    knn->columns = requireMatrix(saved, "columns", shape.featureCount, count);
    knn->weights = requireMatrix(saved, "weights", 1, count).cwiseMax(0.0F);
    return knn;
}

} // namespace

ClassifierKind knnKind() {
    using Parameter = ClassifierParameter;
    return {
        "knn",
        Tr::tr("kNN"),
        {Parameter::whole("k", 5, 1, 1000), Parameter::oneOf("metric", knnMetricNames()), {"p", 3, 0.5, 8}},
        fitKnn,
        loadKnn,
        {{"k", {1, 3, 5, 7, 9}, 1, 25, true},
         {.name = "metric", .grid = toJsonArray(knnMetricNames()), .onGrid = false}}};
}

} // namespace nasion
