#include "ui/common/figures/chart_spec.h"

#include "core/base/tr.h"
#include "ui/common/figures/chart_layout.h"

namespace nasion {
namespace {

TableCell cellOnAxis(const ChartAxis& axis, double value) {
    return axis.categories.isEmpty() ? TableCell(value) : TableCell(axis.categories.value(qRound(value)));
}

void addChartRows(DataTable& table, const ChartSpec& spec) {
    if (spec.heatMap) {
        const ChartLayout layout(spec);
        for (int cell = 0; cell < std::ssize(spec.heatMap->values); ++cell) {
            const QPointF centre =
                cellCentre(*spec.heatMap, layout, cell / spec.heatMap->columns, cell % spec.heatMap->columns);
            table.rows.push_back({spec.title, cellOnAxis(spec.x, centre.x()), cellOnAxis(spec.y, centre.y()),
                                  spec.heatMap->values[cell]});
        }
        return;
    }
    for (const ChartSeries& series : spec.series) {
        const auto valueAt = [](const std::vector<double>& values, int point) {
            return point < std::ssize(values) ? values[point] : NAN;
        };
        for (int point = 0; point < pointCount(series); ++point) {
            const QPointF place = pointOf(series, point);
            for (const double y :
                 series.kind == SeriesKind::Boxes ? series.samples[point] : std::vector{place.y()}) {
                if (!std::isnan(y))
                    table.rows.push_back({spec.title, series.name, cellOnAxis(spec.x, place.x()), y,
                                          valueAt(series.low, point), valueAt(series.high, point),
                                          series.notes.value(point)});
            }
        }
    }
}

void dropEmptyColumns(DataTable& table) {
    for (auto column = table.headings.size() - 1; column >= 0; --column) {
        const bool empty = std::ranges::all_of(table.rows, [&](const std::vector<TableCell>& row) {
            const double* number = std::get_if<double>(&row[column]);
            return number ? std::isnan(*number) : std::get<QString>(row[column]).isEmpty();
        });
        if (!empty)
            continue;
        table.headings.removeAt(column);
        for (auto& row : table.rows)
            row.erase(row.begin() + column);
    }
}

} // namespace

DataTable tableOfCharts(std::span<const ChartSpec> charts) {
    if (charts.empty())
        return {};
    const auto titled = [](const QString& title, const QString& fallback) {
        return title.isEmpty() ? fallback : title;
    };
    const ChartSpec& first = charts.front();
    const bool sameY = std::ranges::all_of(charts, [&](const ChartSpec& spec) {
        return spec.y.title.isEmpty() || spec.y.title == first.y.title;
    });
    const QString x = titled(first.x.title, "x");
    const QString y = titled(sameY ? first.y.title : QString(), "y");
    DataTable table{first.heatMap
                        ? QStringList{Tr::tr("Chart"), x, y, titled(first.heatMap->title, Tr::tr("Value"))}
                        : QStringList{Tr::tr("Chart"), Tr::tr("Series"), x, y, Tr::tr("Low"), Tr::tr("High"),
                                      Tr::tr("Note")}};
    for (ChartSpec spec : charts) {
        spec.title = titled(spec.title, sameY ? QString() : spec.y.title);
        if (spec.heatMap.has_value() == first.heatMap.has_value())
            addChartRows(table, spec);
    }
    dropEmptyColumns(table);
    return table;
}

} // namespace nasion
