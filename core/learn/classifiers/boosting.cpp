#include "core/base/tr.h"
#include "core/learn/classifiers/booster.h"

namespace nasion {
namespace {

ClassifierPointer fitBoosted(const ClassifierSpec& spec, QJsonObject parameters, const Examples& examples,
                             std::uint64_t seed, const Progress& progress) {
    parameters["max_depth"] = spec.integer("depth");
    parameters["eta"] = spec.number("rate");
    parameters["objective"] = examples.classCount == 2 ? "binary:logistic" : "multi:softprob";
    if (examples.classCount > 2)
        parameters["num_class"] = examples.classCount;
    // Histograms repay their cost only when they have many more examples than bins.
    parameters["tree_method"] = examples.count() > 2000 ? "hist" : "exact";
    return boostTrees(examples, parameters, spec.integer("trees"), seed, progress);
}

ClassifierPointer fitXgboost(const ClassifierSpec& spec, const Examples& examples, std::uint64_t seed,
                             const Progress& progress) {
    return fitBoosted(spec,
                      {{"subsample", spec.number("subsample")},
                       {"colsample_bytree", spec.number("colsample")},
                       {"min_child_weight", spec.number("min_child_weight")},
                       {"lambda", spec.number("lambda")},
                       {"max_bin", spec.integer("bins")}},
                      examples, seed, progress);
}

/// Friedman's machine: the same trees with no penalty on their leaves, and no sampling.
ClassifierPointer fitGradientBoosting(const ClassifierSpec& spec, const Examples& examples,
                                      std::uint64_t seed, const Progress& progress) {
    return fitBoosted(spec, {{"min_child_weight", 1e-3}, {"lambda", 0}}, examples, seed, progress);
}

std::vector<SearchAxis> boostingSearch() {
    return {{"depth", {2, 4, 6}, 1, 8, true}, {"rate", {0.03, 0.1, 0.3}, 0.01, 0.5}};
}

} // namespace

ClassifierKind xgboostKind() {
    using Parameter = ClassifierParameter;
    return {"xgboost",
            Tr::tr("XGBoost"),
            {Parameter::whole("trees", 100, 1, 10000),
             Parameter::whole("depth", 6, 1, 20),
             {"rate", 0.3, 1e-4, 1},
             {"subsample", 1, 0.01, 1},
             {"colsample", 1, 0.001, 1},
             {"min_child_weight", 1, 0, 1e6},
             {"lambda", 1, 0, 1e6},
             Parameter::whole("bins", 256, 4, 1024)},
            fitXgboost,
            TreeEnsemble::load,
            boostingSearch(),
            true};
}

ClassifierKind boostingKind() {
    using Parameter = ClassifierParameter;
    return {"boosting",
            Tr::tr("Gradient boosting"),
            {Parameter::whole("trees", 100, 1, 10000),
             Parameter::whole("depth", 3, 1, 20),
             {"rate", 0.1, 1e-4, 1}},
            fitGradientBoosting,
            TreeEnsemble::load,
            boostingSearch(),
            true};
}

} // namespace nasion
