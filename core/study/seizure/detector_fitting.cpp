#include "core/study/seizure/detector_fitting.h"

#include "core/analysis/seizure/seizure_features.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/learn/classifiers/booster.h"

namespace nasion::seizure {
namespace {

/// A copy adds variety, but no new person.
constexpr float copyWeight = 0.5F;

/// What physiology says of a feature's direction. With few people to learn from, trees would otherwise
/// find that a very large or very regular rhythm is no seizure, because one person's was not.
int directionOf(const QString& feature) {
    static const QStringList raising =
        QString("power low_theta_power theta_power sigma_power beta_power low_theta_share theta_share "
                "amplitude amplitude_floor line_length fast_floor periodicity long_periodicity "
                "delta_prominence theta_prominence theta_peak peak_persistence")
            .split(' ');
    static const QStringList lowering =
        QString(
            "slow_share kurtosis slope_kurtosis amplitude_unrest fast_unrest spectral_change whitened_spread")
            .split(' ');
    if (feature.contains(".variation"))
        return 0;
    const QString measure = feature.section('.', 0, 0);
    return raising.contains(measure) ? 1 : lowering.contains(measure) ? -1 : 0;
}

/// Contrasts between regions know where normal rhythms belong, which the guard needs. The detector would
/// learn from them where its few people had their seizures.
QStringList placeFreeFeatures() {
    QStringList names = detectorFeatureNames();
    names.removeIf([](const QString& name) {
        return name.endsWith(".back") || name.endsWith(".front") || name.endsWith(".sides");
    });
    return names;
}

/// `weightOf` gives a factor for a kind of row and its class; 0 leaves the row out.
Examples gatherExamples(std::span<const ItemFeatures> items, const SecondLabel& labelOf,
                        std::span<const int> personOfItem, const QStringList& names,
                        const std::function<float(RowKind, int label)>& weightOf) {
    const std::vector<int> columns = columnsNamed(names, detectorFeatureNames());
    Examples examples;
    std::vector<const float*> rows;
    for (const ItemFeatures& item : items) {
        const Matrix& origins = item.matrices[OriginRows];
        for (int row = 0; row < origins.rows(); ++row) {
            const std::optional<int> label =
                labelOf(int(origins(row, OriginItem)), int(origins(row, OriginSecond)));
            const float weight = label ? weightOf(RowKind(int(origins(row, OriginKind))), *label) : 0;
            if (!label || weight == 0)
                continue;
            rows.push_back(&item.matrices[FeatureRows](row, 0));
            examples.labels.push_back(*label);
            examples.groups.push_back(personOfItem[item.item]);
            examples.weights.push_back(weight * origins(row, OriginWeight));
        }
    }
    examples.features.resize(std::ssize(rows), std::ssize(columns));
    for (int row = 0; row < examples.features.rows(); ++row)
        std::ranges::transform(columns, &examples.features(row, 0),
                               [&](int column) { return rows[row][column]; });
    return examples;
}

bool hasBothClasses(const Examples& examples) {
    return std::ranges::min(examples.classWeights()) > 0;
}

SecondScorer boostedScorer(const Examples& examples, const QStringList& names, QJsonObject parameters,
                           int trees, std::uint64_t seed, const Progress& progress) {
    parameters["objective"] = "binary:logistic";
    parameters["tree_method"] = "hist";
    parameters["max_bin"] = 32;
    parameters["subsample"] = 0.6;
    // A small data set would get no split at all.
    parameters["min_child_weight"] = std::min(5.0, examples.count() / 200.0);
    return {names, boostTrees(examples, parameters, trees, seed, progress), true};
}

SecondScorer fitConstrainedTrees(const Examples& examples, const QStringList& names, int trees,
                                 std::uint64_t seed, const Progress& progress) {
    QStringList directions;
    for (const QString& name : names)
        directions.append(QString::number(directionOf(name)));
    // More trees take smaller steps to the same end, which only steadies the result.
    return boostedScorer(examples, names,
                         {{"max_depth", 6},
                          {"eta", std::min(0.5, 20.0 / trees)},
                          {"colsample_bytree", 0.06},
                          {"monotone_constraints", '(' + directions.join(',') + ')'}},
                         trees, seed, progress);
}

} // namespace

SeizureModel fitDetector(std::span<const ItemFeatures> rows, const SecondLabel& labelOf,
                         std::span<const int> personOfItem, const DetectorSettings& settings,
                         std::uint64_t seed, const Progress& progress) {
    SeizureModel model;
    model.threshold = settings.threshold;
    const QStringList names = placeFreeFeatures();
    const Examples real = gatherExamples(rows, labelOf, personOfItem, names, [](RowKind kind, int) {
        return kind == RowKind::Recorded ? 1 : kind == RowKind::Copy ? copyWeight : 0;
    });
    if (!hasBothClasses(real))
        throw Error(Tr::tr("the training recordings need signal both in seizures and outside them"));
    model.detector =
        settings.classifier
            ? SecondScorer{names, fitClassifier(*settings.classifier, real, seed, progress.part(0, 0.8))}
            : fitConstrainedTrees(real, names, settings.trees, seed, progress.part(0, 0.8));

    // In one model, the look-alikes would also pull down the real seizures that are nearest to them.
    const Examples confusable =
        gatherExamples(rows, labelOf, personOfItem, detectorFeatureNames(), [](RowKind kind, int label) {
            return label == 1 || kind == RowKind::LookAlike ? 1.0F : 0.0F;
        });
    if (hasBothClasses(confusable))
        model.guard = boostedScorer(confusable, detectorFeatureNames(),
                                    {{"max_depth", 4}, {"eta", 0.15}, {"colsample_bytree", 0.12}}, 120, seed,
                                    progress.part(0.8, 1));
    return model;
}

} // namespace nasion::seizure
