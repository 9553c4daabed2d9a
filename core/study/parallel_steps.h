#pragma once

#include "core/base/parallel.h"
#include "core/base/progress.h"

#include <algorithm>

namespace nasion {

/// parallelFor with progress: of the steps that run side by side, the first reports for all.
inline void parallelSteps(int count, const Progress& progress,
                          const std::function<QString(int index)>& describe,
                          const std::function<void(int index, const Progress& progress)>& body) {
    const int width = threadCount();
    parallelFor(count, [&](int index) {
        progress.throwIfCancelled();
        if (index % width != 0) {
            body(index, progress.silent());
            return;
        }
        const Progress part =
            progress.part(double(index) / count, std::min(1.0, double(index + width) / count));
        part.report(0, describe(index));
        body(index, part);
    });
}

} // namespace nasion
