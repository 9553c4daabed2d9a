#include "ui/traces/trace_navigation.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"

#include <QInputDialog>

namespace nasion {

TraceNavigation::TraceNavigation(Workspace& workspace, QWidget& traces)
    : QObject(&traces), m_workspace(workspace), m_traces(traces) {
    Document* document = &workspace.document;
    Viewport* viewport = &document->viewport();
    const Actions& actions = workspace.actions;
    actions.on("go.nextPage", this, [viewport] { viewport->turnPages(1); });
    actions.on("go.previousPage", this, [viewport] { viewport->turnPages(-1); });
    actions.on("go.nextSecond", this, [viewport] { viewport->goTo(viewport->page().onsetSeconds + 1); });
    actions.on("go.previousSecond", this, [viewport] { viewport->goTo(viewport->page().onsetSeconds - 1); });
    actions.on("go.start", this, [viewport] { viewport->goTo(0); });
    actions.on("go.end", this, [=] { viewport->goTo(document->recording()->durationSeconds()); });
    actions.on("go.time", this, [this] { askForTime(); });
    actions.on("go.scrollFaster", this, [this] { changeScrollSpeed(2); });
    actions.on("go.scrollSlower", this, [this] { changeScrollSpeed(0.5); });
    actions.on("finding.next", this, [=] { document->findings().step(1, viewport->page()); });
    actions.on("finding.previous", this, [=] { document->findings().step(-1, viewport->page()); });

    QAction* scroll = actions["go.scroll"];
    const auto stopScrolling = [scroll] { scroll->setChecked(false); };
    connect(scroll, &QAction::toggled, this, &TraceNavigation::setScrolling);
    connect(&document->findings(), &FindingList::chosen, this, stopScrolling);
    connect(document, &Document::recordingChanged, this, [stopScrolling](RecordingChange change) {
        if (change != RecordingChange::Context)
            stopScrolling();
    });
    connect(&m_scrollTimer, &QTimer::timeout, this, &TraceNavigation::scrollOn);
}

void TraceNavigation::setScrolling(bool scrolling) {
    constexpr int frameMilliseconds = 16;
    m_sinceScroll.start();
    if (scrolling)
        m_scrollTimer.start(frameMilliseconds);
    else
        m_scrollTimer.stop();
}

void TraceNavigation::scrollOn() {
    Viewport& viewport = m_workspace.document.viewport();
    // After a stall the paper goes on from where it was, so that nothing passes unseen.
    const double elapsedSeconds = double(std::clamp<qint64>(m_sinceScroll.restart(), 1, 100)) / 1000;
    const double wantedSeconds = viewport.page().onsetSeconds + m_scrollSpeed * elapsedSeconds;
    viewport.goTo(wantedSeconds);
    if (viewport.page().onsetSeconds < wantedSeconds || !m_traces.isVisible())
        m_workspace.actions["go.scroll"]->setChecked(false);
}

void TraceNavigation::changeScrollSpeed(double factor) {
    m_scrollSpeed = std::clamp(m_scrollSpeed * factor, 0.5, 32.0);
    m_workspace.tell(Tr::tr("Auto-scroll runs at %L1 × real time.").arg(m_scrollSpeed));
}

void TraceNavigation::askForTime() {
    Document& document = m_workspace.document;
    const auto recording = document.recording();
    const QDateTime start = document.viewport().settings().clockTime ? recording->start : QDateTime();
    const double nowSeconds = document.viewport().page().onsetSeconds;
    const QString text =
        QInputDialog::getText(&m_traces, Tr::tr("Go to time"),
                              start.isValid() ? Tr::tr("Clock time (hh:mm or hh:mm:ss)")
                                              : Tr::tr("Elapsed time (hh:mm:ss, mm:ss or seconds)"),
                              QLineEdit::Normal, document.timeText(nowSeconds));
    if (text.isEmpty())
        return;
    if (const auto seconds = secondsOfTypedTime(text, start, nowSeconds, recording->durationSeconds()))
        m_workspace.showInTraces({*seconds, 0});
    else
        m_workspace.tell(
            Tr::tr("\"%1\" is no time in this recording, which runs from %2 to %3.")
                .arg(text, document.timeText(0), document.timeText(recording->durationSeconds())));
}

std::optional<double> secondsOfTypedTime(const QString& text, const QDateTime& start, double nearSeconds,
                                         double durationSeconds) {
    const bool onClock = start.isValid() && text.contains(':');
    const auto typed = parseElapsed(onClock && text.count(':') == 1 ? text.trimmed() + ":00" : text);
    if (!typed)
        return std::nullopt;
    double seconds = *typed;
    if (onClock) {
        // A time of day comes round again in a long recording: take the nearest that it holds.
        constexpr double day = 86400;
        seconds -= start.time().msecsSinceStartOfDay() / 1000.0;
        seconds += day * std::round((nearSeconds - seconds) / day);
        seconds += seconds <= -1 ? day : seconds > durationSeconds ? -day : 0;
    }
    return seconds > -1 && seconds <= durationSeconds ? std::optional(std::max(0.0, seconds)) : std::nullopt;
}

} // namespace nasion
