#pragma once

#include "ui/lab/lab_runs.h"

#include <QWidget>

class QPushButton;

namespace nasion {

class Chart;
class ResultHeader;
class SortableTable;
class Workspace;

/// One model's validation, and the model itself to use or save.
class EvaluationPage : public QWidget {
    Q_OBJECT

public:
    explicit EvaluationPage(Workspace& workspace);

    void setRun(std::shared_ptr<const TrainingRun> run);

signals:
    void installRequested(const nasion::Model& model);
    void caseChosen(int index);

private:
    void showFigures();
    void showCharts();
    void showRecordings();
    void save(bool model);

    Workspace& m_workspace;
    std::shared_ptr<const TrainingRun> m_run;
    ResultHeader* m_header;
    SortableTable* m_figures;
    SortableTable* m_recordings;
    Chart* m_roc;
    Chart* m_confusion;
    Chart* m_boxes;
    /// For each row of the recordings, the case that it opens at.
    std::vector<int> m_openedCases;
};

} // namespace nasion
