#include "ui/microstates/time_course_tab.h"

#include "core/base/tr.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/document/measure_view.h"
#include "ui/microstates/microstate_figures.h"

#include <QComboBox>
#include <QToolButton>

namespace nasion {
namespace {

constexpr int playbackFramesPerSecond = 25;
/// In a longer curve, states could not be told apart.
constexpr double longestCurveSeconds = 15;

/// The time and the size of the greatest global field power outside artefact.
std::pair<double, double> strongestField(std::span<const StateTrace> traces, const TimeSpan& span) {
    std::pair<double, double> strongest{span.onsetSeconds, 0};
    for (const StateTrace& trace : traces) {
        for (int sample = 0; sample < trace.microvolts.sampleCount; ++sample) {
            if (trace.gfp[sample] > strongest.second && trace.labels[sample] != leftOutState &&
                span.contains(trace.microvolts.secondsAt(sample)))
                strongest = {trace.microvolts.secondsAt(sample), trace.gfp[sample]};
        }
    }
    return strongest;
}

} // namespace

TimeCourseTab::TimeCourseTab(Document& document, MicrostateSession& session)
    : m_document(document), m_session(session), m_play(new QToolButton), m_speed(new QComboBox) {
    auto* curveFrame = new FigureFrame(Tr::tr("Global field power by state"), m_curve);
    for (const int step : {-1, 1}) {
        auto* button = new QToolButton;
        button->setText(step < 0 ? Tr::tr("‹ Previous page") : Tr::tr("Next page ›"));
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, [this, step] { m_document.viewport().turnPages(step); });
        curveFrame->addControl(button);
    }
    auto* mapFrame = new FigureFrame(Tr::tr("Live map"), m_map);
    m_play->setObjectName("play");
    m_play->setText(Tr::tr("Play"));
    m_play->setCheckable(true);
    m_speed->setAccessibleName(Tr::tr("Speed"));
    for (const int slowing : {50, 10, 4, 1})
        m_speed->addItem(slowing == 1 ? "1 ×" : QString("1/%1 ×").arg(slowing), slowing);
    m_speed->setCurrentIndex(1);
    mapFrame->addControl(m_play);
    mapFrame->addControl(m_speed);
    fillTab(*this, figureRow({{curveFrame, 73}, {mapFrame, 27}}));

    m_timer.setInterval(1000 / playbackFramesPerSecond);
    connect(m_play, &QToolButton::toggled, this, [this](bool playing) {
        m_play->setText(playing ? Tr::tr("Pause") : Tr::tr("Play"));
        playing ? m_timer.start() : m_timer.stop();
    });
    connect(&m_timer, &QTimer::timeout, this, &TimeCourseTab::playOn);
    connect(&session, &MicrostateSession::tracesChanged, this, &TimeCourseTab::showCurve);
    connect(&document.viewport(), &Viewport::cursorChanged, this, [this] {
        if (isVisible())
            m_shown.contains(momentSeconds()) ? showMoment() : showCurve();
    });
    m_curve->onClick = [this](const ChartHit& hit) { m_document.viewport().setCursor(hit.x); };
}

void TimeCourseTab::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    showCurve();
}

void TimeCourseTab::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    m_play->setChecked(false);
}

double TimeCourseTab::momentSeconds() const {
    const Viewport& viewport = m_document.viewport();
    const double cursor = viewport.cursorSeconds().value_or(-1);
    return viewport.page().contains(cursor) ? cursor
                                            : strongestField(m_session.traces(), viewport.page()).first;
}

void TimeCourseTab::showCurve() {
    if (!isVisible())
        return;
    m_shown = m_document.viewport().page();
    if (m_shown.durationSeconds > longestCurveSeconds)
        m_shown = m_shown.intersection({10 * std::floor(momentSeconds() / 10), 10});
    if (m_session.result() && !m_session.traces().empty())
        m_curve->setChart(fieldPowerChart(m_session.result()->microstates.maps, m_session.traces(), m_shown));
    else
        m_curve->setMessage(m_session.result() && m_document.recording()->segmentsIn(m_shown).empty()
                                ? Tr::tr("Nothing was recorded on this page.")
                                : QString());
    showMoment();
}

void TimeCourseTab::showMoment() {
    const double seconds = momentSeconds();
    const auto [trace, sample] = stateSampleAt(m_session.traces(), seconds);
    m_curve->setCursorAt(seconds);
    if (!trace || !m_session.result()) {
        m_map->setMessage({});
        return;
    }
    const MapSet& maps = m_session.result()->microstates.maps;
    // One scale for the page, so that the field is seen to swell and fade.
    const double reach = std::max(1.0, std::ceil(2 * strongestField(m_session.traces(), m_shown).second));
    const auto voltages = asMatrix(trace->microvolts).col(sample);
    m_map->setMaps({{.electrodes = maps.electrodes,
                     .values = {voltages.begin(), voltages.end()},
                     .title = stateTitle(maps, trace->labels[sample]),
                     .caption = m_document.timeText(seconds, 3),
                     .unit = "µV",
                     .minimum = -reach,
                     .maximum = reach,
                     .tint = stateTint(trace->labels[sample]),
                     .showsScale = true,
                     .showsNames = true}});
}

void TimeCourseTab::playOn() {
    Viewport& viewport = m_document.viewport();
    const double seconds =
        momentSeconds() + 1 / (playbackFramesPerSecond * m_speed->currentData().toDouble());
    if (!m_document.recording() || seconds >= m_document.recording()->durationSeconds()) {
        m_play->setChecked(false);
        return;
    }
    if (!viewport.page().contains(seconds))
        viewport.turnPages(1);
    viewport.setCursor(seconds);
}

} // namespace nasion
