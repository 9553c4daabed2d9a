#pragma once

#include "core/learn/classifier_kind.h"

namespace nasion {

/// Decision trees as flat arrays, which every tree classifier scores with, whoever grew them.
struct TreeEnsemble : Classifier {
    struct Node {
        /// -1 in a leaf.
        int feature = -1;
        /// Lower values go to the child `next`, others to the one after it. In a leaf: what it adds.
        float value = 0;
        /// In a leaf: the class that it adds to.
        int next = 0;
        /// 0 or 1: the child that a missing value goes to.
        int missingSide = 0;
    };

    int classCount = 0;
    /// The sums are log odds (boosting), or else shares of the vote (forests).
    bool logOdds = false;
    std::vector<int> roots;
    std::vector<Node> nodes;

    Matrix scores(const MatrixView& features) const override;
    QJsonObject save() const override;
    static ClassifierPointer load(const QJsonObject& saved, ClassifierShape shape);

    void append(const TreeEnsemble& other);
};

} // namespace nasion
