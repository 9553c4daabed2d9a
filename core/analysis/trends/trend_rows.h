#pragma once

#include "core/analysis/chunk.h"
#include "core/analysis/result.h"

namespace nasion {

/// A step that divides a minute, and keeps a picture's track to a few thousand rows.
int pictureStepSeconds(const Recording& recording);

/// Whether a pair of the double banana shows the patient. Trends keep artefact in, as the traces do.
bool hasSignal(const Chunk& chunk, int pair, int second);

/// A chunk's part of a track. `fill` gets the chunk's seconds within each row, and the row, which holds NaN.
Track trackOfChunk(const Chunk& chunk, const QString& name, int stepSeconds, int width,
                   const std::function<void(int firstSecond, int endSecond, std::span<float> row)>& fill);

/// The same for a column of the scores table: one value for each second.
Track scoreOfChunk(const Chunk& chunk, const QString& name, const std::function<float(int second)>& valueAt);

} // namespace nasion
