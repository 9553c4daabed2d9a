#include "ui/trends/overview_strip.h"

#include "core/analysis/analysis_kinds.h"
#include "core/analysis/quality/quality_tracks.h"
#include "core/analysis/sleep/sleep_analysis.h"
#include "core/analysis/trends/trend_tracks.h"
#include "core/base/tr.h"
#include "ui/common/labels.h"
#include "ui/common/settings.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace nasion {
namespace {

constexpr int stripTopMargin = 5;
constexpr int thinLaneHeight = 13;
constexpr int stripAxisHeight = 15;
const QString shownTrendsKey = QStringLiteral("trends");

QStringList shownTrendIds() {
    return setting(shownTrendsKey, QStringList{"seizure", "spike_density", trends::spectrogramLeft,
                                               trends::spectrogramRight, quality::leftOutTrack})
        .toStringList();
}

/// Everything else is read in the light of the patient's state.
bool isAlwaysShown(const TrendLane& lane) {
    return lane.id == sleepId;
}

} // namespace

OverviewStrip::OverviewStrip(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_document(workspace.document), m_allTrends(workspace.actions["view.trends"]) {
    setAccessibleName(Tr::tr("Overview of the whole recording"));
    setCursor(Qt::PointingHandCursor);
    addLane(Tr::tr("Findings"),
            [this](QPainter& painter, const TimeAxis& lane, const Theme&) { paintFindings(painter, lane); });
    connect(m_allTrends, &QAction::toggled, this, &OverviewStrip::chooseTrends);
    connect(&m_document, &Document::recordingChanged, this, &OverviewStrip::redraw);
    connect(&m_document.findings(), &FindingList::changed, this, &OverviewStrip::redraw);
    connect(&m_document.findings(), &FindingList::looksChanged, this, &OverviewStrip::redraw);
    connect(&m_document.viewport(), &Viewport::settingsChanged, this, &OverviewStrip::redraw);
    connect(&m_document.viewport(), &Viewport::pageChanged, this, qOverload<>(&QWidget::update));
}

void OverviewStrip::addLane(const QString& name, LanePainter painter) {
    m_lanes.emplace_back(name, std::move(painter));
    chooseTrends();
}

void OverviewStrip::chooseTrends() {
    m_trends = trendLanes();
    if (!m_allTrends->isChecked())
        std::erase_if(m_trends, [shown = shownTrendIds()](const TrendLane& lane) {
            return !isAlwaysShown(lane) && !shown.contains(lane.id);
        });
    int height = stripTopMargin + thinLaneHeight * int(m_lanes.size()) + stripAxisHeight;
    for (const TrendLane& lane : m_trends)
        height += lane.height;
    setFixedHeight(height);
    redraw();
}

void OverviewStrip::redraw() {
    m_content = {};
    update();
}

TimeAxis OverviewStrip::timeAxis() const {
    return {QRectF(rect()).adjusted(trendLabelWidth, stripTopMargin, -8, -stripAxisHeight),
            m_document.recording() ? m_document.recording()->span() : TimeSpan()};
}

bool OverviewStrip::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange)
        redraw();
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(toolTipAt(help->pos())), this);
    return true;
}

QString OverviewStrip::toolTipAt(const QPointF& position) const {
    const TimeAxis axis = timeAxis();
    if (axis.span.empty() || !axis.area.contains(position))
        return Tr::tr("Right-click to choose the trends; T shows them all.");
    const double seconds = axis.secondsAt(position.x());
    double top = axis.area.top() + thinLaneHeight * double(m_lanes.size());
    for (const TrendLane& lane : m_trends) {
        if (position.y() >= top && position.y() < top + lane.height) {
            const std::vector<const Track*> tracks =
                lane.tracksIn(m_document.findings().shownResult(lane.analysis).get());
            const bool known = !tracks.empty() && !std::isnan(tracks[0]->valueAt(seconds));
            return QString("%1\n%2: %3")
                .arg(m_document.timeText(seconds), lane.name,
                     known ? lane.describe(tracks, seconds) : Tr::tr("not analysed"));
        }
        top += lane.height;
    }
    return m_document.timeText(seconds);
}

