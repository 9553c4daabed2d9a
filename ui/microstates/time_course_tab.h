#pragma once

#include "ui/common/figures/chart.h"
#include "ui/common/figures/scalp_maps.h"
#include "ui/microstates/microstate_session.h"

#include <QTimer>

class QComboBox;
class QToolButton;

namespace nasion {

/// The global field power of the current page, coloured by state, and the map at the cursor, which can be
/// played.
class TimeCourseTab : public QWidget {
public:
    TimeCourseTab(Document& document, MicrostateSession& session);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// The cursor, or the page's strongest field while the cursor is elsewhere.
    double momentSeconds() const;
    void showCurve();
    void showMoment();
    void playOn();

    Document& m_document;
    MicrostateSession& m_session;
    Chart* m_curve = new Chart;
    ScalpMaps* m_map = new ScalpMaps;
    QToolButton* m_play;
    QComboBox* m_speed;
    QTimer m_timer;
    TimeSpan m_shown;
};

} // namespace nasion
