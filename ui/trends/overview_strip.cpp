#include "ui/trends/overview_strip.h"

#include "core/base/tr.h"

#include <QMouseEvent>
#include <QPainter>

namespace nasion {
namespace {

constexpr int stripLabelWidth = 78;
constexpr int thinLaneHeight = 14;
constexpr int stripAxisHeight = 16;

} // namespace

OverviewStrip::OverviewStrip(Document& document, QWidget* parent) : QWidget(parent), m_document(document) {
    addLane(Tr::tr("Findings"),
            [this](QPainter& painter, const TimeAxis& lane, const Theme&) { paintFindings(painter, lane); });
    connect(&document, &Document::recordingChanged, this, &OverviewStrip::redraw);
    connect(&document.findings(), &FindingList::changed, this, &OverviewStrip::redraw);
    connect(&document.viewport(), &Viewport::pageChanged, this, qOverload<>(&QWidget::update));
}

void OverviewStrip::addLane(const QString& name, LanePainter painter) {
    m_lanes.emplace_back(name, std::move(painter));
    setFixedHeight(4 + thinLaneHeight * int(m_lanes.size()) + stripAxisHeight);
    redraw();
}

void OverviewStrip::redraw() {
    m_content = {};
    update();
}

TimeAxis OverviewStrip::timeAxis() const {
    return {QRectF(rect()).adjusted(stripLabelWidth, 4, -8, -stripAxisHeight),
            m_document.recording() ? m_document.recording()->span() : TimeSpan()};
}

bool OverviewStrip::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange)
        redraw();
    return QWidget::event(event);
}

void OverviewStrip::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    if (timeAxis().span.empty())
        return;
    paintContent(painter);
    painter.setPen(theme().accent);
    painter.drawRect(timeAxis().bandOf(m_document.viewport().page(), 3));
}

void OverviewStrip::paintContent(QPainter& painter) const {
    TimeAxis lane = timeAxis();
    lane.area.setHeight(thinLaneHeight);
    for (const auto& [name, paint] : m_lanes) {
        painter.fillRect(lane.area, theme().paper);
        paint(painter, lane, theme());
        lane.area.translate(0, thinLaneHeight);
    }
}

void OverviewStrip::paintFindings(QPainter& painter, const TimeAxis& lane) const {
    for (const FindingRef& finding : m_document.findings().all())
        painter.fillRect(lane.bandOf(finding->span, 2), QColor(findingType(finding->type).colour));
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

} // namespace nasion
