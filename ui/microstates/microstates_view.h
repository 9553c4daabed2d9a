#pragma once

#include "ui/common/figures/chart.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/common/figures/scalp_maps.h"
#include "ui/document/measure_view.h"
#include "ui/microstates/microstate_session.h"

class QSpinBox;
class QTabWidget;

namespace nasion {

/// The maps and their table, above tabs for the time course, bars, transitions, criteria and LVQ.
class MicrostatesView : public MeasureView {
public:
    MicrostatesView(Workspace& workspace, MicrostateSession& session);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* createFigures();
    void addControls();
    void addMapsMenu();
    void addLvqMenu();
    void addDatasetActions(QMenu& menu, const std::function<void(const MapSource&)>& use);

    void present();
    void presentStatistics(const Microstates& microstates);
    void presentCriteria();
    void presentLvq(const std::optional<TunedMaps>& tuned);

    MicrostateSession& m_session;
    QSpinBox* m_k = nullptr;
    QComboBox* m_method = nullptr;
    QTabWidget* m_tabs = nullptr;
    ScalpMaps* m_maps = new ScalpMaps;
    DataTableView* m_table = new DataTableView;
    Chart* m_bars = new Chart;
    Chart* m_transitions = new Chart;
    Chart* m_criteria = new Chart;
    ScalpMaps* m_lvq = new ScalpMaps;
    FigureFrame* m_mapsFrame = new FigureFrame({}, m_maps);
    FigureFrame* m_tableFrame = new FigureFrame({}, m_table);
    FigureFrame* m_criteriaFrame = new FigureFrame({}, m_criteria);
    FigureFrame* m_lvqFrame = new FigureFrame({}, m_lvq);
};

} // namespace nasion
