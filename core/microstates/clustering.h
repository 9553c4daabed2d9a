#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

#include <QStringList>

namespace nasion {

enum class ClusterMethod { ModifiedKMeans, KMeans, KMedoids, Aahc, TAahc, Dbscan };

/// "modified-kmeans", "kmeans", "kmedoids", "aahc", "taahc" and "dbscan", in the order of the enumeration.
QStringList clusterMethodIds();
QString clusterMethodId(ClusterMethod method);
/// Throws for an unknown one.
ClusterMethod clusterMethodFromId(const QString& id);
/// For people.
QString clusterMethodName(ClusterMethod method);

constexpr int fewestMaps = 2;
constexpr int mostMaps = 19;

struct ClusterOptions {
    ClusterMethod method = ClusterMethod::ModifiedKMeans;
    int k = 4;
    /// For the two k-means and k-medoids; the best one counts.
    int starts = 100;
    std::uint64_t seed = 1;

    bool operator==(const ClusterOptions&) const = default;
};

/// `k` maps of zero mean and unit length, from topographies in rows, ignoring polarity. The map that explains
/// most comes first. Methods whose cost is quadratic sample the peaks. Throws when a value is not a number,
/// when the peaks are too few or flat, and when DBSCAN finds no radius for `k`.
Matrix clusterPeaks(const MatrixView& peaks, const ClusterOptions& options, const Progress& progress = {});

/// The same for each k from `fewest` to `most`, sharing what they have in common. A k that DBSCAN cannot
/// give has an empty matrix.
std::vector<Matrix> clusterPeaksOverRange(const MatrixView& peaks, const ClusterOptions& options, int fewest,
                                          int most, const Progress& progress = {});

/// How well maps describe topographies.
struct PeakFit {
    /// The best map for each.
    std::vector<int> labels;
    /// Each map's share of the global explained variance.
    std::vector<double> gev;

    double totalGev() const;
};

PeakFit fitOfMaps(const MatrixView& peaks, const MatrixView& maps);

/// The sine of the angle between each two topographies. It is blind to polarity, and still Euclidean: it is
/// the distance between their outer products.
Matrix topographicDistances(const MatrixView& peaks);

} // namespace nasion
