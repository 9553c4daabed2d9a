#pragma once

#include "core/learn/metrics.h"
#include "ui/common/figures/chart_spec.h"

namespace nasion {

/// With the diagonal of chance. Add the curves to its series.
ChartSpec emptyRocChart();
ChartSeries rocSeries(const QString& name, std::span<const RocPoint> curve, int colour);
/// From true positive rates at evenly spaced false positive rates.
ChartSeries rocSeries(const QString& name, std::span<const float> rates, int colour);

/// Counts, shaded by their share of each true class.
ChartSpec confusionChart(const Confusion& confusion, const QStringList& classes);

/// A box for each name, lying on its side.
ChartSpec boxChart(const QStringList& names, std::vector<std::vector<double>> samples,
                   const QString& axisTitle);

/// "0.031", or "< 0.001".
QString pValueText(double p);
/// An axis of a sweep as a heading: "test_share" gives "Test share".
QString axisHeading(const QString& axis);
/// A classifier's spec by its name for people; any other setting as it is.
QString settingText(const QString& axis, const QString& value);

} // namespace nasion
