#pragma once

#include "core/analysis/spike/patterns.h"
#include "core/learn/som/labelled_som.h"
#include "ui/common/figures/figure.h"

namespace nasion {

enum class MapLayer { Context, Density, UMatrix, Codebook };

QColor patternClassColour(int label, const Theme& colours);
/// "Row 3, column 12", counted from 1.
QString neuronName(const SomGrid& grid, int neuron);

/// A Kohonen map, with a count of the recording's spikes on its neurons. Clicks and arrow keys pick one.
class MapFigure : public FigureWidget {
public:
    MapFigure();

    /// With null, the message is shown.
    void setMap(const LabelledSom* map, const QString& message = {});
    void setLayer(MapLayer layer);
    /// A count for each neuron, or none.
    void setDetections(std::vector<int> counts);
    /// -1 for none.
    void setLitNeuron(int neuron);
    int litNeuron() const { return m_lit; }
    QPointF centreOf(int neuron) const;

    /// With -1 for a click beside the map, or on the lit neuron.
    std::function<void(int neuron)> onPicked;

    void paintFigure(QPainter& painter, const QRectF& frame, const Theme& colours) const override;
    DataTable table() const override;
    QString textAt(const QPointF& position) const override;

protected:
    void paintOverlay(QPainter& painter) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Cells;

    Cells cellsIn(const QRectF& frame) const;
    int neuronAt(const QPointF& position) const;
    int detectionsOn(int neuron) const;
    void paintNeuron(QPainter& painter, const Cells& cells, int neuron, const Theme& colours) const;
    void paintDetections(QPainter& painter, const Cells& cells, const Theme& colours) const;
    void paintKey(QPainter& painter, const QRectF& frame, const Theme& colours) const;

    std::optional<LabelledSom> m_map;
    QString m_message;
    MapLayer m_layer = MapLayer::Context;
    std::vector<int> m_detections;
    /// What the colour scale shows for each neuron; empty for layers that show classes.
    std::vector<float> m_values;
    float m_lowest = 0, m_highest = 1;
    int m_lit = -1;
};

} // namespace nasion
