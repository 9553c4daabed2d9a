#include "core/study/evaluation_output.h"

#include "core/base/json.h"

namespace nasion {
namespace {

constexpr int rocPointsInJson = 101;

QJsonArray classesToJson(const Study& study, const Cases& cases) {
    const std::vector<int> labels = cases.labels();
    const std::vector<int> people =
        groupsInEachClass(labels, cases.people(study.dataset), int(cases.classes.size()));
    QJsonArray classes;
    for (int label = 0; label < cases.classes.size(); ++label)
        classes.append(QJsonObject{{"name", cases.classes[label]},
                                   {"cases", int(std::ranges::count(labels, label))},
                                   {"people", people[label]}});
    return classes;
}

QJsonArray featureTestsToJson(const Evaluation& evaluation) {
    QJsonArray tests;
    for (int feature = 0; feature < evaluation.features.values.cols(); ++feature) {
        const TestResult test = featureTest(evaluation, feature);
        tests.append(QJsonObject{
            {"feature", evaluation.features.names.value(feature)}, {"u", test.statistic}, {"p", test.p}});
    }
    return tests;
}

} // namespace

QJsonObject studyToJson(const Study& study) {
    QJsonObject options;
    for (auto entry = study.options.begin(); entry != study.options.end(); ++entry)
        options[entry.key()] = entry.value();
    QJsonArray skipped;
    for (const SkippedFile& file : study.dataset.skipped)
        skipped.append(QJsonObject{{"path", file.path}, {"reason", file.reason}});
    const Dataset usable = study.dataset.usable();
    QStringList notes = study.notes;
    notes.removeDuplicates();
    return {{"task", study.task},
            {"preset", study.preset},
            {"options", options},
            {"seed", qint64(study.seed)},
            {"dataset", QJsonObject{{"name", usable.name},
                                    {"layout", usable.layout},
                                    {"recordings", int(usable.items.size())},
                                    {"people", usable.personCount()}}},
            {"by_person", !study.validation.mixed},
            {"skipped", skipped},
            {"notes", toJsonArray(notes)}};
}

QJsonObject evaluationToJson(const Study& study, const Evaluation& evaluation) {
    const std::vector<std::vector<Figure>> foldFigures = evaluation.foldFigures();
    QJsonArray folds;
    for (const FoldResult& result : evaluation.folds)
        folds.append(QJsonObject{{"repeat", result.fold.repeat},
                                 {"train_cases", int(result.fold.train.size())},
                                 {"test_cases", int(result.fold.test.size())},
                                 {"figures", figuresToJson(result.figures)}});
    QJsonObject intervals;
    for (const Figure& figure : evaluation.figures) {
        if (figure.interval)
            intervals[figure.key] =
                QJsonArray{jsonNumber(figure.interval->low), jsonNumber(figure.interval->high)};
    }
    const std::vector<Figure> means = meanFigures(foldFigures);
    QJsonObject deviations;
    for (const Figure& figure : means)
        deviations[figure.key] = jsonNumber(finiteDeviation(figureValues(foldFigures, figure.key)));
    QJsonArray curves;
    for (const std::vector<RocPoint>& curve : evaluation.rocCurves)
        curves.append(toJsonArray(sampleRoc(curve, rocPointsInJson)));

    QJsonObject json = studyToJson(study);
    json["validation"] = evaluation.validation;
    json["unit"] = evaluation.cases.unit;
    json["classes"] = classesToJson(study, evaluation.cases);
    json["figures"] = figuresToJson(evaluation.figures);
    json["intervals"] = intervals;
    json["fold_mean"] = figuresToJson(means);
    json["fold_sd"] = deviations;
    json["folds"] = folds;
    json["confusion"] = confusionToJson(evaluation.confusion);
    json["roc"] = curves;
    json["feature_tests"] = featureTestsToJson(evaluation);
    json["details"] = evaluation.details;
    return json;
}

QJsonArray confusionToJson(const Confusion& confusion) {
    const int columns = confusion.classCount + (confusion.decidedCount(undecided) > 0 ? 1 : 0);
    QJsonArray rows;
    for (int truth = 0; truth < confusion.classCount; ++truth)
        rows.append(
            toJsonArray(std::span(confusion.counts).subspan(truth * (confusion.classCount + 1L), columns)));
    return rows;
}

TestResult featureTest(const Evaluation& evaluation, int feature) {
    std::array<std::vector<double>, 2> sides;
    for (int index = 0; index < evaluation.features.values.rows(); ++index)
        sides[evaluation.cases.list[index].label == 1 ? 1 : 0].push_back(
            evaluation.features.values(index, feature));
    return mannWhitneyU(sides[1], sides[0]);
}

} // namespace nasion
