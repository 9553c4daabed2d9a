#pragma once

#include "core/recording/recording.h"

namespace nasion {

/// A recording with no file and no gap, whose channels are in microvolts and share one rate. Each record
/// is one sample long, so any length fits.
Recording recordingFromSource(const QStringList& labels, double rateHz, qint64 sampleCount,
                              std::shared_ptr<const SampleSource> source);

/// The same, from one row of `microvolts` for each label.
Recording recordingFromSamples(const QStringList& labels, SignalBlock microvolts);

} // namespace nasion
