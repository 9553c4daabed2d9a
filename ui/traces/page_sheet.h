#pragma once

#include "ui/traces/trace_overlay.h"

class QPagedPaintDevice;

namespace nasion {

/// A page of traces that stands alone: it names its recording, montage, scales and filters.
struct PageSheet {
    const Recording& recording;
    const Page& page;
    const TraceSettings& settings;
    std::vector<TraceOverlay*> overlays;

    /// PNG or PDF, by the file's suffix. Throws when it cannot be written.
    void save(const QString& path) const;
    /// In true millimetres; a page that is too wide for the paper gets a slower speed, which the sheet
    /// states.
    void print(QPagedPaintDevice& device) const;

private:
    void paint(QPainter& painter, const QSizeF& size) const;
};

/// "Double banana · 7 µV/mm · 30 mm/s · LF 1 Hz · HF 70 Hz · Notch off"
QString describeTraceSettings(const TraceSettings& settings);

} // namespace nasion
