#include "ui/som/map_figure.h"

#include "core/analysis/finding_types.h"
#include "core/analysis/spike/discharge.h"
#include "core/base/tr.h"
#include "ui/som/group_painter.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

#include <numbers>

namespace nasion {
namespace {

constexpr double mapKeyHeight = 26;

/// So that colour is not the only cue. Background, the commonest, has none.
QString classLetter(int label) {
    if (label == heterogeneousNeuron)
        return "?";
    return label == BackgroundPattern || label == inactiveNeuron ? QString()
                                                                 : patternClassName(label).first(1);
}

QColor classFill(int label, const Theme& colours) {
    const bool faint = label == BackgroundPattern || label == heterogeneousNeuron;
    return withAlpha(patternClassColour(label, colours), label == inactiveNeuron ? 0 : faint ? 0.16 : 0.3);
}

} // namespace

QColor patternClassColour(int label, const Theme& colours) {
    switch (label) {
    case EpileptiformPattern:
        return colours.ink(QColor(findingType(spikeId).colour));
    case BlinkPattern:
        return colours.ink(QColor(0x12A594));
    case NoisePattern:
        return colours.ink(QColor(0x3E63DD));
    case heterogeneousNeuron:
        return colours.warning;
    default:
        return colours.mutedText;
    }
}

QString neuronName(const SomGrid& grid, int neuron) {
    return Tr::tr("Row %1, column %2").arg(neuron / grid.side + 1).arg(neuron % grid.side + 1);
}

struct MapFigure::Cells {
    SomGrid grid;
    QPointF origin;
    /// From one neuron to the next, in pixels.
    double step = 1;

    QPointF centre(int neuron) const { return origin + step * grid.position(neuron); }

