#pragma once

#include "core/base/progress.h"
#include "core/recording/edf/edf_source.h"

namespace nasion {

/// What only a pass over all records can tell. Times count from the first sample.
struct EdfIndex {
    /// How long after the header's time the first sample lies.
    double firstStampSeconds = 0;
    std::vector<Segment> segments;
    std::vector<FileAnnotation> annotations;
    QStringList warnings;
};

EdfIndex indexEdf(const EdfSource& source, const Progress& progress);

} // namespace nasion
