#include "core/study/feature_views.h"

#include "core/base/random.h"
#include "core/learn/preprocessing.h"
#include "core/learn/tsne.h"
#include "core/study/evaluation_output.h"

namespace nasion {

FeatureViews computeFeatureViews(const Evaluation& evaluation, const Progress& progress) {
    constexpr int plottedCaseLimit = 1000;
    FeatureViews views;
    views.cases = Random(1).sample(evaluation.cases.count(), plottedCaseLimit);
    std::ranges::sort(views.cases);
    const Matrix sample = pickRows(evaluation.features.values, views.cases);
    // Without the logarithm, a few huge powers or variances would be all that the plots show.
    const ClassifierSpec scaling{"knn", {{"log", true}, {"scale", "standard"}}};
    views.components = Preprocessing::fit(sample, scaling.with("pca", 3)).apply(sample);
    views.embedding = tsne(Preprocessing::fit(sample, scaling).apply(sample), {}, progress).points;
    for (int feature = 0; feature < sample.cols(); ++feature) {
        progress.throwIfCancelled();
        views.tests.push_back(featureTest(evaluation, feature));
    }
    return views;
}

} // namespace nasion
