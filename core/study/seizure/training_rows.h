#pragma once

#include "core/study/item_features.h"

namespace nasion::seizure {

/// How much is made up around each recorded stretch.
struct Augmentation {
    /// Distorted copies, most of them joined to seizure-free signal of the same person.
    int copies = 0;
    /// Look-alikes for each seizure-free minute.
    int lookAlikes = 0;
};

/// The matrices of an ItemFeatures from extractTrainingRows.
enum TrainingPart {
    /// Of detectorFeatures.
    FeatureRows,
    /// An OriginColumn for each of those rows.
    OriginRows,
    /// For each second of the recording: that second; 1 in a seizure or else 0; and shownFeatureNames, which
    /// are NaN outside the sample.
    SecondRows
};

enum OriginColumn { OriginItem, OriginSecond, OriginWeight, OriginKind, OriginColumnCount };
enum class RowKind { Recorded, Copy, LookAlike };

/// A few features of different kinds, for scatter plots.
const QStringList& shownFeatureNames();

/// A sample of each recording's seconds, and of their variations.
std::vector<ItemFeatures> extractTrainingRows(Study& study, const Augmentation& augmentation,
                                              const Progress& progress);

} // namespace nasion::seizure
