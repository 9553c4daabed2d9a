#include "ui/microstates/microstate_ribbon.h"

#include "core/base/tr.h"
#include "ui/common/settings.h"
#include "ui/microstates/microstate_figures.h"
#include "ui/traces/trace_view.h"

#include <QPainter>

namespace nasion {

MicrostateRibbon::MicrostateRibbon(Workspace& workspace, MicrostateSession& session, TraceView& traces)
    : QObject(&traces), m_session(session), m_action(workspace.actions["view.ribbon"]) {
    traces.addOverlay(this);
    connect(m_action, &QAction::toggled, this, [&session, &traces](bool shown) {
        session.setWanted(MicrostateSession::Ribbon, shown);
        traces.layOut();
    });
    connect(m_action, &QAction::triggered, this, [](bool shown) { setSetting("microstate_ribbon", shown); });
    connect(&session, &MicrostateSession::resultChanged, this, [this, &traces] {
        if (m_session.result())
            m_action->setChecked(setting("microstate_ribbon", true).toBool());
        traces.update();
    });
    connect(&session, &MicrostateSession::tracesChanged, &traces, qOverload<>(&QWidget::update));
    m_action->setChecked(setting("microstate_ribbon", false).toBool());
}

int MicrostateRibbon::laneHeight() const {
    return m_action->isChecked() ? 18 : 0;
}

void MicrostateRibbon::paintLane(OverlayCanvas& canvas, const QRectF& lane) const {
    QPainter& painter = canvas.painter;
    m_laneOffset = lane.top() - canvas.geometry.axis.bottom();
    const QRectF strip = lane.adjusted(0, 1, 0, -3);
    painter.setFont(labelFont(10));
    painter.setPen(canvas.colours.mutedText);
    painter.drawText(QRectF(lane.left() - PageGeometry::labelWidth, strip.top(), PageGeometry::labelWidth - 8,
                            strip.height()),
                     Qt::AlignRight | Qt::AlignVCenter, Tr::tr("Microstates"));
    if (!m_session.result()) {
        const QString& problem = m_session.problem();
        painter.drawText(strip, Qt::AlignVCenter,
                         !problem.isEmpty() ? Tr::tr("Not analysed: %1").arg(problem)
                         : m_session.busy() ? Tr::tr("Finding the maps…")
                                            : Tr::tr("Not analysed"));
        return;
    }

    const MapSet& maps = m_session.result()->microstates.maps;
    painter.setFont(labelFont(9));
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const StateTrace& trace : m_session.traces()) {
        const auto xOf = [&](int sample) {
            return canvas.geometry.xOf(trace.microvolts.secondsAt(sample) - 0.5 / trace.microvolts.rateHz);
        };
        for (int first = 0, end = 0; first < std::ssize(trace.labels); first = end) {
            const int state = trace.labels[first];
            while (end < std::ssize(trace.labels) && trace.labels[end] == state)
                ++end;
            const QRectF run = QRectF(xOf(first), strip.top(), xOf(end) - xOf(first), strip.height()) & strip;
            if (run.isEmpty() || state == unassignedState)
                continue;
            const QColor colour = colourOf(stateTint(state), canvas.colours);
            painter.fillRect(run, withAlpha(colour, state < 0 ? 1 : 0.55));
            const QString label = state == leftOutState ? stateTitle(maps, state) : maps.label(state);
            painter.setPen(canvas.colours.text);
            if (run.width() > painter.fontMetrics().horizontalAdvance(label) + 2)
                painter.drawText(run, Qt::AlignCenter, label);
        }
    }
}

QString MicrostateRibbon::toolTipAt(const QPointF& position, const PageGeometry& geometry) const {
    const double depth = position.y() - geometry.axis.bottom() - m_laneOffset;
    const auto [trace, sample] = stateSampleAt(m_session.traces(), geometry.secondsAt(position.x()));
    if (depth < 0 || depth >= laneHeight() || !trace || !m_session.result())
        return {};
    return Tr::tr("Microstate: %1\nGFP: %2 µV")
        .arg(stateTitle(m_session.result()->microstates.maps, trace->labels[sample]),
             shortNumber(trace->gfp[sample]));
}

} // namespace nasion
