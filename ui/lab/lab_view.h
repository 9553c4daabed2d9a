#pragma once

#include "core/engine/job.h"
#include "ui/lab/lab_runs.h"

#include <QWidget>

class QStackedWidget;
class QTabWidget;

namespace nasion {

struct CheckRequest;
class CheckPage;
class EmptyState;
class EvaluationPage;
class FeaturePage;
class ModelsPage;
class SetupPanel;
class SignificancePage;
class SweepPage;
class Workspace;

/// Where users train, compare, check and install models.
class LabView : public QWidget {
public:
    explicit LabView(Workspace& workspace);

private:
    void createResultTab();
    void train(const StudyRequest& request, const QString& note);
    void sweep(const StudyRequest& request);
    void check(const CheckRequest& request);
    void beginRun();
    void showLastResult();
    void showIntroduction();
    void showMessage(const QString& title, const QString& text, bool offerData = false);
    void openCase(int index);
    void setTabShown(QWidget* page, bool shown);

    Workspace& m_workspace;
    SetupPanel* m_setup;
    QTabWidget* m_tabs;
    /// The message, or the last model's validation or check.
    QStackedWidget* m_result;
    EmptyState* m_message;
    std::vector<QWidget*> m_dataButtons;
    EvaluationPage* m_evaluation;
    CheckPage* m_check;
    QWidget* m_lastResult = nullptr;
    FeaturePage* m_features;
    SweepPage* m_sweep;
    SignificancePage* m_significance;
    ModelsPage* m_models;
    std::shared_ptr<const TrainingRun> m_trained;
    Job m_job;
};

} // namespace nasion
