#include "core/learn/classifiers/tree_ensemble.h"

#include "core/learn/softmax.h"
#include "core/learn/stored_values.h"

namespace nasion {

Matrix TreeEnsemble::scores(const MatrixView& features) const {
    Matrix sums = Matrix::Zero(features.rows(), classCount);
    // A block of rows goes through one tree at a time, so that both stay in the cache.
    constexpr Eigen::Index blockRows = 256;
    for (Eigen::Index first = 0; first < features.rows(); first += blockRows) {
        const Eigen::Index end = std::min(first + blockRows, features.rows());
        for (const int root : roots) {
            for (Eigen::Index row = first; row < end; ++row) {
                const float* values = rowSpan(features, row).data();
                const Node* node = &nodes[root];
                while (node->feature >= 0) {
                    const float value = values[node->feature];
                    node = &nodes[node->next +
                                  (std::isnan(value) ? node->missingSide : int(value >= node->value))];
                }
                sums(row, node->next) += node->value;
            }
        }
    }
    if (logOdds) {
        softmaxRows(sums);
        return sums;
    }
    // With two classes, only the second's share is stored.
    if (classCount == 2)
        sums.col(0) = float(roots.size()) - sums.col(1).array();
    return sums.cwiseMax(0.0F);
}

QJsonObject TreeEnsemble::save() const {
    std::vector<int> features;
    std::vector<int> next;
    std::vector<float> values;
    for (const Node& node : nodes) {
        features.push_back(node.feature < 0 ? -1 : 2 * node.feature + node.missingSide);
        next.push_back(node.next);
        values.push_back(node.value);
    }
    return {{"log_odds", logOdds},
            {"roots", packIndices(roots)},
            {"splits", packIndices(features)},
            {"next", packIndices(next)},
            {"values", packFloats(values)}};
}

ClassifierPointer TreeEnsemble::load(const QJsonObject& saved, ClassifierShape shape) {
    auto ensemble = std::make_shared<TreeEnsemble>();
    ensemble->classCount = shape.classCount;
    ensemble->logOdds = saved.value("log_odds").toBool();
    const Matrix values = requireMatrix(saved, "values", -1, 1);
    const int count = int(values.rows());
    const std::vector<int> splits = requireIndices(saved, "splits", count, 2 * shape.featureCount, -1);
    const std::vector<int> next = requireIndices(saved, "next", count, std::max(count, shape.classCount));
    ensemble->roots = requireIndices(saved, "roots", -1, count);
    if (ensemble->roots.empty())
        throwDamagedField("roots");
    for (int index = 0; index < count; ++index) {
        const bool leaf = splits[index] < 0;
        // Children come after their parent, so that every walk ends.
        if (leaf ? next[index] >= shape.classCount : next[index] <= index || next[index] + 1 >= count)
            throwDamagedField("next");
        ensemble->nodes.push_back(
            {leaf ? -1 : splits[index] / 2, values(index, 0), next[index], leaf ? 0 : splits[index] % 2});
    }
    return ensemble;
}

void TreeEnsemble::append(const TreeEnsemble& other) {
    const int offset = int(nodes.size());
    for (const int root : other.roots)
        roots.push_back(root + offset);
    for (Node node : other.nodes) {
        node.next += node.feature < 0 ? 0 : offset;
        nodes.push_back(node);
    }
}

} // namespace nasion
