#include "ui/common/figures/scalp_maps.h"

#include "core/base/tr.h"
#include "ui/common/figures/scalp_field.h"
#include "ui/common/preferences.h"

#include <QPainter>

namespace nasion {

void ScalpMaps::setMaps(std::vector<ScalpMap> maps, int columns) {
    m_maps = std::move(maps);
    m_columns = columns;
    m_message.clear();
    m_heads.clear();
    redraw();
}

void ScalpMaps::setMessage(const QString& message) {
    setMaps({});
    m_message = message;
}

void ScalpMaps::paintFigure(QPainter& painter, const QRectF& frame, const Theme& colours) const {
    paintScalpMaps(painter, frame, m_maps, m_columns, colours);
}

void ScalpMaps::paintOnScreen(QPainter& painter) {
    m_heads = paintScalpMaps(painter, rect(), m_maps, m_columns, theme());
    painter.setFont(labelFont(12));
    painter.setPen(theme().mutedText);
    painter.drawText(rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, m_message);
}

DataTable ScalpMaps::table() const {
    if (m_maps.empty())
        return {};
    DataTable table{{Tr::tr("Electrode")}};
    QStringList electrodes;
    for (const ScalpMap& map : m_maps) {
        table.headings << QStringList{map.title, map.caption, map.unit.isEmpty() ? "" : "(" + map.unit + ")"}
                              .join(' ')
                              .simplified();
        electrodes += map.electrodes;
    }
    electrodes.removeDuplicates();
    for (const QString& electrode : electrodes) {
        auto& row = table.rows.emplace_back(1, electrode);
        for (const ScalpMap& map : m_maps) {
            const auto index = std::size_t(map.electrodes.indexOf(electrode));
            row.emplace_back(index < map.values.size() ? double(map.values[index]) : NAN);
        }
    }
    return table;
}

QString ScalpMaps::textAt(const QPointF& position) const {
    const auto head =
        std::ranges::find_if(m_heads, [&](const QRectF& square) { return square.contains(position); });
    if (head == m_heads.end())
        return {};
    const ScalpMap& map = m_maps[head - m_heads.begin()];
    const ScalpField field(map.electrodes, map.values);
    if (field.empty())
        return {};
    const QPointF point = (position - head->center()) / (head->width() / 2);
    const auto nearest = std::ranges::min_element(
        field.sites(), {}, [&](const ScalpField::Site& site) { return QLineF(site.place, point).length(); });
    return QString("%1: %2 %3")
        .arg(withPreferredNames(nearest->name), shortNumber(nearest->value), map.unit)
        .trimmed();
}

} // namespace nasion
