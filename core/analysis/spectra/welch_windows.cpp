#include "core/analysis/spectra/welch_windows.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <algorithm>
#include <cmath>

namespace nasion {

int welchWindowSamples(const ScreenedSignals& pieces, double windowSeconds) {
    const auto samples =
        int(std::min(std::llround(windowSeconds * pieces.rateHz()), pieces.longestSampleCount()));
    if (samples + 1 < 0.5 * pieces.rateHz())
        throw Error(Tr::tr("a spectrum needs at least 0.5 s of signal"));
    return samples;
}

int firstWelchWindow(const ScreenedPiece& piece, int from, int hop) {
    return from + int((hop - (piece.samplesBefore + from) % hop) % hop);
}

} // namespace nasion