    QPainterPath outline(const QPointF& at) const {
        QPainterPath path;
        const double half = step / 2 - 0.8;
        if (grid.lattice == SomLattice::Rectangular) {
            path.addRoundedRect(QRectF(at.x() - half, at.y() - half, 2 * half, 2 * half), 3, 3);
            return path;
        }
        QPolygonF corners;
        for (int corner = 0; corner <= 6; ++corner) {
            const double angle = corner * std::numbers::pi / 3;
            corners.append(at + 2 * half / std::numbers::sqrt3 * QPointF(std::sin(angle), std::cos(angle)));
        }
        path.addPolygon(corners);
        path.closeSubpath();
        return path;
    }
};

MapFigure::MapFigure() {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(Tr::tr("Kohonen map"));
}

void MapFigure::setMap(const LabelledSom* map, const QString& message) {
    if (!map || !m_map || map->som.grid != m_map->som.grid)
        m_lit = -1;
    m_map = map ? std::optional(*map) : std::nullopt;
    m_message = message;
    setLayer(m_layer);
}

void MapFigure::setLayer(MapLayer layer) {
    m_layer = layer;
    m_values.clear();
    if (m_map && layer == MapLayer::UMatrix)
        m_values = uMatrix(m_map->som);
    for (int neuron = 0; m_map && layer == MapLayer::Density && neuron < m_map->som.grid.count(); ++neuron)
        m_values.push_back(float(m_map->hitCount(neuron)));
    if (!m_values.empty()) {
        m_lowest = layer == MapLayer::Density ? 0 : std::ranges::min(m_values);
        m_highest = std::max(std::ranges::max(m_values), m_lowest + 1e-3F);
    }
    redraw();
}

void MapFigure::setDetections(std::vector<int> counts) {
    m_detections = std::move(counts);
    redraw();
}

void MapFigure::setLitNeuron(int neuron) {
    m_lit = neuron;
    update();
}

int MapFigure::detectionsOn(int neuron) const {
    return neuron < std::ssize(m_detections) ? m_detections[neuron] : 0;
}

MapFigure::Cells MapFigure::cellsIn(const QRectF& frame) const {
    const SomGrid grid = m_map ? m_map->som.grid : SomGrid();
    const QRectF room = frame.adjusted(2, 2, m_values.empty() ? -2 : -colourBarWidth - 8, -mapKeyHeight - 4);
    const bool hexagonal = grid.lattice == SomLattice::Hexagonal;
    const QPointF extent(grid.side - (hexagonal ? 0.5 : 1), grid.position(grid.count() - 1).y());
    const double step =
        std::min(room.width() / (extent.x() + 1), room.height() / (extent.y() + (hexagonal ? 1.16 : 1)));
    return {grid, room.center() - step * extent / 2, step};
}

QPointF MapFigure::centreOf(int neuron) const {
    return cellsIn(rect()).centre(neuron);
}

int MapFigure::neuronAt(const QPointF& position) const {
    const Cells cells = cellsIn(rect());
    int nearest = -1;
    double least = 0.72 * cells.step;
    for (int neuron = 0; m_map && neuron < cells.grid.count(); ++neuron) {
        if (const double away = QLineF(cells.centre(neuron), position).length(); away < least) {
            least = away;
            nearest = neuron;
        }
    }
    return nearest;
}

void MapFigure::paintNeuron(QPainter& painter, const Cells& cells, int neuron, const Theme& colours) const {
    if (!m_map)
        return;
    const int label = m_map->label(neuron);
    const QPointF centre = cells.centre(neuron);
    const QRectF box(centre - QPointF(cells.step, cells.step) / 2, QSizeF(cells.step, cells.step));
    QColor fill = classFill(label, colours);
    if (!m_values.empty())
        fill = scaleColour(m_layer == MapLayer::Density ? ColourScale::Shaded : ColourScale::Sequential,
                           (m_values[neuron] - m_lowest) / (m_highest - m_lowest), colours);
    else if (m_layer == MapLayer::Codebook)
        fill.setAlphaF(0.45F * fill.alphaF());
    const bool relabelled = m_map->relabelled.contains(neuron);
    const bool hollow = label == inactiveNeuron && m_layer != MapLayer::UMatrix;
    painter.setPen(relabelled ? QPen(colours.text, 1.2, Qt::DotLine)
                   : hollow   ? QPen(colours.grid, 1)
                              : QPen(Qt::NoPen));
    painter.setBrush(fill);
    painter.drawPath(cells.outline(centre));

    if (m_layer == MapLayer::Codebook) {
        const std::span<const float> weights = rowSpan(m_map->som.weights, neuron);
        const std::span<const float> middle =
            weights.subspan(weights.size() * 3 / 10, weights.size() * 55 / 100);
        const auto [lowest, highest] = std::ranges::minmax(middle);
        painter.setPen(QPen(patternClassColour(label, colours), 0.9));
        painter.drawPolyline(waveLine(middle, box.adjusted(2, 0.19 * cells.step, -2, -0.19 * cells.step),
                                      lowest, highest + 1e-6));
    } else if (m_layer != MapLayer::UMatrix && cells.step >= 13 && detectionsOn(neuron) == 0) {
        const bool density = m_layer == MapLayer::Density;
        painter.setPen(density ? textColourOn(fill) : patternClassColour(label, colours));
        painter.drawText(box, Qt::AlignCenter,
                         !density               ? classLetter(label)
                         : m_values[neuron] > 0 ? QString::number(m_values[neuron])
                                                : QString());
    }
}

void MapFigure::paintDetections(QPainter& painter, const Cells& cells, const Theme& colours) const {
    for (int neuron = 0; neuron < cells.grid.count(); ++neuron) {
        const int count = detectionsOn(neuron);
        if (count == 0)
            continue;
        // On the codebook they keep to a corner, and leave the waveform free.
        const bool small = m_layer == MapLayer::Codebook || cells.step < 16;
        const QPointF centre =
            cells.centre(neuron) + (m_layer == MapLayer::Codebook ? 0.26 * cells.step : 0) * QPointF(1, -1);
        const double radius = small ? 3 : std::min(13.0, 0.38 * cells.step);
        painter.setPen(QPen(colours.paper, 1));
        painter.setBrush(colours.text);
        painter.drawEllipse(centre, radius, radius);
        if (!small)
            painter.drawText(QRectF(centre - QPointF(20, 10), QSizeF(40, 20)), Qt::AlignCenter,
                             count < 1000 ? QString::number(count) : QString("%1k").arg(count / 1000));
    }
}

void MapFigure::paintKey(QPainter& painter, const QRectF& frame, const Theme& colours) const {
    painter.setFont(labelFont(11));
    QRectF swatch(frame.left() + 2, frame.bottom() - 17, 14, 14);
    const auto name = [&](const QString& text) {
        painter.setPen(colours.mutedText);
        painter.drawText(QPointF(swatch.right() + 4, swatch.bottom() - 3), text);
        swatch.translate(swatch.width() + 15 + painter.fontMetrics().horizontalAdvance(text), 0);
    };
    for (const int label :
         std::initializer_list<int>{EpileptiformPattern, BlinkPattern, NoisePattern, BackgroundPattern,
                                    heterogeneousNeuron, inactiveNeuron}) {
        int count = 0;
        for (int neuron = 0; m_map && m_values.empty() && neuron < m_map->som.grid.count(); ++neuron)
            count += m_map->label(neuron) == label ? 1 : 0;
        if (count == 0)
            continue;
        painter.setPen(label == inactiveNeuron ? QPen(colours.grid, 1) : QPen(Qt::NoPen));
        painter.setBrush(classFill(label, colours));
        painter.drawRoundedRect(swatch, 3, 3);
        painter.setPen(patternClassColour(label, colours));
        painter.drawText(swatch, Qt::AlignCenter, classLetter(label));
        name(QString("%1 %2").arg(patternClassName(label)).arg(count));
    }
    if (std::ranges::any_of(m_detections, [](int count) { return count > 0; })) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours.text);
        painter.drawEllipse(swatch.adjusted(2, 2, -2, -2));
        name(Tr::tr("This recording"));
    }
}

