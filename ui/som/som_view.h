#pragma once

#include "ui/som/som_session.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace nasion {

class MapFigure;
class NeuronPanel;

/// The spike detector's Kohonen map: to look at, to train again, to test and to relabel.
class SomView : public QWidget {
public:
    explicit SomView(Workspace& workspace);

    SomSession& session() { return m_session; }
    MapFigure& mapFigure() { return *m_map; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QBoxLayout* createBar();
    QWidget* createMapCard();
    void showModel();
    void showMap();
    void showDetections();

    Workspace& m_workspace;
    SomSession m_session;
    MapFigure* m_map;
    NeuronPanel* m_neuron;
    QLabel* m_title;
    QLabel* m_origin;
    QPushButton *m_revert, *m_save, *m_install;
};

} // namespace nasion
