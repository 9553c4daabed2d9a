#include "core/study/seizure/window_study.h"

#include "core/analysis/seizure/moments.h"
#include "core/analysis/seizure/seizure_features.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/learn/preprocessing.h"
#include "core/study/item_features.h"
#include "core/study/seizure/detector_fitting.h"
#include "core/study/seizure/detector_study.h"
#include "core/study/seizure/seizure_marks.h"

namespace nasion::seizure {
namespace {

struct Windows {
    Cases cases;
    Matrix features;
};

/// Each row: the second, its class, the moments and, if asked for, detectorFeatures.
ItemFeatures extractWindows(const DatasetItem& item, bool withDetector, std::uint64_t seed,
                            const Progress& progress) {
    const Recording recording = openForSeizures(item, progress);
    const StandardSignals standard(recording);
    const std::vector<TimeSpan> seizures = markedSeizures(item, recording);
    const auto columns = 2 + momentNames().size() + (withDetector ? detectorFeatureNames().size() : 0);
    Random random(seed, std::uint64_t(recording.fingerprint.left(15).toULongLong(nullptr, 16)));
    std::vector<float> values;
    for (const TimeSpan& span : trainingStretches(item, recording, seizures, random)) {
        progress.report(span.onsetSeconds / recording.durationSeconds());
        const Chunk chunk(recording, standard,
                          {recording.segmentsIn({span.onsetSeconds + 0.5, 0}).front(), int(span.onsetSeconds),
                           int(span.durationSeconds)});
        const Matrix moments = momentFeatures(chunk);
        const Matrix detector =
            withDetector ? detectorFeatures(measureChunk(chunk)) : Matrix(moments.rows(), 0);
        for (int row = 0; row < moments.rows(); ++row) {
            if (std::isnan(moments(row, 0)))
                continue;
            const int second = chunk.firstSecond() + row;
            values.insert(values.end(), {float(second), seizureAt(seizures, second) ? 1.0F : 0.0F});
            std::ranges::copy(rowSpan(moments, row), std::back_inserter(values));
            std::ranges::copy(rowSpan(detector, row), std::back_inserter(values));
        }
    }
    return {{Eigen::Map<const Matrix>(values.data(), std::ssize(values) / columns, columns)}};
}

/// All of the smaller class and as many of the larger, in rising order.
std::vector<int> balancedRows(const std::vector<int>& labels, std::uint64_t seed) {
    std::vector<int> rows = indicesBelow(int(labels.size()));
    Random(seed).shuffle(rows);
    const auto each = std::min(std::ranges::count(labels, 0), std::ranges::count(labels, 1));
    std::array<int, 2> taken{};
    std::vector<int> kept;
    std::ranges::copy_if(rows, std::back_inserter(kept),
                         [&](int row) { return taken[labels[row]]++ < each; });
    std::ranges::sort(kept);
    return kept;
}

Windows balancedWindows(Study& study, bool withDetector, const Progress& progress) {
    const std::vector<ItemFeatures> items = extractFeatures(
        study, QString("seizure-windows/1 detector=%1 seed=%2").arg(withDetector).arg(study.seed),
        [&](const DatasetItem& item, const Progress& part) {
            return extractWindows(item, withDetector, study.seed, part);
        },
        progress);
    std::vector<Case> seconds;
    std::vector<const float*> rows;
    for (const ItemFeatures& item : items) {
        for (const auto& row : item.matrices.front().rowwise()) {
            seconds.push_back({item.item, int(row[1]), row[0]});
            rows.push_back(row.data() + 2);
        }
    }
    Windows windows{secondCases(std::move(seconds), study.dataset), {}};
    const std::vector<int> kept = balancedRows(windows.cases.labels(), study.seed);
    windows.cases.list = pickValues(windows.cases.list, kept);
    windows.features.resize(std::ssize(kept), items.front().matrices.front().cols() - 2);
    for (int row = 0; row < windows.features.rows(); ++row)
        std::copy_n(rows[kept[row]], windows.features.cols(), &windows.features(row, 0));
    return windows;
}

ClassifierSpec withTransform(ClassifierSpec spec, const QString& transform) {
    if (transform != "none")
        spec = spec.with("pca", int(momentNames().size()));
    if (transform == "whitened" || transform == "log")
        spec = spec.with("whiten", true);
    return transform == "log" ? spec.with("log", true) : spec;
}

ClassifierSpec momentClassifier(const Study& study) {
    const QString text = study.option("classifier");
    return withTransform(ClassifierSpec::parse(text == "constrained" ? "xgboost:depth=4,rate=0.1" : text),
                         study.option("transform"));
}

/// The components are fitted on all seconds, which is harmless for a picture.
FeatureTable momentsAndComponents(const Matrix& moments, const QString& transform) {
    const ClassifierSpec steps =
        withTransform(ClassifierSpec::parse("knn"), transform == "none" ? "pca" : transform);
    const Matrix components = Preprocessing::fit(moments, steps, false).apply(moments);
    FeatureTable table{momentNames(), Matrix(moments.rows(), moments.cols() + components.cols())};
    table.values << moments, components;
    for (int component = 1; component <= components.cols(); ++component)
        table.names.append(QString("component_%1").arg(component));
    return table;
}

} // namespace

const QStringList& momentTransforms() {
    static const QStringList names{"none", "pca", "whitened", "log"};
    return names;
}

const QStringList& momentFeatureSets() {
    static const QStringList names{"moments", "pca", "whitened", "log"};
    return names;
}

SeizureModel trainOnMoments(Study& study, const Progress& progress) {
    const ClassifierSpec spec = momentClassifier(study);
    const double threshold = study.numberOption("threshold", 0.001, 0.999);
    const Windows windows = balancedWindows(study, false, progress.part(0, 0.5));
    const Examples examples =
        windows.cases.examples(study.dataset, windows.features, indicesBelow(windows.cases.count()));
    return {true,
            {momentNames(), fitClassifier(spec, examples, study.seed, progress.part(0.5, 1))},
            {},
            threshold};
}

Evaluation evaluateMoments(Study& study, const Progress& progress) {
    const ClassifierSpec spec = momentClassifier(study);
    const Windows windows = balancedWindows(study, false, progress.part(0, 0.3));
    const Fitter fit = classifierFitter(study, windows.cases, fixedFeatures(windows.features), spec);
    Evaluation evaluation = crossValidate(study, windows.cases, fit, progress.part(0.3, 0.65));
    evaluation.features = momentsAndComponents(windows.features, study.option("transform"));
    if (study.validation.mixed)
        return evaluation;

    Study mixed = study;
    mixed.validation.mixed = true;
    mixed.validation.keepOwnSplit = false;
    const Evaluation flattered = crossValidate(mixed, windows.cases, fit, progress.part(0.65, 1));
    for (const QString key : {"accuracy", "auc"})
        evaluation.figures.push_back({"mixed_" + key,
                                      Tr::tr("%1 with people mixed, as in the thesis").arg(figureTitle(key)),
                                      figureValue(flattered.figures, key)});
    return evaluation;
}

SweepPlan planWindowSweep(Study& study, const Progress& progress) {
    const QStringList sets = study.listOption("feature_sets");
    for (const QString& set : sets) {
        if (set != "detector" && !momentFeatureSets().contains(set))
            throw Error(Tr::tr("unknown feature set \"%1\" (there are: %2)")
                            .arg(set, momentFeatureSets().join(", ") + ", detector"));
    }
    const std::vector<ClassifierSpec> classifiers = classifierListOption(study, "classifiers");
    const Windows windows = balancedWindows(study, sets.contains("detector"), progress);
    const auto momentCount = momentNames().size();
    SweepPlan plan{windows.cases, {"features", "classifier"}, {}};
    for (const QString& set : sets) {
        const bool detector = set == "detector";
        std::vector<ClassifierSpec> specs;
        specs.reserve(classifiers.size());
        for (const ClassifierSpec& spec : classifiers)
            specs.push_back(detector
                                ? scaledForDetector(spec)
                                : withTransform(spec, momentTransforms()[momentFeatureSets().indexOf(set)]));
        SweepStage stage = classifierStage(
            study, plan.cases, {set},
            fixedFeatures(detector ? windows.features.rightCols(windows.features.cols() - momentCount)
                                   : windows.features.leftCols(momentCount)),
            specs);
        // The steps before a classifier belong to the features' axis.
        std::ranges::transform(classifiers, stage.variants.begin(),
                               [](const ClassifierSpec& spec) { return QStringList{spec.text()}; });
        plan.stages.push_back(std::move(stage));
    }
    return plan;
}

} // namespace nasion::seizure
