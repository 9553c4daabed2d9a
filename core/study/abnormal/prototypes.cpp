#include "core/study/abnormal/prototypes.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/microstates/criteria.h"
#include "core/microstates/field_power.h"
#include "core/microstates/lvq.h"

namespace nasion {
namespace {

struct LabelledPeakPool {
    Matrix peaks;
    std::vector<int> classes;
};

LabelledPeakPool poolPeaks(const AbnormalCohort& cohort, int peaksOfRecording, const Training& training) {
    const bool hasOwnNormal = std::ranges::any_of(training.cases, [&](int index) {
        return cohort.cases.list[index].label == 0 && !cohort.recordings[index].furtherNormal;
    });
    LabelledPeakPool pool;
    std::vector<Matrix> drawn;
    for (const int index : training.cases) {
        training.progress.throwIfCancelled();
        if (cohort.recordings[index].furtherNormal && hasOwnNormal)
            continue;
        std::vector<Matrix> peaks;
        for (const PreparedEpoch& epoch : cohort.recordings[index].epochs)
            peaks.push_back(peakTopographies(epoch.microvolts));
        Random random(training.seed, index);
        drawn.push_back(sampleRows(stackRows(peaks), peaksOfRecording, random));
        pool.classes.insert(pool.classes.end(), drawn.back().rows(), cohort.cases.list[index].label);
    }
    pool.peaks = stackRows(drawn);
    return pool;
}

Matrix mapsOfOneCount(const LabelledPeakPool& pool, const PrototypeOptions& options, int count,
                      std::uint64_t seed, const Progress& progress) {
    if (!options.method.endsWith("lvq"))
        return clusterPeaks(pool.peaks, {clusterMethodFromId(options.method), count, options.starts, seed},
                            progress);
    const Matrix initial =
        options.method == "lvq"
            ? randomMaps(count, int(pool.peaks.cols()), seed)
            : clusterPeaks(pool.peaks, {ClusterMethod::ModifiedKMeans, count, options.starts, seed},
                           progress.part(0, 0.7));
    return tuneWithLvq(pool.peaks, pool.classes, initial, {.seed = seed}, progress.part(0.7, 1)).maps;
}

void addClusterQuality(std::vector<Prototypes>& all, const Matrix& peaks, const Training& training) {
    std::vector<Matrix> sets(all.size());
    std::ranges::transform(all, sets.begin(), &Prototypes::maps);
    for (const MapCriteria& criteria : mapCriteria(peaks, sets, training.seed, training.progress.silent())) {
        const auto own =
            std::ranges::find(all, criteria.k, [](const Prototypes& one) { return one.maps.rows(); });
        own->figures = {{"gev", Tr::tr("GEV at the peaks"), criteria.gev},
                        {"silhouette", Tr::tr("Silhouette"), criteria.quality.silhouette},
                        {"calinski_harabasz", Tr::tr("Calinski-Harabasz"), criteria.quality.calinskiHarabasz},
                        {"davies_bouldin", Tr::tr("Davies-Bouldin"), criteria.quality.daviesBouldin},
                        {"dunn", Tr::tr("Dunn"), criteria.quality.dunn}};
    }
}

} // namespace

QStringList prototypeMethodIds() {
    return QStringList{"kmeans-lvq", "lvq"} + clusterMethodIds();
}

std::vector<Prototypes> fitPrototypes(const AbnormalCohort& cohort, const PrototypeOptions& options,
                                      std::span<const int> counts, const Training& training) {
    const LabelledPeakPool pool = poolPeaks(cohort, options.peaksOfRecording, training);
    // One agglomeration, or one table of distances, serves every k.
    const auto [fewest, most] = std::ranges::minmax(counts);
    std::vector<Matrix> range;
    if (counts.size() > 1 && QStringList{"aahc", "taahc", "kmedoids", "dbscan"}.contains(options.method))
        range = clusterPeaksOverRange(
            pool.peaks, {clusterMethodFromId(options.method), most, options.starts, training.seed}, fewest,
            most, training.progress);

    std::vector<Prototypes> all(counts.size());
    for (std::size_t index = 0; index < counts.size(); ++index) {
        const double share = 1 / double(counts.size());
        try {
            all[index].maps =
                range.empty()
                    ? mapsOfOneCount(pool, options, counts[index], training.seed,
                                     training.progress.part(double(index) * share, double(index + 1) * share))
                    : range[counts[index] - fewest];
            if (all[index].maps.rows() == 0)
                all[index].problem = Tr::tr("DBSCAN finds %1 clusters at no radius").arg(counts[index]);
        } catch (const Error& problem) {
            all[index].problem = problem.message();
        }
    }
    if (options.measureQuality)
        addClusterQuality(all, pool.peaks, training);
    return all;
}

} // namespace nasion
