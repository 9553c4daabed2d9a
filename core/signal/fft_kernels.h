#pragma once

#include <complex>
#include <span>

namespace nasion {

/// The step between a real transform and a complex one of half the size, in either direction. With
/// a = source[k] and b = conj(source[count - k]), target[k] = scale * (a + b) + twiddles[k] * (a - b).
/// `source` has one value more than the others.
struct MirroredBins {
    const std::complex<float>* source = nullptr;
    std::span<const std::complex<float>> twiddles;
    std::complex<float>* target = nullptr;
    float scale = 1;
};

void combineMirroredBins(const MirroredBins& job);
void combineMirroredBinsPlain(const MirroredBins& job);

} // namespace nasion
