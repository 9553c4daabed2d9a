#pragma once

#include "core/base/time_span.h"
#include "core/recording/montage.h"
#include "core/signal/iir_design.h"

#include <QDateTime>
#include <QObject>

#include <array>
#include <optional>

namespace nasion {

/// How traces are drawn, on a screen or on paper.
struct TraceSettings {
    Montage montage = doubleBanana();
    ClinicalFilters filters;
    double microvoltsPerMillimetre = 7;
    double millimetresPerSecond = 30;
    bool clockTime = false;

    bool operator==(const TraceSettings&) const = default;
};

inline constexpr std::array sensitivitySteps{1.0,  2.0,  3.0,  5.0,  7.0,   10.0,  15.0,
                                             20.0, 30.0, 50.0, 70.0, 100.0, 200.0, 500.0};
inline constexpr std::array paperSpeedSteps{1.0, 2.0, 5.0, 10.0, 15.0, 20.0, 30.0, 60.0, 120.0, 240.0};

struct Selection {
    TimeSpan span;
    /// The names of the chosen rows; empty for all.
    QStringList channels = {};

    bool operator==(const Selection&) const = default;
};

/// Where the user is in the recording. All views share it.
class Viewport : public QObject {
    Q_OBJECT

public:
    TimeSpan page() const { return m_page; }
    const TraceSettings& settings() const { return m_settings; }
    std::optional<double> cursorSeconds() const { return m_cursorSeconds; }
    const std::optional<Selection>& selection() const { return m_selection; }

    /// Starts the page there, as far as the recording allows.
    void goTo(double onsetSeconds);
    /// Turns to a span unless it is well in view; a long one is shown from a little before its onset.
    void reveal(const TimeSpan& span);
    /// Whole seconds where the page allows, so that the grid stays still.
    void turnPages(int count);

    void setSettings(const TraceSettings& settings);
    void setCursor(std::optional<double> seconds);
    void setSelection(const std::optional<Selection>& selection);

    /// These two come from the trace view and from the document.
    void setPageSeconds(double seconds);
    void setRecordingSeconds(double seconds);

signals:
    void pageChanged();
    void settingsChanged();
    void cursorChanged();
    void selectionChanged();

private:
    void place();

    TimeSpan m_page{0, 10};
    /// Kept apart from the page, so that a time asked for early is honoured once gaps lengthen the recording.
    double m_wantedOnsetSeconds = 0;
    double m_pageSeconds = 10;
    double m_recordingSeconds = 0;
    TraceSettings m_settings;
    std::optional<double> m_cursorSeconds;
    std::optional<Selection> m_selection;
};

/// hh:mm:ss since the first sample; or on the clock, when that is asked for and the start is known.
QString formatMoment(double seconds, const QDateTime& start, bool clockTime, int decimals = 0);

} // namespace nasion
