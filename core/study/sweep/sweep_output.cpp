#include "core/study/sweep/sweep_output.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/study/evaluation_output.h"

#include <QJsonDocument>
#include <QVariant>

namespace nasion {
namespace {

/// Settings such as k and the test share sort as numbers.
SheetRow settingCells(const QStringList& settings) {
    SheetRow cells;
    for (const QString& setting : settings) {
        const double number = setting.toDouble();
        cells.push_back(std::isfinite(number) && QString::number(number) == setting ? SheetCell(number)
                                                                                    : setting);
    }
    return cells;
}

void appendFigures(SheetRow& row, const std::vector<Figure>& figures, const std::vector<Figure>& columns) {
    for (const Figure& column : columns)
        row.emplace_back(figureValue(figures, column.key));
}

QStringList keysOf(const std::vector<Figure>& columns, const QString& suffix = {}) {
    QStringList keys;
    for (const Figure& column : columns)
        keys.append(column.key + suffix);
    return keys;
}

Sheet resultsSheet(const SweepResult& result, const std::vector<Figure>& columns) {
    Sheet sheet{"results",
                result.axes + keysOf(columns) + keysOf(columns, "_sd") + QStringList{"confusion", "problem"}};
    for (const SweepRow& row : result.rows) {
        SheetRow& cells = sheet.rows.emplace_back(settingCells(row.settings));
        appendFigures(cells, row.figures, columns);
        for (const Figure& column : columns)
            cells.emplace_back(finiteDeviation(figureValues(row.folds, column.key)));
        cells.emplace_back(
            QString(QJsonDocument(confusionToJson(row.confusion)).toJson(QJsonDocument::Compact)));
        cells.emplace_back(row.problem);
    }
    return sheet;
}

void appendFold(Sheet& sheet, const QStringList& settings, const SweepRow& row, std::size_t fold,
                const std::vector<Figure>& columns) {
    SheetRow& cells = sheet.rows.emplace_back(settingCells(settings));
    cells.emplace_back(double(fold + 1));
    appendFigures(cells, row.folds[fold], columns);
}

Sheet foldsSheet(const SweepResult& result, const std::vector<Figure>& columns) {
    Sheet sheet{"folds", result.axes + QStringList{"fold"} + keysOf(columns)};
    for (const SweepRow& row : result.rows) {
        for (std::size_t fold = 0; fold < row.folds.size(); ++fold)
            appendFold(sheet, row.settings, row, fold, columns);
    }
    return sheet;
}

Sheet nestedSheet(const SweepResult& result, const std::vector<Figure>& columns) {
    Sheet sheet{"nested", result.axes + QStringList{"fold"} + keysOf(columns)};
    sheet.columns.removeAll(testShareAxis);
    if (!result.nested)
        return sheet;
    const NestedEstimate& nested = *result.nested;
    for (std::size_t fold = 0; fold < nested.result.folds.size(); ++fold)
        appendFold(sheet, nested.choices[fold], nested.result, fold, columns);
    return sheet;
}

Sheet ranksSheet(const SweepResult& result) {
    Sheet sheet{"ranks",
                {"axis", "level", result.rankBy, "mean_rank", "blocks", "friedman_chi2", "friedman_p",
                 "critical_difference"}};
    for (const Comparison& comparison : result.comparisons) {
        const FriedmanResult& friedman = comparison.friedman;
        for (int level = 0; level < comparison.levels.size(); ++level)
            sheet.rows.push_back({comparison.axis, comparison.levels[level],
                                  finiteMean(comparison.scores[level]), friedman.meanRanks[level],
                                  double(friedman.blockCount), friedman.test.statistic, friedman.test.p,
                                  friedman.criticalDifference});
    }
    return sheet;
}

Sheet pairsSheet(const SweepResult& result) {
    Sheet sheet{"pairs",
                {"axis", "first", "second", "difference", "wilcoxon_p", "wilcoxon_holm_p", "nemenyi_p"}};
    for (const Comparison& comparison : result.comparisons) {
        for (const Comparison::Pair& pair : comparison.pairs)
            sheet.rows.push_back(
                {comparison.axis, comparison.levels[pair.first], comparison.levels[pair.second],
                 finiteMean(comparison.scores[pair.first]) - finiteMean(comparison.scores[pair.second]),
                 pair.wilcoxonP, pair.holmP, pair.nemenyiP});
    }
    return sheet;
}

void appendFlattened(Sheet& sheet, const QString& name, const QJsonValue& value) {
    if (value.isObject()) {
        for (const QString& key : value.toObject().keys())
            appendFlattened(sheet, name.isEmpty() ? key : name + '.' + key, value[key]);
    } else if (value.isArray()) {
        for (const auto& element : value.toArray())
            appendFlattened(sheet, name, element);
    } else {
        sheet.rows.push_back(
            {name, value.isDouble() ? SheetCell(value.toDouble()) : value.toVariant().toString()});
    }
}

std::vector<Sheet> sweepSheets(const Study& study, const SweepResult& result) {
    const std::vector<Figure> columns = sweepColumns(result);
    Sheet about{"about", {"name", "value"}};
    appendFlattened(about, {}, sweepToJson(study, result));
    return {resultsSheet(result, columns),
            foldsSheet(result, columns),
            ranksSheet(result),
            pairsSheet(result),
            nestedSheet(result, columns),
            about};
}

} // namespace

std::vector<Figure> sweepColumns(const SweepResult& result) {
    std::vector<Figure> columns;
    for (const SweepRow& row : result.rows) {
        for (const Figure& figure : row.figures) {
            if (std::ranges::find(columns, figure.key, &Figure::key) == columns.end())
                columns.push_back(figure);
        }
    }
    return columns;
}

QJsonObject sweepToJson(const Study& study, const SweepResult& result) {
    const SweepRow& winner = result.rows[result.winner];
    QJsonObject settings;
    for (int axis = 0; axis < result.axes.size(); ++axis)
        settings[result.axes[axis]] = winner.settings[axis];
    QJsonObject tests;
    for (const Comparison& comparison : result.comparisons)
        tests[comparison.axis] =
            QJsonObject{{"chi2", comparison.friedman.test.statistic}, {"p", comparison.friedman.test.p}};

    QJsonObject json = studyToJson(study);
    json["validation"] = result.validation;
    json["classes"] = toJsonArray(result.cases.classes);
    json["rows"] = int(result.rows.size());
    json["failed_rows"] =
        int(std::ranges::count_if(result.rows, [](const SweepRow& row) { return row.folds.empty(); }));
    json["rank_by"] = result.rankBy;
    json["winner"] = QJsonObject{{"settings", settings}, {"figures", figuresToJson(winner.figures)}};
    json["nested"] = result.nested ? QJsonObject{{"validation", result.nested->description},
                                                 {"figures", figuresToJson(result.nested->result.figures)}}
                                   : QJsonValue();
    json["friedman"] = tests;
    return json;
}

void writeSweep(const QString& folder, const Study& study, const SweepResult& result) {
    makeFolder(folder);
    const std::vector<Sheet> sheets = sweepSheets(study, result);
    for (const Sheet& sheet : sheets)
        writeCsv(folder + '/' + sheet.name + ".csv", sheet);
    writeJsonFile(folder + "/summary.json", {"nasion-sweep", 1}, sweepToJson(study, result));
    writeWorkbook(folder + "/sweep.xlsx", sheets);
}

} // namespace nasion
