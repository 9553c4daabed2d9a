#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"
#include "core/study/study.h"

#include <QJsonObject>

namespace nasion {

/// What a task computes from one recording before anything is fitted.
struct ItemFeatures {
    std::vector<Matrix> matrices;
    QJsonObject info = {};
    /// The index in the data set's items, which extractFeatures fills in.
    int item = 0;
};

/// Called from several threads. An Error skips the recording, with that reason.
using FeatureExtractor = std::function<ItemFeatures(const DatasetItem& item, const Progress& progress)>;

/// Runs `extract` for each recording on all cores, or takes its result from the cache, so that an
/// interrupted run resumes. Recordings that fail join `study.dataset.skipped`; throws when all do.
/// The cache is keyed by the recording's content, label and events and by `recipe`, which must name
/// everything else that the result depends on, and a version: "moments/1 window=1".
std::vector<ItemFeatures> extractFeatures(Study& study, const QString& recipe,
                                          const FeatureExtractor& extract, const Progress& progress);

/// Skips the recordings that have no label, and returns the classes. Throws unless there are two or more.
QStringList keepLabelledItems(Study& study);

} // namespace nasion
