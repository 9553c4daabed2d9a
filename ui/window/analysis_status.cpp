#include "ui/window/analysis_status.h"

#include "core/base/tr.h"
#include "ui/common/labels.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QToolButton>

namespace nasion {

AnalysisStatus::AnalysisStatus(Workspace& workspace)
    : m_workspace(workspace), m_label(plainLabel({}, "muted")), m_bar(new QProgressBar),
      m_button(new QToolButton) {
    m_bar->setFixedWidth(110);
    m_bar->setAccessibleName(Tr::tr("Progress of the analysis"));
    m_button->setAutoRaise(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_label);
    layout->addWidget(m_bar);
    layout->addWidget(m_button);

    AnalysisSession* session = &workspace.document.analysis();
    workspace.actions.on("analysis.stop", this, [session] { session->stop(); });
    workspace.actions.on("analysis.start", this, [session] { session->start(); });
    connect(m_button, &QToolButton::clicked, this,
            [session] { session->running() ? session->stop() : session->start(); });
    connect(session, &AnalysisSession::progressChanged, this, &AnalysisStatus::refresh);
    refresh();
}

QString AnalysisStatus::text() const {
    return m_label->text();
}

void AnalysisStatus::refresh() {
    const AnalysisSession& session = m_workspace.document.analysis();
    const auto& recording = m_workspace.document.recording();
    QStringList notAnalysed;
    bool stopped = false;
    bool onlyWithheld = true;
    for (const SharedResult& result : session.results()) {
        stopped = stopped || result->state == AnalysisState::Stopped;
        if (result->state != AnalysisState::NotAnalysed)
            continue;
        notAnalysed.append(Tr::tr("%1: not analysed, because %2.").arg(result->info.title, result->whyNot));
        onlyWithheld = onlyWithheld && result->withheld && result->info.id != "seizure";
    }
    const int percent = int(100 * session.fractionDone());
    const auto total = std::ssize(session.results());
    if (session.running())
        m_label->setText(recording && recording->indexed ? Tr::tr("Analysing %1 %").arg(percent)
                                                         : Tr::tr("Reading gaps and annotations…"));
    else if (stopped)
        m_label->setText(Tr::tr("⚠ Analysis stopped at %1 %").arg(percent));
    else if (notAnalysed.size() == total)
        m_label->setText(Tr::tr("⚠ Not analysed"));
    else if (!notAnalysed.isEmpty() && onlyWithheld)
        m_label->setText(
            Tr::tr("Analysis complete; %1 of %2 did not apply").arg(notAnalysed.size()).arg(total));
    else if (!notAnalysed.isEmpty())
        m_label->setText(Tr::tr("⚠ %1 of %2 analyses did not run").arg(notAnalysed.size()).arg(total));
    else
        m_label->setText(Tr::tr("Analysis complete"));
    m_label->setToolTip(plainToolTip(notAnalysed.join('\n')));
    m_bar->setValue(percent);
    m_bar->setVisible(session.running());
    m_button->setText(session.running() ? Tr::tr("Stop") : Tr::tr("Analyse"));
    m_button->setVisible(session.running() || stopped);
    m_workspace.actions["analysis.stop"]->setEnabled(session.running());
    m_workspace.actions["analysis.start"]->setEnabled(!session.running());
}

} // namespace nasion
