#include "core/analysis/spike/spike_rates.h"

#include "core/analysis/spike/spike_groups.h"

#include <QJsonArray>

namespace nasion {

Track spikeDensity(const Track& scores, std::span<const Finding> reported) {
    constexpr int step = 60;
    Track density{spikeDensityTrack, step};
    std::vector<int> seconds((scores.rowCount() + step - 1) / step);
    density.values.resize(seconds.size());
    for (int second = 0; second < scores.rowCount(); ++second)
        seconds[second / step] += scores.values[second] >= 0 ? 1 : 0;
    for (const Finding& finding : reported)
        ++density.values[std::min(std::size_t(finding.span.centreSeconds() / step), seconds.size() - 1)];
    for (std::size_t row = 0; row < seconds.size(); ++row)
        density.values[row] = seconds[row] > 0 ? density.values[row] * 60 / float(seconds[row]) : NAN;
    return density;
}

QJsonObject spikeSummary(std::span<const Finding> reported, double analysedSeconds) {
    QJsonArray groups;
    for (const SpikeGroup& group : summariseSpikeGroups(reported, analysedSeconds))
        groups.append(QJsonObject{{"name", group.name},
                                  {"electrode", group.electrode},
                                  {"count", int(group.members.size())},
                                  {"per_minute", group.perMinute},
                                  {"amplitude_uv", group.microvolts},
                                  {"duration_ms", group.durationMilliseconds}});
    return {{"count", int(reported.size())},
            {"per_minute", 60 * double(reported.size()) / analysedSeconds},
            {"analysed_s", analysedSeconds},
            {"groups", groups}};
}

} // namespace nasion
