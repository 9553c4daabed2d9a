#include "ui/lab/result_charts.h"

#include "core/base/tr.h"
#include "core/learn/classifier_kind.h"
#include "core/study/sweep/sweep_result.h"
#include "ui/common/labels.h"

#include <QLocale>

namespace nasion {

ChartSpec emptyRocChart() {
    return {.x = {.title = Tr::tr("1 − specificity"), .minimum = -0.01, .maximum = 1},
            .y = {.title = Tr::tr("Sensitivity"), .minimum = 0, .maximum = 1.02},
            .series = {{.kind = SeriesKind::DashedLine,
                        .name = Tr::tr("Chance"),
                        .x = {0, 1},
                        .y = {0, 1},
                        .tint = &Theme::mutedText,
                        .width = 1,
                        .inLegend = false}}};
}

ChartSeries rocSeries(const QString& name, std::span<const RocPoint> curve, int colour) {
    ChartSeries series{.name = name, .tint = colour, .width = 2};
    for (const RocPoint& point : curve) {
        // Points closer than this cannot be told apart, and a corpus has millions.
        const bool near =
            !series.x.empty() &&
            point.falsePositiveRate - series.x.back() + point.truePositiveRate - series.y.back() < 0.002;
        if (near && &point != &curve.back())
            continue;
        series.x.push_back(point.falsePositiveRate);
        series.y.push_back(point.truePositiveRate);
        series.notes.append(
            std::isfinite(point.threshold) ? Tr::tr("Threshold %1").arg(shortNumber(point.threshold)) : "");
    }
    return series;
}

ChartSeries rocSeries(const QString& name, std::span<const float> rates, int colour) {
    ChartSeries series{.name = name, .x = {0}, .y = {0}, .tint = colour, .width = 2};
    for (std::size_t point = 0; point < rates.size(); ++point) {
        series.x.push_back(double(point) / double(rates.size() - 1));
        series.y.push_back(rates[point]);
    }
    return series;
}

ChartSpec confusionChart(const Confusion& confusion, const QStringList& classes) {
    QStringList decided = classes;
    if (confusion.decidedCount(undecided) > 0)
        decided.append(Tr::tr("undecided"));
    ChartHeatMap map{.columns = int(decided.size()),
                     .rows = confusion.classCount,
                     .scale = ColourScale::Shaded,
                     .title = Tr::tr("Share of the true class"),
                     .minimum = 0,
                     .maximum = 1};
    for (int truth = 0; truth < map.rows; ++truth) {
        for (int column = 0; column < map.columns; ++column) {
            const int count = confusion.at(truth, column < confusion.classCount ? column : undecided);
            map.values.push_back(double(count) / std::max(1, confusion.trueCount(truth)));
            map.labels.append(QLocale().toString(count));
        }
    }
    return {.x = {Tr::tr("Decided"), decided}, .y = {Tr::tr("True"), classes}, .heatMap = map};
}

ChartSpec boxChart(const QStringList& names, std::vector<std::vector<double>> samples,
                   const QString& axisTitle) {
    for (std::vector<double>& values : samples)
        std::erase_if(values, [](double value) { return std::isnan(value); });
    return {.x = {.categories = names},
            .y = {axisTitle},
            .series = {{.kind = SeriesKind::Boxes,
                        .name = axisTitle,
                        .tint = &Theme::accent,
                        .samples = std::move(samples)}},
            .legend = false,
            .sideways = true};
}

QString pValueText(double p) {
    return p < 0.001 ? "< " + QLocale().toString(0.001) : QLocale().toString(p, 'f', 3);
}

QString axisHeading(const QString& axis) {
    if (axis == allRowsAxis)
        return Tr::tr("All rows");
    return axis.size() < 2 ? axis : capitalised(axis).replace('_', ' ');
}

QString settingText(const QString& axis, const QString& value) {
    const auto kind = std::ranges::find(classifierKinds(), value.section(':', 0, 0), &ClassifierKind::name);
    if ((axis != "classifier" && axis != "readout") || kind == classifierKinds().end())
        return value;
    const QString parameters = value.section(':', 1).remove("=true").remove("distance=").replace(",", ", ");
    const QString name = kind->name == "opf" ? "OPF" : kind->title;
    return parameters.isEmpty() ? name : name + " (" + parameters + ')';
}

} // namespace nasion
