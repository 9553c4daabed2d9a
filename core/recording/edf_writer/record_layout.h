#pragma once

#include "core/base/progress.h"
#include "core/recording/recording.h"

#include <functional>

namespace nasion {

/// EDF+ times are exact in units of 100 ns.
constexpr qint64 edfUnitsPerSecond = 10'000'000;

/// How a stretch of a recording is cut into new records. A tick is the shortest time that holds a whole
/// number of samples of every channel.
struct RecordLayout {
    /// The recording's channels that have samples.
    std::vector<int> channels;
    int ticksPerSourceRecord = 1;
    double tickSeconds = 1;
    qint64 firstTick = 0;
    int ticksPerRecord = 1;
    qint64 recordCount = 0;

    TimeSpan span() const {
        return {double(firstTick) * tickSeconds, double(recordCount * ticksPerRecord) * tickSeconds};
    }
    double recordSeconds() const { return ticksPerRecord * tickSeconds; }
    int samplesPerTick(const Channel& channel) const {
        return channel.samplesPerRecord / ticksPerSourceRecord;
    }
};

/// The source's records, or others of about a second, that cover `span` exactly, or nearly where EDFlib
/// cannot state their length.
RecordLayout layOutRecords(const Recording& recording, const TimeSpan& span);

/// For each of the layout's channels, the file's physical values of some records; NaN where there is none.
using RecordBatch = std::vector<std::vector<float>>;

/// Gives `consume` all records in order, a few megabytes at a time, until it returns false.
bool forEachRecordBatch(const Recording& recording, const RecordLayout& layout, const Progress& progress,
                        const std::function<bool(const RecordBatch&, int recordCount)>& consume);

} // namespace nasion
