#include "core/recording/edf_writer/record_layout.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <map>
#include <numeric>

namespace nasion {
namespace {

constexpr double longestRecordSeconds = 60;

/// EDFlib takes a record's length in steps of 10 µs, from 1 ms up.
int fewestTicksPerRecord(double tickSeconds) {
    for (int ticks = 1; ticks * tickSeconds <= longestRecordSeconds; ++ticks) {
        const double steps = ticks * tickSeconds * 1e5;
        if (steps > 99.5 && std::abs(steps - std::round(steps)) < 1e-6)
            return ticks;
    }
    throw Error(Tr::tr("its sampling rates fit no EDF record of up to 60 s"));
}

/// Channels of one rate, by their samples in a tick, as positions in the layout.
std::map<int, std::vector<int>> groupByRate(const Recording& recording, const RecordLayout& layout) {
    std::map<int, std::vector<int>> groups;
    for (int position = 0; position < std::ssize(layout.channels); ++position)
        groups[layout.samplesPerTick(recording.channels[layout.channels[position]])].push_back(position);
    return groups;
}

void readTicks(const Recording& recording, const RecordLayout& layout, qint64 firstTick, qint64 tickCount,
               RecordBatch& batch) {
    const TimeSpan span{double(firstTick) * layout.tickSeconds, double(tickCount) * layout.tickSeconds};
    for (const auto& [perTick, positions] : groupByRate(recording, layout)) {
        std::vector<int> channels;
        for (const int position : positions) {
            channels.push_back(layout.channels[position]);
            batch[position].assign(tickCount * perTick, NAN);
        }
        const Channel& leader = recording.channels[channels.front()];
        const qint64 first = firstTick * perTick;
        for (const Segment& segment : recording.segmentsIn(span.widened(layout.tickSeconds))) {
            const qint64 segmentFirst = std::llround(segment.span.onsetSeconds * leader.rateHz);
            const qint64 from = std::max(first, segmentFirst);
            const qint64 to = std::min(first + tickCount * perTick,
                                       segmentFirst + segment.recordCount * leader.samplesPerRecord);
            if (from >= to)
                continue;
            SignalBlock block(int(channels.size()), int(to - from), leader.rateHz);
            recording.source->read(
                channels, segment.firstRecord * leader.samplesPerRecord + from - segmentFirst, block);
            for (int row = 0; row < block.channelCount; ++row)
                std::ranges::copy(block.channel(row), batch[positions[row]].begin() + (from - first));
        }
    }
}

} // namespace

RecordLayout layOutRecords(const Recording& recording, const TimeSpan& span) {
    RecordLayout layout;
    int common = 0;
    for (int index = 0; index < std::ssize(recording.channels); ++index) {
        if (recording.channels[index].samplesPerRecord > 0)
            layout.channels.push_back(index);
        common = std::gcd(common, recording.channels[index].samplesPerRecord);
    }
    layout.ticksPerSourceRecord = common;
    layout.tickSeconds = recording.recordSeconds / common;
    constexpr double slackTicks = 1e-4;
    layout.firstTick = qint64(std::floor(span.onsetSeconds / layout.tickSeconds + slackTicks));
    const auto endTick = qint64(std::ceil(span.endSeconds() / layout.tickSeconds - slackTicks));

    const int fewest = fewestTicksPerRecord(layout.tickSeconds);
    const qint64 shortestRecords = std::max<qint64>(1, (endTick - layout.firstTick + fewest - 1) / fewest);
    const auto distanceFromOneSecond = [&](int multiple) {
        return std::abs(std::log(multiple * fewest * layout.tickSeconds));
    };
    int best = 1;
    for (int multiple = 2; multiple * fewest * layout.tickSeconds <= 10; ++multiple) {
        if (shortestRecords % multiple == 0 && distanceFromOneSecond(multiple) < distanceFromOneSecond(best))
            best = multiple;
    }
    // MNE resamples mixed rates record by record, so it sees the same signal only in the same records.
    if (common % fewest == 0 && shortestRecords % (common / fewest) == 0 && recording.recordSeconds >= 0.05 &&
        recording.recordSeconds <= longestRecordSeconds)
        best = common / fewest;
    layout.ticksPerRecord = best * fewest;
    layout.recordCount = shortestRecords / best;
    return layout;
}

bool forEachRecordBatch(const Recording& recording, const RecordLayout& layout, const Progress& progress,
                        const std::function<bool(const RecordBatch&, int recordCount)>& consume) {
    qint64 samplesPerRecord = 0;
    for (const int channel : layout.channels)
        samplesPerRecord +=
            qint64(layout.samplesPerTick(recording.channels[channel])) * layout.ticksPerRecord;
    const qint64 perBatch = std::max<qint64>(1, (1 << 19) / samplesPerRecord);
    RecordBatch batch(layout.channels.size());
    for (qint64 record = 0; record < layout.recordCount; record += perBatch) {
        progress.report(double(record) / double(layout.recordCount));
        const qint64 count = std::min(perBatch, layout.recordCount - record);
        readTicks(recording, layout, layout.firstTick + record * layout.ticksPerRecord,
                  count * layout.ticksPerRecord, batch);
        if (!consume(batch, int(count)))
            return false;
    }
    return true;
}

} // namespace nasion
