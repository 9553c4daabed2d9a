#include "ui/traces/findings_overlay.h"

#include "ui/traces/tint.h"

#include <QLocale>
#include <QPainter>

namespace nasion {
namespace {

constexpr double narrowestFindingPixels = 14;

} // namespace

void paintFinding(OverlayCanvas& canvas, const Finding& finding, const FindingLook& look, bool current) {
    QPainter& painter = canvas.painter;
    const PageGeometry& geometry = canvas.geometry;
    const FindingType type = findingType(finding.type);
    const QColor colour = look.muted ? canvas.colours.mutedText : QColor(type.colour);
    const QRectF whole = geometry.bandOf(finding.span, narrowestFindingPixels);
    const bool transient = finding.span.durationSeconds < 1;

    // A tint that covers whole pages must be fainter than one that points at a single wave.
    const double strength = (current ? 1.35 : 1) * (look.muted ? 0.6 : 1);
    tintPaper(painter, whole, withAlpha(colour, strength * (finding.type == "sz" ? 0.06 : 0.035)));
    if (transient || !geometry.rowsOf(finding.channels).empty()) {
        for (const QRectF& band : geometry.bandsOf(finding.span, finding.channels, narrowestFindingPixels))
            tintPaper(painter, band, withAlpha(colour, strength * (transient ? 0.16 : 0.05)));
    }
    painter.fillRect(QRectF(whole.topLeft(), QSizeF(whole.width(), 2)), withAlpha(colour, 0.7));
    painter.setPen(QPen(withAlpha(colour, current ? 0.9 : 0.5), 1, Qt::DashLine));
    for (const double seconds : {finding.span.onsetSeconds, finding.span.endSeconds()}) {
        if (!transient && geometry.span.contains(seconds))
            painter.drawLine(
                QLineF(geometry.xOf(seconds), whole.top(), geometry.xOf(seconds), whole.bottom()));
    }
    const QString confidence = QLocale().toString(finding.confidence, 'f', 2);
    canvas.drawCaption(whole.left(), QStringList{type.name, confidence, look.remark}.join(' '), colour,
                       current);
}

void FindingsOverlay::paintBelow(OverlayCanvas& canvas) const {
    std::vector<int> indices = m_findings.indicesIn(canvas.geometry.span);
    // What is folded away shows only while it is looked at.
    const FindingRef* folded = m_findings.currentFolded() < 0 ? nullptr : m_findings.current();
    if (folded && (*folded)->span.touches(canvas.geometry.span))
        paintFinding(canvas, **folded, m_findings.lookOf(*folded), true);
    // The current finding gets first pick of the room for names.
    std::stable_partition(indices.begin(), indices.end(),
                          [this](int index) { return index == m_findings.currentIndex(); });
    for (const int index : indices) {
        const FindingRef& finding = m_findings.all()[index];
        paintFinding(canvas, finding.shown(), m_findings.lookOf(finding), &finding == m_findings.current());
    }
}

int FindingsOverlay::findingAt(const QPointF& position, const PageGeometry& geometry) const {
    const TimeSpan near =
        TimeSpan{geometry.secondsAt(position.x()), 0}.widened(3 / geometry.pixelsPerSecond());
    const std::vector<int> indices = m_findings.indicesIn(near);
    const auto shortest = std::ranges::min_element(
        indices, {}, [this](int index) { return m_findings.all()[index].shown().span.durationSeconds; });
    return shortest == indices.end() ? -1 : *shortest;
}

QString FindingsOverlay::toolTipAt(const QPointF& position, const PageGeometry& geometry) const {
    const int index = geometry.captions.contains(position) ? findingAt(position, geometry) : -1;
    return index < 0 ? QString() : m_findings.all()[index].shown().reason;
}

} // namespace nasion
