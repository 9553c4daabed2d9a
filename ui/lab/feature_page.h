#pragma once

#include "core/engine/job.h"
#include "core/study/feature_views.h"
#include "ui/lab/lab_runs.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace nasion {

class Chart;
class FigureFrame;
class SortableTable;

/// The cases as points: two features against each other, and all of them by t-SNE.
class FeaturePage : public QWidget {
    Q_OBJECT

public:
    FeaturePage();

    /// Nothing is computed until the page is shown.
    void setRun(std::shared_ptr<const TrainingRun> run);

signals:
    void caseChosen(int index);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void compute();
    void showViews(FeatureViews views);
    void showScatter();
    /// A feature, or after them a principal component, for each plotted case.
    std::vector<double> columnValues(int column) const;
    void plot(Chart& chart, const std::vector<double>& x, const std::vector<double>& y, const QString& xTitle,
              const QString& yTitle, bool logarithmic);

    std::shared_ptr<const TrainingRun> m_run;
    FeatureViews m_views;
    QComboBox* m_x;
    QComboBox* m_y;
    QCheckBox* m_logarithmic;
    Chart* m_scatter;
    Chart* m_embedding;
    FigureFrame* m_embeddingFrame;
    SortableTable* m_tests;
    FigureFrame* m_testsFrame;
    Job m_job;
};

} // namespace nasion
