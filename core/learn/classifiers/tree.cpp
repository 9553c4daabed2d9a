#include "core/base/tr.h"
#include "core/learn/classifier_kind.h"
#include "core/learn/stored_values.h"

#include <numeric>

namespace nasion {
namespace {

/// One tree for all classes, which XGBoost cannot grow (CART: Breiman and others 1984).
struct DecisionTree : Classifier {
    /// For each node: its feature, or -1 in a leaf; and the first of its two adjacent children.
    std::vector<int> features;
    std::vector<int> children;
    std::vector<float> thresholds;
    /// The weight of each class at each node.
    Matrix shares;

    Matrix scores(const MatrixView& examples) const override {
        Matrix result(examples.rows(), shares.cols());
        for (int row = 0; row < examples.rows(); ++row) {
            int node = 0;
            while (features[node] >= 0)
                node = children[node] + int(examples(row, features[node]) > thresholds[node]);
            result.row(row) = shares.row(node);
        }
        return result;
    }

    QJsonObject save() const override {
        return {{"features", packIndices(features)},
                {"children", packIndices(children)},
                {"thresholds", packFloats(thresholds)},
                {"shares", packMatrix(shares)}};
    }
};

struct GiniSplit {
    int feature = -1;
    float threshold = 0;
    /// Σ count² / size over both sides, which is highest where the Gini impurity is lowest.
    double purity = 0;
};

GiniSplit bestGiniSplit(const Examples& examples, const std::vector<int>& rows,
                        const std::vector<double>& totals, int minimumLeaf) {
    GiniSplit best;
    const int count = int(rows.size());
    const double total = std::reduce(totals.begin(), totals.end());
    std::vector<std::pair<float, int>> sorted(count);
    for (int feature = 0; feature < examples.featureCount(); ++feature) {
        for (int place = 0; place < count; ++place)
            sorted[place] = {examples.features(rows[place], feature), rows[place]};
        std::ranges::sort(sorted);
        std::vector<double> left(totals.size());
        double leftTotal = 0;
        for (int taken = 1; taken <= count - minimumLeaf; ++taken) {
            const auto [value, row] = sorted[taken - 1];
            left[examples.labels[row]] += examples.weight(row);
            leftTotal += examples.weight(row);
            const float following = sorted[taken].first;
            if (taken < minimumLeaf || following == value)
                continue;
            double purity = 0;
            for (std::size_t label = 0; label < totals.size(); ++label)
                purity += left[label] * left[label] / leftTotal +
                          std::pow(totals[label] - left[label], 2) / (total - leftTotal);
            const float middle = std::midpoint(value, following);
            if (purity > best.purity)
                best = {feature, middle < following ? middle : value, purity};
        }
    }
    return best;
}

ClassifierPointer fitTree(const ClassifierSpec& spec, const Examples& examples, std::uint64_t /*seed*/,
                          const Progress& progress) {
    const int depthLimit = spec.integer("depth") > 0 ? spec.integer("depth") : examples.count();
    const int minimumLeaf = spec.integer("min_leaf");
    auto tree = std::make_shared<DecisionTree>();
    std::vector<float> shares;
    std::vector<std::pair<std::vector<int>, int>> queue{{indicesBelow(examples.count()), 0}};
    for (std::size_t node = 0; node < queue.size(); ++node) {
        progress.throwIfCancelled();
        const std::vector<int> rows = std::move(queue[node].first);
        const int depth = queue[node].second;
        std::vector<double> totals(examples.classCount);
        for (const int row : rows)
            totals[examples.labels[row]] += examples.weight(row);
        shares.insert(shares.end(), totals.begin(), totals.end());
        const bool pure = std::ranges::count(totals, 0.0) == examples.classCount - 1;
        const GiniSplit split =
            pure || depth == depthLimit ? GiniSplit() : bestGiniSplit(examples, rows, totals, minimumLeaf);
        tree->features.push_back(split.feature);
        tree->thresholds.push_back(split.threshold);
        tree->children.push_back(split.feature < 0 ? 0 : int(queue.size()));
        if (split.feature < 0)
            continue;
        std::array<std::vector<int>, 2> sides;
        for (const int row : rows)
            sides[examples.features(row, split.feature) > split.threshold ? 1 : 0].push_back(row);
        for (std::vector<int>& side : sides)
            queue.emplace_back(std::move(side), depth + 1);
    }
    tree->shares = Eigen::Map<const Matrix>(shares.data(), std::ssize(queue), examples.classCount);
    return tree;
}

ClassifierPointer loadTree(const QJsonObject& saved, ClassifierShape shape) {
    auto tree = std::make_shared<DecisionTree>();
    tree->shares = requireMatrix(saved, "shares", -1, shape.classCount).cwiseMax(0.0F);
    const int count = int(tree->shares.rows());
    tree->features = requireIndices(saved, "features", count, shape.featureCount, -1);
    tree->children = requireIndices(saved, "children", count, std::max(1, count - 1));
    tree->thresholds = requireFloats(saved, "thresholds", count);
    for (int node = 0; node < count; ++node) {
        if (tree->features[node] >= 0 && tree->children[node] <= node)
            throwDamagedField("children");
    }
    return tree;
}

} // namespace

ClassifierKind treeKind() {
    using Parameter = ClassifierParameter;
    return {"tree",
            Tr::tr("Decision tree"),
            {Parameter::whole("depth", 0, 0, 1000), Parameter::whole("min_leaf", 1, 1, 100000)},
            fitTree,
            loadTree,
            {{"depth", {2, 4, 8, 16}, 1, 32, true}}};
}

} // namespace nasion