void MapFigure::paintFigure(QPainter& painter, const QRectF& frame, const Theme& colours) const {
    if (!m_map) {
        painter.setPen(colours.mutedText);
        painter.drawText(frame, Qt::AlignCenter | Qt::TextWordWrap, m_message);
        return;
    }
    const Cells cells = cellsIn(frame);
    painter.setFont(labelFont(std::clamp(int(0.4 * cells.step), 8, 12)));
    for (int neuron = 0; neuron < cells.grid.count(); ++neuron)
        paintNeuron(painter, cells, neuron, colours);
    paintDetections(painter, cells, colours);
    paintKey(painter, frame, colours);
    if (!m_values.empty()) {
        const bool density = m_layer == MapLayer::Density;
        paintColourBar(painter,
                       QRectF(frame.right() - colourBarWidth, frame.center().y() - 110, colourBarWidth, 200),
                       density ? ColourScale::Shaded : ColourScale::Sequential, m_lowest, m_highest,
                       density ? Tr::tr("Training patterns won") : Tr::tr("Distance to neighbours"), colours);
    }
}

void MapFigure::paintOverlay(QPainter& painter) const {
    if (!m_map || m_lit < 0)
        return;
    const Cells cells = cellsIn(rect());
    const QPainterPath outline = cells.outline(cells.centre(m_lit));
    painter.strokePath(outline, QPen(theme().paper, 5));
    painter.strokePath(outline, QPen(theme().accent, 2.5));
}

DataTable MapFigure::table() const {
    DataTable table{{Tr::tr("Row"), Tr::tr("Column"), Tr::tr("Label"), Tr::tr("Distance to neighbours"),
                     Tr::tr("This recording")}};
    if (!m_map)
        return {};
    for (int label = 0; label < PatternClassCount; ++label)
        table.headings.append(patternClassName(label));
    for (int sample = 0; sample < m_map->som.weights.cols(); ++sample)
        table.headings.append(Tr::tr("Weight %1").arg(sample + 1));
    const std::vector<float> distances = uMatrix(m_map->som);
    const int side = m_map->som.grid.side;
    for (int neuron = 0; neuron < side * side; ++neuron) {
        const int row = neuron / side + 1;
        std::vector<TableCell>& cells = table.rows.emplace_back();
        cells = {double(row), double(neuron % side + 1), patternClassName(m_map->label(neuron)),
                 double(distances[neuron]), double(detectionsOn(neuron))};
        for (const Matrix* values : {&m_map->hits, &m_map->som.weights}) {
            for (const float value : rowSpan(*values, neuron))
                cells.emplace_back(double(value));
        }
    }
    return table;
}

QString MapFigure::textAt(const QPointF& position) const {
    const int neuron = neuronAt(position);
    if (!m_map || neuron < 0)
        return {};
    return Tr::tr("%1: %2\n%3 training patterns, %4 in this recording")
        .arg(neuronName(m_map->som.grid, neuron), patternClassName(m_map->label(neuron)))
        .arg(m_map->hitCount(neuron))
        .arg(detectionsOn(neuron));
}

void MapFigure::mousePressEvent(QMouseEvent* event) {
    const int neuron = neuronAt(event->position());
    if (onPicked && event->button() == Qt::LeftButton)
        onPicked(neuron == m_lit ? -1 : neuron);
}

void MapFigure::keyPressEvent(QKeyEvent* event) {
    const int across = int(event->key() == Qt::Key_Right) - int(event->key() == Qt::Key_Left);
    const int down = int(event->key() == Qt::Key_Down) - int(event->key() == Qt::Key_Up);
    if (!m_map || !onPicked || (across == 0 && down == 0)) {
        FigureWidget::keyPressEvent(event);
        return;
    }
    const int side = m_map->som.grid.side;
    onPicked(m_lit < 0 ? 0
                       : std::clamp(m_lit / side + down, 0, side - 1) * side +
                             std::clamp(m_lit % side + across, 0, side - 1));
}

} // namespace nasion
