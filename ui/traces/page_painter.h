#pragma once

#include "ui/common/theme.h"
#include "ui/traces/page_geometry.h"

class QPainter;

namespace nasion {

/// Draws clinical paper on any device. Tints belong between the two steps, so that they never hide a trace.
struct PagePainter {
    const Page& page;
    const PageGeometry& geometry;
    const TraceSettings& settings;
    const Theme& colours;
    /// The recording's start, for clock time.
    QDateTime start = {};
    /// Where the recording ends: paper after that is blank, and is no gap.
    double recordingSeconds = 0;

    /// The grid, the gaps, the times and the rows' names.
    void paintPaper(QPainter& painter) const;
    /// The traces and the scale bar.
    void paintTraces(QPainter& painter) const;

private:
    void paintGrid(QPainter& painter) const;
    void paintGaps(QPainter& painter) const;
    void paintRowNames(QPainter& painter) const;
    void paintRow(QPainter& painter, int row) const;
    void paintScaleBar(QPainter& painter) const;
    QColor colourOf(const Derivation& derivation) const;
};

} // namespace nasion
