#pragma once

#include "core/signal/iir_design.h"

#include <cstddef>
#include <span>

namespace nasion {

/// A recursion cannot be vectorised along time, so this many channels run side by side.
constexpr int filterLanes = 16;

/// One pass over `count` frames of `filterLanes` values, each `stride` floats after the last. It starts
/// as if the first frame had always been there.
void filterFrames(std::span<const FilterSection> sections, float* frames, std::ptrdiff_t stride, int count);
void filterFramesPlain(std::span<const FilterSection> sections, float* frames, std::ptrdiff_t stride,
                       int count);

} // namespace nasion
