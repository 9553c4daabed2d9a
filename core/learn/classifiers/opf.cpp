#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/learn/classifier_kind.h"
#include "core/learn/distances.h"
#include "core/learn/stored_values.h"

namespace nasion {
namespace {

/// Supervised Optimum-Path Forest (Papa, Falcão and Suzuki 2009). A path costs as much as its longest step.
struct OptimumPathForest : Classifier {
    const Distance* distance = nullptr;
    int classCount = 0;
    /// One row, added to every example when the distance needs positive values.
    Matrix shift;
    /// By rising cost.
    Matrix nodes;
    std::vector<float> costs;
    std::vector<int> labels;

    Matrix prepared(const MatrixView& features) const {
        if (!distance->needsPositive)
            return features;
        return (features.rowwise() + shift.row(0)).cwiseMax(smallestPositiveFeature);
    }

    /// The cheapest offer wins. So that there is a ROC curve, each class scores by its own cheapest.
    Matrix scores(const MatrixView& features) const override {
        const Matrix examples = prepared(features);
        Matrix result(examples.rows(), classCount);
        parallelFor(int(examples.rows()), [&](int row) {
            std::vector<float> offers(classCount, INFINITY);
            int winner = labels.front();
            for (int node = 0; node < nodes.rows(); ++node) {
                const int label = labels[node];
                if (costs[node] >= offers[label])
                    continue;
                const float offer =
                    std::max(costs[node], distance->between(rowSpan(nodes, node), rowSpan(examples, row)));
                if (offer < offers[winner])
                    winner = label;
                offers[label] = std::min(offers[label], offer);
            }
            for (int label = 0; label < classCount; ++label)
                result(row, label) =
                    label == winner ? 1
                                    : std::min(0.9999F, (offers[winner] + 1e-20F) / (offers[label] + 1e-20F));
        });
        return result;
    }

    QJsonObject save() const override {
        return {{"distance", distance->name},
                {"shift", packMatrix(shift)},
                {"nodes", packMatrix(nodes)},
                {"costs", packFloats(costs)},
                {"labels", packIndices(labels)}};
    }
};

/// The forest depends only on the order of the distances, so the roots and logarithms can be left out.
const Distance* cheapestEquivalent(const QString& name) {
    static const QStringList euclidean{"average_euclidean", "euclidean", "log_euclidean",
                                       "log_squared_euclidean"};
    return findDistance(euclidean.contains(name) ? "squared_euclidean" : name);
}

struct PathForest {
    std::vector<float> costs;
    /// -1 for a root.
    std::vector<int> parents;
    /// In which the nodes were settled.
    std::vector<int> order;
};

/// Grows from the nodes of cost 0, cheapest first. With `wholePath` a node costs the longest step to it,
/// which gives the optimum paths; without, the last step, which gives the minimum spanning tree.
PathForest growPaths(const Matrix& nodes, const Distance& distance, std::vector<float> costs, bool wholePath,
                     const Progress& progress) {
    std::vector<int> open = indicesBelow(int(nodes.rows()));
    std::vector<int> parents(open.size(), -1);
    std::vector<int> order;
    while (!open.empty()) {
        if (order.size() % 64 == 0)
            progress.report(double(order.size()) / double(nodes.rows()));
        const auto cheapest = std::ranges::min_element(open, {}, [&](int node) { return costs[node]; });
        const int from = *cheapest;
        open.erase(cheapest);
        order.push_back(from);
        const float floor = wholePath ? costs[from] : -INFINITY;
        for (const int to : open) {
            if (costs[to] <= floor)
                continue;
            const float offer = std::max(floor, distance.between(rowSpan(nodes, from), rowSpan(nodes, to)));
            if (offer < costs[to]) {
                costs[to] = offer;
                parents[to] = from;
            }
        }
    }
    return {costs, parents, order};
}

ClassifierPointer fitOpf(const ClassifierSpec& spec, const Examples& examples, std::uint64_t /*seed*/,
                         const Progress& progress) {
    auto opf = std::make_shared<OptimumPathForest>();
    opf->distance = cheapestEquivalent(spec.choice("distance"));
    opf->classCount = examples.classCount;
    opf->shift = (-examples.features.colwise().minCoeff()).cwiseMax(0.0F);
    const Matrix nodes = opf->prepared(examples.features);

    const std::vector<float> unreached(examples.count(), std::numeric_limits<float>::max());
    const PathForest spanning = growPaths(nodes, *opf->distance, unreached, false, progress.part(0, 0.6));
    // The prototypes are the ends of the tree's edges between classes.
    std::vector<float> costs = unreached;
    for (int node = 0; node < examples.count(); ++node) {
        const int parent = spanning.parents[node];
        if (parent >= 0 && examples.labels[parent] != examples.labels[node])
            costs[node] = costs[parent] = 0;
    }
    const PathForest forest = growPaths(nodes, *opf->distance, costs, true, progress.part(0.6, 1));
    std::vector<int> labels = examples.labels;
    for (const int node : forest.order) {
        if (forest.parents[node] >= 0)
            labels[node] = labels[forest.parents[node]];
    }
    opf->nodes = pickRows(nodes, forest.order);
    opf->costs = pickValues(forest.costs, forest.order);
    opf->labels = pickValues(labels, forest.order);
    return opf;
}

ClassifierPointer loadOpf(const QJsonObject& saved, ClassifierShape shape) {
    auto opf = std::make_shared<OptimumPathForest>();
    opf->distance = findDistance(requireString(saved, "distance"));
    if (opf->distance == nullptr)
        throwDamagedField("distance");
    opf->classCount = shape.classCount;
    opf->shift = requireMatrix(saved, "shift", 1, shape.featureCount);
    opf->nodes = requireMatrix(saved, "nodes", -1, shape.featureCount);
    opf->costs = requireFloats(saved, "costs", opf->nodes.rows());
    if (!std::ranges::all_of(opf->costs, [](float cost) { return cost >= 0; }))
        throwDamagedField("costs");
    opf->labels = requireIndices(saved, "labels", int(opf->nodes.rows()), shape.classCount);
    return opf;
}

} // namespace

ClassifierKind opfKind() {
    ClassifierParameter distance = ClassifierParameter::oneOf("distance", distanceNames());
    distance.defaultValue = "log_squared_euclidean";
    return {"opf",      Tr::tr("Optimum-Path Forest"),
            {distance}, fitOpf,
            loadOpf,    {{"distance", toJsonArray(distanceNames())}}};
}

} // namespace nasion
