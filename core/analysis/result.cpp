#include "core/analysis/result.h"

#include <cmath>

namespace nasion {

float Track::valueAt(double seconds, int column) const {
    const double index = std::floor(seconds / stepSeconds) - firstRow;
    return index >= 0 && index < rowCount() ? row(int(index))[column] : NAN;
}

const Track* AnalysisResult::track(const QString& name) const {
    const auto found = std::ranges::find(tracks, name, &Track::name);
    return found == tracks.end() ? nullptr : &*found;
}

} // namespace nasion
