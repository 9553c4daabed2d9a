#pragma once

#include <QtGlobal>

/// Input past these is refused; docs/formats/edf.md states them.
namespace nasion::edfLimits {

constexpr int signalCount = 2048;
constexpr qint64 recordBytes = qint64(256) << 20;
constexpr double rateHz = 1e6;
constexpr double durationSeconds = 1e9;
/// An annotation that reaches further from the header's time counts as malformed.
constexpr double annotationSeconds = 1e11;
constexpr int annotationCount = 1'000'000;
constexpr qint64 annotationTextBytes = qint64(64) << 20;
constexpr qint64 annotationBytesPerRecord = qint64(32) << 20;
constexpr int gapCount = 1'000'000;

} // namespace nasion::edfLimits
