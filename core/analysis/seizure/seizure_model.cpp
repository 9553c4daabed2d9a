#include "core/analysis/seizure/seizure_model.h"

#include "core/analysis/seizure/moments.h"
#include "core/analysis/seizure/seizure_features.h"
#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/learn/classifiers/tree_ensemble.h"

namespace nasion::seizure {
namespace {

constexpr int seizureModelLayout = 1;

/// The guard starts to act at these log odds, and then pulls this much harder than it doubts.
constexpr float guardOnset = -2;
constexpr float guardSlope = 1.5F;

QJsonObject saveScorer(const SecondScorer& scorer) {
    return {{"feature_names", toJsonArray(scorer.featureNames)},
            {scorer.bareTrees ? "trees" : "classifier", scorer.classifier->save()}};
}

SecondScorer loadScorer(const QJsonObject& saved, const QStringList& allNames) {
    SecondScorer scorer{requireStrings(saved, "feature_names"), {}, saved.contains("trees")};
    const int count = int(columnsNamed(scorer.featureNames, allNames).size());
    if (count == 0 || count > allNames.size())
        throw Error(Tr::tr("the model's list of features is damaged"));
    scorer.classifier = scorer.bareTrees ? TreeEnsemble::load(requireObject(saved, "trees"), {count, 2})
                                         : loadClassifier(requireObject(saved, "classifier"), count, 2);
    return scorer;
}

} // namespace

std::vector<int> columnsNamed(const QStringList& names, const QStringList& allNames) {
    std::vector<int> columns;
    for (const QString& name : names) {
        columns.push_back(int(allNames.indexOf(name)));
        if (columns.back() < 0)
            throw Error(Tr::tr("the model needs the feature \"%1\", which this version lacks").arg(name));
    }
    return columns;
}

std::vector<float> SecondScorer::logOdds(const MatrixView& features, const QStringList& allNames) const {
    const Matrix scores = classifier->scores(pickColumns(features, columnsNamed(featureNames, allNames)));
    // A vote of neighbours can be unanimous, and one second must not outweigh all those around it.
    const float least = bareTrees ? 1e-5F : 0.02F;
    std::vector<float> odds(scores.rows());
    for (int row = 0; row < scores.rows(); ++row)
        odds[row] = std::log(std::max(least, scores(row, 1)) / std::max(least, scores(row, 0)));
    return odds;
}

const QStringList& SeizureModel::allFeatureNames() const {
    return usesMoments ? momentNames() : detectorFeatureNames();
}

std::vector<float> SeizureModel::evidence(const MatrixView& features) const {
    std::vector<float> odds = detector.logOdds(features, allFeatureNames());
    const std::vector<float> guarded =
        guard.classifier ? guard.logOdds(features, allFeatureNames()) : std::vector<float>();
    const auto offset = float(std::log(threshold / (1 - threshold)));
    for (int row = 0; row < features.rows(); ++row) {
        const float doubt =
            guarded.empty() ? 0 : std::log1p(std::exp(guardSlope * (guardOnset - guarded[row])));
        odds[row] = std::isnan(features(row, 0)) ? NAN : odds[row] - doubt - offset;
    }
    return odds;
}

QJsonObject SeizureModel::save() const {
    QJsonObject content{{"layout", seizureModelLayout},
                        {"features", usesMoments ? "moments" : "detector"},
                        {"threshold", threshold},
                        {"detector", saveScorer(detector)}};
    if (guard.classifier)
        content["guard"] = saveScorer(guard);
    return content;
}

SeizureModel SeizureModel::load(const QJsonObject& content) {
    const QString features = requireString(content, "features");
    if (requireInteger(content, "layout", 1, INT_MAX) > seizureModelLayout ||
        (features != "moments" && features != "detector"))
        throw Error(Tr::tr("the model was made by a newer version of Nasion"));
    SeizureModel model{features == "moments", {}, {}, requireNumber(content, "threshold")};
    if (!(model.threshold > 0 && model.threshold < 1))
        throw Error(Tr::tr("the model's threshold must lie between 0 and 1"));
    model.detector = loadScorer(requireObject(content, "detector"), model.allFeatureNames());
    if (content.contains("guard"))
        model.guard = loadScorer(requireObject(content, "guard"), model.allFeatureNames());
    return model;
}

} // namespace nasion::seizure
