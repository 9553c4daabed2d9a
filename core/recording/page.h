#pragma once

#include "core/base/progress.h"
#include "core/recording/derivation.h"
#include "core/signal/iir_design.h"

namespace nasion {

/// An unbroken run of a trace, ready to be joined by lines.
struct TracePiece {
    double onsetSeconds = 0;
    double stepSeconds = 0;
    std::vector<float> values;
};

struct PageRow {
    Derivation derivation;
    /// One for each segment on the page.
    std::vector<TracePiece> pieces;
    float minimum = 0, maximum = 0, mean = 0;

    /// The drawn value nearest to a time; none in a gap.
    std::optional<float> valueAt(double seconds) const;
};

/// The traces of a stretch of time, derived and filtered.
struct Page {
    TimeSpan span;
    ClinicalFilters filters;
    std::vector<PageRow> rows;
    /// Where the page has signal.
    std::vector<TimeSpan> recorded;
};

/// A montage's derivations, with the ECG beneath them.
std::vector<Derivation> pageDerivations(const Recording& recording, const Montage& montage);

/// Filters apply to EEG and to other voltages. Where more than two samples fall on each of `columnCount`
/// columns, the least and the greatest are kept, so that no spike disappears.
Page readPage(const Recording& recording, std::span<const Derivation> derivations, const TimeSpan& span,
              const ClinicalFilters& filters, int columnCount, const Progress& progress = {});

} // namespace nasion
