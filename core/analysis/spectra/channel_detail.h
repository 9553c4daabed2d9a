#pragma once

#include "core/analysis/spectra/spectra.h"
#include "core/signal/iir_design.h"

namespace nasion {

/// One channel over time, and with and without the display filters. Artefact stays in, to be seen.
struct ChannelDetail {
    Derivation derivation;
    /// From the centre of the first window to that of the last.
    TimeSpan span;
    double binWidthHz = 0;
    /// The mean density in each of equal parts of the span; empty where no window has its centre.
    std::vector<std::vector<float>> columns;
    std::vector<float> unfiltered, filtered;
};

/// `channel` is a name that measureSpectra gives; the first channel stands in for one that it lacks.
ChannelDetail measureChannel(const Recording& recording, const TimeSpan& span, const SpectraOptions& options,
                             const QString& channel, const ClinicalFilters& filters, int mostColumns,
                             const Progress& progress = {});

} // namespace nasion
