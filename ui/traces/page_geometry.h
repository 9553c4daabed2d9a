#pragma once

#include "core/recording/page.h"
#include "ui/document/time_axis.h"
#include "ui/document/viewport.h"

namespace nasion {

/// Where a page's parts lie. `area` is the paper that the traces are drawn on.
struct PageGeometry : TimeAxis {
    static constexpr double labelWidth = 78;
    static constexpr double captionHeight = 20;
    static constexpr double axisHeight = 20;

    struct Row {
        QString name;
        MontageRow inputs;
        double baselineY = 0;
        /// Positive for voltages, which puts negative up.
        double pixelsPerUnit = 0;
        /// The value that lies on the baseline.
        double centre = 0;
        /// Shown under the name when the row does not follow the page's sensitivity.
        QString scaleNote;

        double yOf(double value) const { return baselineY + (value - centre) * pixelsPerUnit; }
    };

    /// Above the paper, for the names of findings and marks; and beneath it, for the times.
    QRectF captions, axis;
    std::vector<Row> rows;
    double rowHeight = 0;
    double pixelsPerMillimetre = 0;
    /// How much taller than the paper the rows are; they scroll by that much.
    double overflow = 0;

    /// The nearest row, or -1 when there is none.
    int rowAt(double y) const;
    QRectF rowBand(int row) const;
    /// The rows with one of these names, or with one of these electrodes as an input.
    std::vector<int> rowsOf(const QStringList& channels) const;
    /// A span on those rows, adjacent ones joined; on the whole paper when `channels` match none.
    std::vector<QRectF> bandsOf(const TimeSpan& covered, const QStringList& channels,
                                double minimumWidth = 0) const;
};

/// How many seconds fit across `width`, labels included.
double pageSecondsFor(double width, double millimetresPerSecond, double pixelsPerMillimetre);

/// Rows share the height equally, with chains set apart. Below `minimumRowHeight` they overflow instead.
PageGeometry layOutPage(const Page& page, const TraceSettings& settings, const QRectF& frame,
                        double pixelsPerMillimetre, double minimumRowHeight = 0, double scrollY = 0);

} // namespace nasion
