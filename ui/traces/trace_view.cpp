#include "ui/traces/trace_view.h"

#include "core/base/tr.h"
#include "ui/common/identity.h"
#include "ui/common/labels.h"
#include "ui/traces/screen_scale.h"
#include "ui/traces/trace_steps.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace nasion {
namespace {

constexpr double leastRowHeight = 15;

} // namespace

TraceView::TraceView(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_loader(document), m_findings(document.findings()),
      m_selection(document.viewport()), m_overlays{&m_findings, &m_selection},
      m_scrollBar(new QScrollBar(Qt::Vertical, this)) {
    setAccessibleName(Tr::tr("EEG traces"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(320, 200);
    m_scrollBar->hide();
    m_selection.onClick = [this](const QPointF& position) {
        if (const int index = m_findings.findingAt(position, m_geometry); index >= 0)
            m_document.findings().setCurrent(index);
    };

    const auto repaint = qOverload<>(&QWidget::update);
    const Viewport* viewport = &document.viewport();
    connect(viewport, &Viewport::settingsChanged, this, &TraceView::layOut);
    connect(viewport, &Viewport::cursorChanged, this, repaint);
    connect(viewport, &Viewport::selectionChanged, this, repaint);
    for (const auto change :
         {&FindingList::changed, &FindingList::currentChanged, &FindingList::looksChanged})
        connect(&document.findings(), change, this, repaint);
    connect(m_scrollBar, &QScrollBar::valueChanged, this, &TraceView::layOut);
    connect(&m_loader, &PageLoader::loaded, this, [this] {
        layOut();
        emit pageShown();
    });
}

void TraceView::addOverlay(TraceOverlay* overlay) {
    m_overlays.push_back(overlay);
    layOut();
}

std::vector<TraceOverlay*> TraceView::printableOverlays() const {
    std::vector<TraceOverlay*> overlays = m_overlays;
    std::erase(overlays, &m_selection);
    return overlays;
}

void TraceView::rescale() {
    m_pixelsPerMillimetre = pixelsPerMillimetreOf(*this);
    layOut();
}

void TraceView::layOut() {
    QRectF frame = rect();
    for (const TraceOverlay* overlay : m_overlays)
        frame.adjust(0, 0, 0, -overlay->laneHeight());
    const TraceSettings& settings = m_document.viewport().settings();
    const auto geometryIn = [&] {
        return layOutPage(page(), settings, frame, m_pixelsPerMillimetre, leastRowHeight,
                          m_scrollBar->value());
    };
    m_geometry = geometryIn();
    const int barWidth = m_scrollBar->sizeHint().width();
    if (m_geometry.overflow > 0) {
        frame.adjust(0, 0, -barWidth, 0);
        m_geometry = geometryIn();
    }
    const QSignalBlocker blocker(m_scrollBar);
    m_scrollBar->setVisible(m_geometry.overflow > 0);
    m_scrollBar->setGeometry(width() - barWidth, 0, barWidth, height());
    m_scrollBar->setRange(0, int(std::ceil(m_geometry.overflow)));
    m_scrollBar->setPageStep(int(m_geometry.area.height()));
    m_scrollBar->setSingleStep(int(m_geometry.rowHeight));

    m_loader.setColumnCount(int(m_geometry.area.width() * devicePixelRatioF()));
    if (isVisible())
        m_document.viewport().setPageSeconds(
            pageSecondsFor(frame.width(), settings.millimetresPerSecond, m_pixelsPerMillimetre));
    update();
}

void TraceView::paintEvent(QPaintEvent*) {
    if (const QSize pixels = size() * devicePixelRatioF(); m_paper.size() != pixels)
        m_paper = QImage(pixels, QImage::Format_RGB32);
    m_paper.setDevicePixelRatio(devicePixelRatioF());
    paintOnPaper();
    QPainter(this).drawImage(0, 0, m_paper);
}

void TraceView::paintOnPaper() {
    QPainter painter(&m_paper);
    painter.setFont(font());
    painter.fillRect(rect(), theme().paper);
    if (!m_loader.problem().isEmpty()) {
        painter.setPen(theme().danger);
        painter.drawText(rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         Tr::tr("This page cannot be read.") + "\n" + withoutHiddenPaths(m_loader.problem()));
    } else if (m_document.recording() && !page().span.empty()) {
        paintPage({painter, page(), m_geometry, theme(), true}, *m_document.recording(),
                  m_document.viewport().settings(), m_overlays);
    }
}

bool TraceView::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::Resize:
        layOut();
        break;
    case QEvent::Show:
    case QEvent::ScreenChangeInternal:
        rescale();
        break;
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease:
        dispatchMouse(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::ToolTip: {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainToolTip(toolTipAt(help->pos())), this);
        return true;
    }
    default:
        break;
    }
    return QWidget::event(event);
}

void TraceView::dispatchMouse(const QMouseEvent& event) {
    const bool isPress =
        event.type() == QEvent::MouseButtonPress || event.type() == QEvent::MouseButtonDblClick;
    if (page().span.empty() || (isPress && event.buttons() == event.button()))
        m_grabber = nullptr;
    if (page().span.empty())
        return;
    if (m_grabber) {
        m_grabber->handleMouse(event, page(), m_geometry);
    } else {
        const auto taker = std::find_if(m_overlays.rbegin(), m_overlays.rend(), [&](TraceOverlay* overlay) {
            return overlay->handleMouse(event, page(), m_geometry);
        });
        if (isPress && taker != m_overlays.rend())
            m_grabber = *taker;
    }
    if (event.type() == QEvent::MouseButtonRelease)
        m_grabber = nullptr;
    if (m_grabber || event.type() != QEvent::MouseMove)
        update();
}

QString TraceView::toolTipAt(const QPointF& position) const {
    if (page().span.empty())
        return {};
    if (const int row = m_geometry.rowAt(position.y()); row >= 0 && position.x() < m_geometry.area.left()) {
        const Derivation& derivation = page().rows[row].derivation;
        return derivation.name + "\n" +
               (derivation.missing() ? derivation.whyMissing : Tr::tr("%L1 Hz").arg(derivation.rateHz));
    }
    for (auto overlay = m_overlays.rbegin(); overlay != m_overlays.rend(); ++overlay) {
        if (QString text = (*overlay)->toolTipAt(position, m_geometry); !text.isEmpty())
            return text;
    }
    return {};
}

void TraceView::wheelEvent(QWheelEvent* event) {
    constexpr int notch = QWheelEvent::DefaultDeltasPerStep;
    Viewport& viewport = m_document.viewport();
    const QPoint turned = event->angleDelta();
    const int angle = std::abs(turned.x()) > std::abs(turned.y()) ? turned.x() : turned.y();
    if (event->modifiers() == Qt::NoModifier) {
        const double notchSeconds = std::max(1.0, std::round(viewport.page().durationSeconds / 10));
        viewport.goTo(viewport.page().onsetSeconds - notchSeconds * angle / notch);
        return;
    }
    // A touchpad sends a notch in many small parts.
    m_wheelRemainder += angle;
    const int notches = m_wheelRemainder / notch;
    m_wheelRemainder %= notch;
    if (event->modifiers().testFlag(Qt::ControlModifier))
        stepPaperSpeed(viewport, notches);
    else if (event->modifiers().testFlag(Qt::ShiftModifier))
        stepGain(viewport, notches);
    else
        m_scrollBar->setValue(m_scrollBar->value() - 3 * notches * m_scrollBar->singleStep());
}

} // namespace nasion
