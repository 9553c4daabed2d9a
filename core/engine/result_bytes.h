#pragma once

#include "core/analysis/result.h"

namespace nasion {

/// A complete result, without its `info`, for the cache of this machine.
QByteArray resultToBytes(const AnalysisResult& result);
/// The bytes must have passed a checksum.
AnalysisResult resultFromBytes(const QByteArray& bytes);

} // namespace nasion
