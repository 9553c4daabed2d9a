#pragma once

#include "core/engine/job.h"
#include "ui/lab/lab_runs.h"

#include <QWidget>

class QPushButton;

namespace nasion {

class Chart;
class FigureFrame;
class ResultHeader;
class SortableTable;
class Workspace;

/// A sweep's table, with the curves of the rows that are chosen in it.
class SweepPage : public QWidget {
    Q_OBJECT

public:
    explicit SweepPage(Workspace& workspace);

    void setRun(std::shared_ptr<const SweepRun> run);
    void saveTables(const QString& folder);

signals:
    /// `note` says that the row was picked from many.
    void trainingRequested(const nasion::StudyRequest& request, const QString& note);

private:
    void showTable();
    void showChosenRows();
    void trainCurrentRow();

    Workspace& m_workspace;
    std::shared_ptr<const SweepRun> m_run;
    ResultHeader* m_header;
    QPushButton* m_train;
    SortableTable* m_table;
    FigureFrame* m_tableFrame;
    Chart* m_roc;
    Chart* m_confusion;
    Job m_saving;
};

} // namespace nasion
