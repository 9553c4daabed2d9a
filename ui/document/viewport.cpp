#include "ui/document/viewport.h"

#include "core/base/time_text.h"

#include <cmath>

namespace nasion {

void Viewport::place() {
    const double lastOnsetSeconds = std::max(0.0, m_recordingSeconds - m_pageSeconds);
    const double limit = m_pageSeconds >= 2 ? std::ceil(lastOnsetSeconds) : lastOnsetSeconds;
    const TimeSpan page{std::clamp(m_wantedOnsetSeconds, 0.0, limit), m_pageSeconds};
    if (std::exchange(m_page, page) != page)
        emit pageChanged();
}

void Viewport::goTo(double onsetSeconds) {
    m_wantedOnsetSeconds = onsetSeconds;
    place();
}

void Viewport::reveal(const TimeSpan& span) {
    const TimeSpan middle = m_page.widened(-0.1 * m_pageSeconds);
    if (middle.contains(span.onsetSeconds) && middle.contains(span.endSeconds()))
        return;
    const double leadSeconds = std::max(0.2 * m_pageSeconds, (m_pageSeconds - span.durationSeconds) / 2);
    const double onsetSeconds = span.onsetSeconds - leadSeconds;
    goTo(m_pageSeconds >= 4 ? std::round(onsetSeconds) : onsetSeconds);
}

void Viewport::turnPages(int count) {
    goTo(m_page.onsetSeconds + count * (m_pageSeconds >= 1 ? std::floor(m_pageSeconds) : m_pageSeconds));
}

void Viewport::setSettings(const TraceSettings& settings) {
    if (std::exchange(m_settings, settings) != settings)
        emit settingsChanged();
}

void Viewport::setCursor(std::optional<double> seconds) {
    if (std::exchange(m_cursorSeconds, seconds) != seconds)
        emit cursorChanged();
}

void Viewport::setSelection(const std::optional<Selection>& selection) {
    if (std::exchange(m_selection, selection) != selection)
        emit selectionChanged();
}

void Viewport::setPageSeconds(double seconds) {
    m_pageSeconds = seconds;
    place();
}

void Viewport::setRecordingSeconds(double seconds) {
    m_recordingSeconds = seconds;
    place();
}

QString formatMoment(double seconds, const QDateTime& start, bool clockTime, int decimals) {
    if (!clockTime || !start.isValid())
        return formatElapsed(seconds, decimals);
    constexpr double day = 86400;
    const double ofDay = start.time().msecsSinceStartOfDay() / 1000.0 + seconds;
    return formatElapsed(ofDay - day * std::floor(ofDay / day), decimals);
}

} // namespace nasion
