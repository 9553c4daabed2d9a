#pragma once

#include "core/base/matrix.h"
#include "core/learn/metrics.h"

#include <QJsonObject>
#include <QString>

#include <optional>

namespace nasion {

/// One measured number.
struct Figure {
    /// In JSON and tables, never translated: "auc", "false_events_per_hour".
    QString key;
    QString title;
    /// NaN when there was nothing to measure it on.
    double value = 0;
    /// 95 %, by a bootstrap over people.
    std::optional<Interval> interval = {};
};

/// NaN when it is not there.
double figureValue(std::span<const Figure> figures, const QString& key);

/// accuracy, error, auc, macro_f1, macro_precision and macro_recall; with two classes also sensitivity,
/// specificity, ppv, npv and f1. With more classes, auc is the mean of each against the rest.
std::vector<Figure> standardFigures(std::span<const int> labels, const MatrixView& scores,
                                    std::span<const int> decisions);

/// The title of a standard figure; for any other, its key.
QString figureTitle(const QString& key);

/// A number, or null for NaN.
QJsonValue jsonNumber(double value);
QJsonObject figuresToJson(std::span<const Figure> figures);

/// For people: "0.912 (0.850 to 0.960)".
QString figureText(const Figure& figure);

/// Across several lists of figures, one for each fold. A mean leaves out the folds that lack the figure.
std::vector<double> figureValues(std::span<const std::vector<Figure>> lists, const QString& key);
std::vector<Figure> meanFigures(std::span<const std::vector<Figure>> lists);

} // namespace nasion
