#include "ui/coma/coma_panel.h"

#include "core/analysis/coma/suppression.h"
#include "core/base/tr.h"
#include "ui/coma/quantifier_table.h"
#include "ui/common/labels.h"
#include "ui/traces/trace_view.h"

#include <QBoxLayout>

namespace nasion {

ComaPanel::ComaPanel(Workspace& workspace, TraceView* traces)
    : m_workspace(workspace), m_continuity(paragraphLabel({}, "title")),
      m_suppression(paragraphLabel({}, "muted")), m_outcome(new OutcomeSection(workspace)),
      m_quantifiers(new QuantifierTable) {
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(10, 10, 10, 10);
    layout->addWidget(plainLabel(Tr::tr("Background"), "heading"));
    layout->addWidget(m_continuity);
    layout->addWidget(m_suppression);
    layout->addSpacing(10);
    layout->addWidget(m_outcome);
    layout->addSpacing(10);
    layout->addWidget(m_quantifiers);
    layout->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    connect(&workspace.document.analysis(), &AnalysisSession::resultsChanged, this, [this] {
        if (m_workspace.document.analysis().result("quantifiers") != m_shown)
            showBackground();
    });
    if (traces) {
        traces->addOverlay(m_outcome);
        connect(m_outcome, &OutcomeSection::stretchesChanged, traces, qOverload<>(&QWidget::update));
    }
    showBackground();
}

void ComaPanel::showBackground() {
    const bool wasRunning = m_shown && m_shown->state == AnalysisState::Running;
    m_shown = m_workspace.document.analysis().result("quantifiers");
    const AnalysisState state = m_shown ? m_shown->state : AnalysisState::Stopped;
    // Analyses start again when the models have changed.
    if (state == AnalysisState::Running && !wasRunning && isVisible())
        m_outcome->lookForModel();

    m_quantifiers->setVisible(state == AnalysisState::Complete);
    m_continuity->setText(state == AnalysisState::Running ? Tr::tr("Measuring…") : Tr::tr("Not analysed"));
    m_suppression->setText(state == AnalysisState::NotAnalysed ? Tr::tr("Because %1.").arg(m_shown->whyNot)
                                                               : QString());
    if (state != AnalysisState::Complete)
        return;
    m_quantifiers->setResult(*m_shown);
    const QJsonValue ratio = m_shown->summary["suppression_ratio"];
    if (!ratio.isDouble()) {
        m_suppression->setText(m_shown->summary["suppression_why_not"].toString());
        return;
    }
    m_continuity->setText(
        continuityOf(ratio.toDouble(), m_shown->summary["continuity"] == "low_voltage").title);
    m_suppression->setText(
        Tr::tr("Suppression ratio %1 %: the time under 10 µV in the double banana, over the "
               "whole recording.")
            .arg(QLocale().toString(100 * ratio.toDouble(), 'f', 1)));
}

} // namespace nasion
