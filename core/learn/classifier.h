#pragma once

#include "core/base/progress.h"
#include "core/learn/classifier_spec.h"
#include "core/learn/examples.h"

#include <cstdint>
#include <memory>

namespace nasion {

/// A fitted classifier. It never changes, so any number of threads may score with it.
class Classifier {
public:
    virtual ~Classifier() = default;

    /// A row for each example and a column for each class. Each row lies in 0 to 1 and sums to 1.
    virtual Matrix scores(const MatrixView& features) const = 0;
    virtual QJsonObject save() const = 0;
};

using ClassifierPointer = std::shared_ptr<const Classifier>;

/// Fits all that the spec names (preprocessing, selection, tuning, the classifier) on these examples alone.
ClassifierPointer fitClassifier(const ClassifierSpec& spec, const Examples& examples, std::uint64_t seed = 1,
                                const Progress& progress = {});

/// The reverse of save(). Throws when the data is damaged, or made for other features or classes.
ClassifierPointer loadClassifier(const QJsonObject& saved, int featureCount, int classCount);

/// The class with the highest score in each row.
std::vector<int> bestClasses(const MatrixView& scores);

} // namespace nasion
