#pragma once

#include "ui/lab/lab_runs.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace nasion {

class Chart;
class CriticalDifferenceDiagram;
class FigureFrame;
class SortableTable;

/// Whether a sweep's settings differ by more than chance, one axis at a time.
class SignificancePage : public QWidget {
public:
    SignificancePage();

    void setRun(std::shared_ptr<const SweepRun> run);

private:
    void showComparison();

    std::shared_ptr<const SweepRun> m_run;
    QComboBox* m_axis;
    QLabel* m_verdict;
    CriticalDifferenceDiagram* m_diagram;
    FigureFrame* m_diagramFrame;
    Chart* m_boxes;
    SortableTable* m_pairs;
};

} // namespace nasion
