#pragma once

#include "core/study/abnormal/abnormal_cohort.h"
#include "core/study/fitting.h"

namespace nasion {

/// The clustering methods, "kmeans-lvq" (modified k-means tuned by LVQ1) and "lvq" (from random weights).
QStringList prototypeMethodIds();

struct PrototypeOptions {
    QString method;
    int peaksOfRecording = 100;
    int starts = 10;
    /// Whether to measure silhouette, Calinski-Harabasz, Davies-Bouldin and Dunn.
    bool measureQuality = false;
};

struct Prototypes {
    /// Empty when there is a problem.
    Matrix maps;
    std::vector<Figure> figures = {};
    QString problem = {};
};

/// Maps for each of `counts`, from peaks of the global field power of the training recordings alone. Further
/// normals give none, because LVQ would turn the maps towards whatever marks their source.
std::vector<Prototypes> fitPrototypes(const AbnormalCohort& cohort, const PrototypeOptions& options,
                                      std::span<const int> counts, const Training& training);

} // namespace nasion
