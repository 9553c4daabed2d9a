#include "ui/traces/quality_overlay.h"

#include "core/analysis/quality/quality_tracks.h"
#include "core/base/tr.h"
#include "ui/common/settings.h"
#include "ui/traces/tint.h"
#include "ui/traces/trace_view.h"

#include <QPainter>

namespace nasion {
namespace {

const QString leftOutShownKey = QStringLiteral("show_left_out");

Faults faultsOfRow(const QualityMap& map, const Derivation& row, int second) {
    return row.type == ChannelType::Eeg && !row.missing() ? map.of(row, second) : Faults();
}

} // namespace

QualityOverlay::QualityOverlay(Workspace& workspace, TraceView& traces)
    : QObject(&traces), m_document(workspace.document), m_traces(traces),
      m_shown(workspace.actions["view.leftOut"]) {
    traces.addOverlay(this);
    m_shown->setChecked(setting(leftOutShownKey, true).toBool());
    connect(m_shown, &QAction::triggered, this, [](bool shown) { setSetting(leftOutShownKey, shown); });
    connect(m_shown, &QAction::toggled, &traces, qOverload<>(&QWidget::update));
    connect(&workspace.document.analysis(), &AnalysisSession::resultsChanged, &traces,
            qOverload<>(&QWidget::update));
}

QualityMap QualityOverlay::faultsIn(const TimeSpan& span) const {
    const SharedResult result = m_document.analysis().result(quality::analysisId);
    return result && m_shown->isChecked() ? quality::leadingFaultsIn(*result, span) : QualityMap();
}

void QualityOverlay::paintBelow(OverlayCanvas& canvas) const {
    const PageGeometry& geometry = canvas.geometry;
    const QualityMap map = faultsIn(geometry.span);
    Faults named;
    int firstSecond = map.endSecond();
    for (int row = 0; row < std::ssize(canvas.page.rows); ++row) {
        const auto leftOutFor = [&](int second) {
            return faultsOfRow(map, canvas.page.rows[row].derivation, second) & faults::leftOut;
        };
        for (int first = map.firstSecond(), end = 0; first < map.endSecond(); first = end + 1) {
            for (end = first; leftOutFor(end); ++end)
                named |= leftOutFor(end);
            if (end == first)
                continue;
            firstSecond = std::min(firstSecond, first);
            QRectF band = geometry.rowBand(row);
            band.setLeft(geometry.xOf(first));
            band.setRight(geometry.xOf(end));
            tintPaper(canvas.painter, band, withAlpha(canvas.colours.mutedText, 0.09));
        }
    }
    if (named)
        canvas.drawCaption(geometry.xOf(firstSecond), Tr::tr("Left out: %1").arg(faultNames(named)),
                           canvas.colours.mutedText);
}

QString QualityOverlay::toolTipAt(const QPointF& position, const PageGeometry& geometry) const {
    const int row = geometry.rowAt(position.y());
    if (row < 0 || !geometry.area.contains(position))
        return {};
    const double second = std::floor(geometry.secondsAt(position.x()));
    const Derivation& derivation = m_traces.page().rows[row].derivation;
    const Faults found = faultsOfRow(faultsIn({second, 1}), derivation, int(second));
    if (!found)
        return {};
    const QString text = derivation.name + ": " + faultNames(found);
    if (found & faults::noSignal)
        return text + '\n' + Tr::tr("No analysis reads this second.");
    return found & faults::leftOut
               ? text + '\n' +
                     Tr::tr("It is left out of the background, the spectra and the microstates. "
                            "Seizures are still looked for.")
               : text;
}

} // namespace nasion