void OverviewStrip::paintEvent(QPaintEvent*) {
    const TimeAxis axis = timeAxis();
    if (axis.span.empty())
        return;
    if (m_content.isNull() || m_content.devicePixelRatio() != devicePixelRatioF()) {
        m_content = QPixmap(size() * devicePixelRatioF());
        m_content.setDevicePixelRatio(devicePixelRatioF());
        m_content.fill(theme().panel);
        QPainter painter(&m_content);
        paintContent(painter);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_content);
    const QRectF page = axis.bandOf(m_document.viewport().page(), 4).adjusted(0, -2, 0, 0);
    painter.setRenderHint(QPainter::Antialiasing);
    // A light rim keeps the frame visible on the dark spectrogram.
    painter.setPen(QPen(withAlpha(theme().paper, 0.8), 3.5));
    painter.drawRoundedRect(page, 2, 2);
    painter.setPen(QPen(theme().accent, 1.5));
    painter.drawRoundedRect(page, 2, 2);
}

void OverviewStrip::paintContent(QPainter& painter) const {
    const Recording& recording = *m_document.recording();
    painter.fillRect(0, 0, width(), 1, theme().border);
    TimeAxis lane = timeAxis();
    auto advance = [&lane, top = lane.area.top()](int height) mutable {
        lane.area = {lane.area.left(), top, lane.area.width(), height - 1.0};
        top += height;
    };
    const std::vector<TimeSpan> gaps = recording.gaps();
    for (const auto& [name, paint] : m_lanes) {
        advance(thinLaneHeight);
        paintLaneName(painter, lane, theme(), name);
        painter.fillRect(lane.area, theme().paper);
        for (const TimeSpan& gap : gaps)
            painter.fillRect(lane.bandOf(gap, 1), theme().border);
        painter.save();
        paint(painter, lane, theme());
        painter.restore();
    }
    for (const TrendLane& trend : m_trends) {
        advance(trend.height);
        paintTrendLane(painter, lane, theme(), trend,
                       m_document.findings().shownResult(trend.analysis).get());
    }
    advance(stripAxisHeight);
    paintTrendTimes(painter, lane, theme(), recording.start, m_document.viewport().settings().clockTime);
}

void OverviewStrip::paintFindings(QPainter& painter, const TimeAxis& lane) const {
    const auto hasSearched = [](const SharedResult& result) {
        return result->state == AnalysisState::Complete && raisesFindings(result->info);
    };
    if (std::ranges::none_of(m_document.analysis().results(), hasSearched))
        TrackPainter{painter, lane, theme()}.hatchUnknown(nullptr);

    // The more important a type, the later and the taller it is drawn, so colour is not the only cue.
    const FindingList& findings = m_document.findings();
    const std::vector<FindingType> types = findingTypes();
    for (auto rank = std::ssize(types) - 1; rank >= 0; --rank) {
        const double inset = std::min(4.0, 2.0 * double(rank));
        for (const FindingRef& finding : findings.all()) {
            if (finding->type == types[rank].type)
                painter.fillRect(
                    lane.bandOf(finding.shown().span, rank == 0 ? 3 : 1.5).adjusted(0, inset, 0, -inset),
                    findings.lookOf(finding).muted ? theme().border : QColor(types[rank].colour));
        }
    }
}

void OverviewStrip::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void OverviewStrip::mouseMoveEvent(QMouseEvent* event) {
    Viewport& viewport = m_document.viewport();
    if (event->buttons().testFlag(Qt::LeftButton) && !timeAxis().span.empty())
        viewport.goTo(
            std::round(timeAxis().secondsAt(event->position().x()) - viewport.page().durationSeconds / 2));
}

void OverviewStrip::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu;
    menu.addAction(m_allTrends);
    menu.addSeparator();
    for (const TrendLane& lane : trendLanes()) {
        if (isAlwaysShown(lane))
            continue;
        QAction* action = menu.addAction(lane.name, this, [this, id = lane.id](bool wanted) {
            QStringList ids = shownTrendIds();
            ids.removeAll(id);
            setSetting(shownTrendsKey, wanted ? ids << id : ids);
            chooseTrends();
        });
        action->setCheckable(true);
        action->setChecked(shownTrendIds().contains(lane.id));
        action->setEnabled(!m_allTrends->isChecked());
    }
    menu.exec(event->globalPos());
}

} // namespace nasion
