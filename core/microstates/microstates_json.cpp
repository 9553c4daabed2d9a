#include "core/microstates/microstates_json.h"

#include "core/base/json.h"

namespace nasion {
namespace {

QJsonArray nestedJson(const std::vector<std::vector<double>>& rows) {
    QJsonArray array;
    for (const auto& row : rows)
        array.append(toJsonArray(row));
    return array;
}

} // namespace

QJsonObject microstatesToJson(const Microstates& microstates) {
    const StateStatistics& statistics = microstates.statistics;
    QJsonObject object = mapSetToJson(microstates.maps);
    object["gfp_peaks"] = microstates.pool.foundCount;
    object["peaks_used"] = qint64(microstates.pool.peaks.rows());
    object["gev_at_peaks"] = microstates.gevAtPeaks;
    object["gev"] = toJsonArray(statistics.gev);
    object["coverage"] = toJsonArray(statistics.coverage);
    object["occurrence_per_s"] = toJsonArray(statistics.occurrencePerSecond);
    object["duration_s"] = toJsonArray(statistics.durationSeconds);
    object["duration_sd_s"] = toJsonArray(statistics.durationSpreadSeconds);
    object["transitions"] = nestedJson(statistics.transitions);
    object["expected_transitions"] = nestedJson(statistics.expectedTransitions);
    object["unassigned"] = statistics.unassigned;
    object["analysed_s"] = statistics.seconds;
    object["left_out_s"] = microstates.leftOutSeconds;
    object["left_out_for"] = toJsonArray(faultIds(microstates.leftOutFor));
    object["warnings"] = toJsonArray(microstates.scalp.warnings);
    return object;
}

QJsonObject tunedMapsToJson(const TunedMaps& tuned) {
    return {{"before", mapSetToJson(tuned.before)},
            {"classes", toJsonArray(tuned.classes)},
            {"error_before", tuned.errorBefore},
            {"error_after", tuned.errorAfter},
            {"epochs", tuned.epochs}};
}

QJsonArray mapCriteriaToJson(std::span<const MapCriteria> criteria) {
    QJsonArray array;
    for (const MapCriteria& entry : criteria)
        array.append(QJsonObject{{"k", entry.k},
                                 {"gev", entry.gev},
                                 {"cross_validation", entry.crossValidation},
                                 {"silhouette", entry.quality.silhouette},
                                 {"calinski_harabasz", entry.quality.calinskiHarabasz},
                                 {"davies_bouldin", entry.quality.daviesBouldin},
                                 {"dunn", entry.quality.dunn}});
    return array;
}

} // namespace nasion
