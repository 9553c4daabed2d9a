#pragma once

#include "ui/som/som_session.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTabWidget;
class QTreeWidget;

namespace nasion {

class Chart;
class FigureFrame;
class SpikeEventList;

/// One neuron's waveform and label, and the recording's spikes and the example patterns that it wins.
/// With no neuron it lists them all, and picking one says which neuron that is.
class NeuronPanel : public QWidget {
public:
    NeuronPanel(Workspace& workspace, SomSession& session);

    /// -1 for none.
    void setNeuron(int neuron);

    std::function<void(int neuron)> onLit;

private:
    void pick(const Waveform& waveform, const QString& name);
    void showNeuron();
    void showEvents();
    void showPatterns();

    Workspace& m_workspace;
    SomSession& m_session;
    /// The one whose members are listed, and the one that is drawn.
    int m_listed = -1, m_shown = -1;
    /// The picked pattern, as the map sees it; or none.
    Matrix m_picked;
    QString m_pickedName;
    Chart* m_chart;
    FigureFrame* m_frame;
    QComboBox* m_label;
    QTabWidget* m_tabs;
    SpikeEventList* m_events;
    QLabel* m_eventsNote;
    QTreeWidget* m_patterns;
};

} // namespace nasion
