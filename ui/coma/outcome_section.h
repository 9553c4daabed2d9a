#pragma once

#include "core/analysis/analysis.h"
#include "ui/document/workspace.h"
#include "ui/traces/trace_overlay.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace nasion {

/// The installed coma model: its card, and, only once the user asks, its votes and verdict.
class OutcomeSection : public QWidget, public TraceOverlay {
    Q_OBJECT

public:
    explicit OutcomeSection(Workspace& workspace);

    void lookForModel();
    void paintBelow(OverlayCanvas& canvas) const override;

signals:
    void stretchesChanged();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    Recording markedRecording() const;
    void run();
    void forgetResult();
    void refresh();
    void listVotes();
    QString statusText() const;
    /// Empty until the model has given a verdict.
    QJsonArray stretches() const;

    Workspace& m_workspace;
    std::shared_ptr<const Analysis> m_analysis;
    QString m_modelProblem;
    std::optional<AnalysisResult> m_result;
    std::vector<TimeSpan> m_marksUsed;
    QLabel* m_warning;
    QLabel* m_verdict;
    QLabel* m_status;
    QPushButton* m_run;
    QPushButton* m_lab;
    QTreeWidget* m_votes;
    QLabel* m_figures;
    QLabel* m_card;
    Job m_loading;
    Job m_running;
};

} // namespace nasion
