#pragma once

#include "ui/som/som_session.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QPushButton;
class QSpinBox;

namespace nasion {

class Chart;

/// The settings of Azevedo 2014, and the error curves of a map as it trains.
class SomTrainingPanel : public QWidget {
public:
    explicit SomTrainingPanel(SomSession& session);

    SomRequest request() const;

private:
    QFormLayout* createForm();
    void showState();
    void showErrors();

    SomSession& m_session;
    QComboBox *m_size, *m_lattice, *m_neighbourhood, *m_pattern;
    QSpinBox *m_epochs, *m_purity, *m_seed;
    QDoubleSpinBox *m_stopError, *m_firstRate, *m_lastRate, *m_lastRadius;
    QCheckBox *m_mergeNoise, *m_withDecisions;
    QPushButton *m_train, *m_dataset;
    QLabel* m_status;
    Chart* m_errors;
};

} // namespace nasion
