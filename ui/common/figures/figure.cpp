#include "ui/common/figures/figure.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/tr.h"
#include "ui/common/labels.h"

#include <QBuffer>
#include <QFileInfo>
#include <QMouseEvent>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <QToolTip>

namespace nasion {
namespace {

constexpr int figureDotsPerInch = 96;
constexpr int figureMargin = 8;

QSize exportedSize(const FigureWidget& figure, QSize size) {
    return (size.isValid() ? size : figure.size()) + QSize(2 * figureMargin, 2 * figureMargin);
}

void paintForExport(QPaintDevice& device, const FigureWidget& figure, QSize size, double scale = 1) {
    QPainter painter(&device);
    painter.scale(scale, scale);
    painter.fillRect(QRect({}, size), lightTheme().paper);
    painter.setRenderHint(QPainter::Antialiasing);
    figure.paintFigure(painter,
                       QRect({}, size).adjusted(figureMargin, figureMargin, -figureMargin, -figureMargin),
                       lightTheme());
}

} // namespace

FigureWidget::FigureWidget(QWidget* parent) : QWidget(parent) {
    setMouseTracking(true);
    setMinimumSize(80, 60);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void FigureWidget::redraw() {
    m_picture = {};
    update();
}

void FigureWidget::paintOnScreen(QPainter& painter) {
    paintFigure(painter, rect(), theme());
}

void FigureWidget::paintEvent(QPaintEvent* /*event*/) {
    if (m_picture.size() != size() * devicePixelRatioF() || m_pictureIsDark != theme().dark) {
        m_picture = QPixmap(size() * devicePixelRatioF());
        m_picture.setDevicePixelRatio(devicePixelRatioF());
        m_picture.fill(theme().paper);
        m_pictureIsDark = theme().dark;
        QPainter painter(&m_picture);
        painter.setRenderHint(QPainter::Antialiasing);
        paintOnScreen(painter);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_picture);
    painter.setRenderHint(QPainter::Antialiasing);
    paintOverlay(painter);
}

void FigureWidget::mouseMoveEvent(QMouseEvent* event) {
    const QString text = textAt(event->position());
    QToolTip::showText(event->globalPosition().toPoint(), text.isEmpty() ? text : plainToolTip(text), this);
}

std::vector<QRectF> gridCells(const QRectF& frame, int count, int columns, double gap) {
    columns = std::max(1, columns);
    const int rows = std::max(1, (count + columns - 1) / columns);
    const double across = (frame.width() + gap) / columns;
    const double down = (frame.height() + gap) / rows;
    std::vector<QRectF> cells;
    cells.reserve(count);
    for (int index = 0; index < count; ++index) {
        const auto [row, column] = std::div(index, columns);
        cells.emplace_back(frame.left() + column * across, frame.top() + row * down, across - gap,
                           down - gap);
    }
    return cells;
}

QImage figureImage(const FigureWidget& figure, QSize size) {
    constexpr double scale = 300.0 / figureDotsPerInch;
    size = exportedSize(figure, size);
    QImage image(size * scale, QImage::Format_RGB32);
    image.fill(lightTheme().paper);
    paintForExport(image, figure, size, scale);
    image.setDotsPerMeterX(qRound(300 / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

void saveFigure(const QString& path, const FigureWidget& figure, QSize size) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    const QSize whole = exportedSize(figure, size);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (suffix == "png") {
        figureImage(figure, size).save(&buffer, "PNG");
    } else if (suffix == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(figureDotsPerInch);
        svg.setSize(whole);
        svg.setViewBox(QRect({}, whole));
        paintForExport(svg, figure, whole);
    } else if (suffix == "pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setCreator("Nasion");
        pdf.setResolution(figureDotsPerInch);
        pdf.setPageSize(
            QPageSize(QSizeF(whole) / figureDotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintForExport(pdf, figure, whole);
    } else {
        throw Error(path, Tr::tr("a figure is saved as .png, .svg or .pdf"));
    }
    writeFileAtomically(path, buffer.data());
}

} // namespace nasion
