#pragma once

#include "ui/document/workspace.h"

#include <QElapsedTimer>
#include <QTimer>

namespace nasion {

/// The actions that move through the recording: paging, going to a time, auto-scroll and findings.
class TraceNavigation : public QObject {
public:
    TraceNavigation(Workspace& workspace, QWidget& traces);

private:
    void askForTime();
    void setScrolling(bool scrolling);
    void scrollOn();
    void changeScrollSpeed(double factor);

    Workspace& m_workspace;
    QWidget& m_traces;
    QTimer m_scrollTimer;
    QElapsedTimer m_sinceScroll;
    /// Seconds of recording for each second of the clock.
    double m_scrollSpeed = 2;
};

/// The seconds that typed text means: elapsed time, or the clock's time when `start` is valid.
std::optional<double> secondsOfTypedTime(const QString& text, const QDateTime& start, double nearSeconds,
                                         double durationSeconds);

} // namespace nasion
