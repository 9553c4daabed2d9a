#include "core/analysis/quality/quality_tracks.h"

#include "core/base/json.h"

namespace nasion::quality {
namespace {

const QString packedTrack = QStringLiteral("leading_faults");
const QString channelsKey = QStringLiteral("channel_indices");

/// A float holds 24 bits exactly.
constexpr int codeBits = 5;
constexpr int codesInValue = 4;

} // namespace

Track packLeadingFaults(const QualityMap& map, int firstSecond, int secondCount) {
    const int rowCount = int(map.channels().size());
    Track track{packedTrack, 1, (rowCount + codesInValue - 1) / codesInValue, false, firstSecond};
    track.values.resize(std::size_t(secondCount) * track.width);
    for (int second = 0; second < secondCount; ++second) {
        for (int row = 0; row < rowCount; ++row)
            track.values[second * track.width + row / codesInValue] +=
                float((leadingFaultIndex(map.at(row, firstSecond + second)) + 1)
                      << (row % codesInValue * codeBits));
    }
    return track;
}

void noteChannels(std::span<const int> channels, AnalysisResult& result) {
    result.summary[channelsKey] = toJsonArray(channels);
}

QualityMap leadingFaultsIn(const AnalysisResult& result, const TimeSpan& span) {
    const Track* track = result.track(packedTrack);
    if (track == nullptr)
        return {};
    std::vector<int> channels;
    for (const auto& index : result.summary[channelsKey].toArray())
        channels.push_back(index.toInt());
    const TimeSpan known = span.intersection({0, double(track->rowCount())});
    const auto first = int(known.onsetSeconds);
    QualityMap map(channels, first, int(std::ceil(known.endSeconds())) - first);
    for (int second = first; second < map.endSecond(); ++second) {
        for (int row = 0; row < std::ssize(channels); ++row) {
            const float value = track->valueAt(second, row / codesInValue);
            const int code =
                std::isnan(value) ? 0 : int(value) >> (row % codesInValue * codeBits) & ((1 << codeBits) - 1);
            if (code > 0)
                map.add(row, second, allFaults()[code - 1]);
        }
    }
    return map;
}

} // namespace nasion::quality
