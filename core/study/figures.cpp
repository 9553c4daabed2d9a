#include "core/study/figures.h"

#include "core/base/tr.h"
#include "core/learn/statistics.h"

#include <map>

namespace nasion {
namespace {

Figure standardFigure(const char* key, double value) {
    return {key, figureTitle(key), value};
}

double meanAreaUnderRoc(std::span<const int> labels, const MatrixView& scores) {
    std::vector<double> areas;
    std::vector<float> column(labels.size());
    for (int label = scores.cols() == 2 ? 1 : 0; label < scores.cols(); ++label) {
        for (int row = 0; row < scores.rows(); ++row)
            column[row] = scores(row, label);
        areas.push_back(areaUnderRoc(labels, column, label));
    }
    return finiteMean(areas);
}

} // namespace

double figureValue(std::span<const Figure> figures, const QString& key) {
    const auto found = std::ranges::find(figures, key, &Figure::key);
    return found == figures.end() ? NAN : found->value;
}

std::vector<Figure> standardFigures(std::span<const int> labels, const MatrixView& scores,
                                    std::span<const int> decisions) {
    const Confusion confusion(labels, decisions, int(scores.cols()));
    std::vector<Figure> figures{standardFigure("auc", meanAreaUnderRoc(labels, scores)),
                                standardFigure("accuracy", confusion.accuracy()),
                                standardFigure("error", 1 - confusion.accuracy())};
    if (scores.cols() == 2)
        figures.insert(figures.end(), {standardFigure("sensitivity", confusion.sensitivity()),
                                       standardFigure("specificity", confusion.specificity()),
                                       standardFigure("ppv", confusion.positivePredictiveValue()),
                                       standardFigure("npv", confusion.negativePredictiveValue()),
                                       standardFigure("f1", confusion.f1())});
    figures.push_back(standardFigure("macro_f1", confusion.macroF1()));
    figures.push_back(standardFigure("macro_precision", confusion.macroPrecision()));
    figures.push_back(standardFigure("macro_recall", confusion.macroRecall()));
    return figures;
}

QString figureTitle(const QString& key) {
    static const std::map<QString, QString> titles{{"auc", Tr::tr("AUC")},
                                                   {"accuracy", Tr::tr("Accuracy")},
                                                   {"error", Tr::tr("Error")},
                                                   {"sensitivity", Tr::tr("Sensitivity")},
                                                   {"specificity", Tr::tr("Specificity")},
                                                   {"ppv", Tr::tr("PPV")},
                                                   {"npv", Tr::tr("NPV")},
                                                   {"f1", Tr::tr("F1")},
                                                   {"macro_f1", Tr::tr("Macro F1")},
                                                   {"macro_precision", Tr::tr("Macro precision")},
                                                   {"macro_recall", Tr::tr("Macro recall")},
                                                   {"test_time_s", Tr::tr("Test time (s)")}};
    const auto found = titles.find(key);
    return found == titles.end() ? key : found->second;
}

QJsonValue jsonNumber(double value) {
    return std::isfinite(value) ? QJsonValue(value) : QJsonValue();
}

QString figureText(const Figure& figure) {
    const auto text = [](double value) {
        if (!std::isfinite(value))
            return QString("–");
        const bool isCount = std::abs(value) > 1 && value == std::round(value);
        return QString::number(value, 'f', isCount ? 0 : std::abs(value) >= 10 ? 1 : 3);
    };
    if (!figure.interval || !std::isfinite(figure.interval->low))
        return text(figure.value);
    return Tr::tr("%1 (%2 to %3)")
        .arg(text(figure.value), text(figure.interval->low), text(figure.interval->high));
}

std::vector<double> figureValues(std::span<const std::vector<Figure>> lists, const QString& key) {
    std::vector<double> values;
    for (const std::vector<Figure>& figures : lists)
        values.push_back(figureValue(figures, key));
    return values;
}

std::vector<Figure> meanFigures(std::span<const std::vector<Figure>> lists) {
    std::vector<Figure> means;
    for (const std::vector<Figure>& figures : lists) {
        for (const Figure& figure : figures) {
            if (std::ranges::find(means, figure.key, &Figure::key) == means.end())
                means.push_back({figure.key, figure.title, finiteMean(figureValues(lists, figure.key))});
        }
    }
    return means;
}

QJsonObject figuresToJson(std::span<const Figure> figures) {
    QJsonObject json;
    for (const Figure& figure : figures)
        json[figure.key] = jsonNumber(figure.value);
    return json;
}

} // namespace nasion
