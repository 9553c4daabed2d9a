#include "core/study/seizure/seizure_task.h"

#include "core/analysis/model.h"
#include "core/base/tr.h"
#include "core/study/seizure/detector_study.h"
#include "core/study/seizure/window_study.h"

namespace nasion {
namespace {

std::vector<TaskOption> seizureOptions() {
    using enum TaskOption::Use;
    return {
        {"features",
         Tr::tr("Features"),
         "detector",
         Tr::tr("The detector's spectral, rhythmicity, evolution and spatial features, or the thesis's three "
                "moments"),
         {"detector", "moments"},
         model},
        {"classifier",
         Tr::tr("Classifier"),
         "constrained",
         Tr::tr("Any classifier, such as knn:k=5, or \"constrained\" for the detector's own boosted trees"),
         {},
         model},
        {"transform", Tr::tr("Transform of the moments"), "none",
         Tr::tr("pca rotates them; whitened also scales the components; log takes logarithms before both"),
         seizure::momentTransforms(), model},
        {"threshold",
         Tr::tr("Threshold"),
         "0.75",
         Tr::tr("The classifier's probability that becomes a score of 0.5, from which findings are shown"),
         {},
         model},
        {"trees", Tr::tr("Trees"), "400", Tr::tr("Of the constrained classifier"), {}, model},
        {"copies",
         Tr::tr("Distorted copies"),
         "2",
         Tr::tr("Of each training recording, with another gain, pace, filter and set of channels"),
         {},
         model},
        {"look_alikes",
         Tr::tr("Look-alikes per minute"),
         "4",
         Tr::tr("Synthetic sleep, alpha and artefacts that the detector learns to reject"),
         {},
         model},
        {"feature_sets",
         Tr::tr("Feature sets"),
         "moments log detector",
         Tr::tr("Any of moments, pca, whitened, log and detector"),
         {},
         sweep},
        {"classifiers",
         Tr::tr("Classifiers"),
         "knn:k=5 qda:shrinkage=0.1 bayes xgboost:depth=4,colsample=0.3,bins=32",
         Tr::tr("Set apart by spaces"),
         {},
         sweep},
    };
}

std::vector<TaskPreset> seizurePresets() {
    return {
        {"recommended",
         Tr::tr("Seizure detector"),
         Tr::tr(
             "Boosted trees on spectral, rhythmicity, evolution and spatial features, smoothed into events."),
         {},
         {10}},
        {"published",
         Tr::tr("Statistical moments (Nascimento 2021)"),
         Tr::tr("The variance, skewness and kurtosis of each second, PCA, and five nearest neighbours."),
         {{"features", "moments"},
          {"classifier", "knn:k=5"},
          {"transform", "pca"},
          {"threshold", "0.5"},
          {"feature_sets", "moments pca whitened log"},
          {"classifiers", "svm:kernel=rbf,c=10 knn:k=5 qda mlp:layers=5x2 bayes"}},
         {10}}};
}

ModelCard seizureCard(const Study& study, const seizure::SeizureModel& model) {
    ModelCard card;
    card.limits = {Tr::tr("Findings are suggestions for a clinician. No finding does not mean no seizure.")};
    if (model.usesMoments) {
        card.title = Tr::tr("Seizures from statistical moments");
        card.summary =
            Tr::tr("It classifies each second by its variance, skewness and kurtosis (Nascimento 2021).");
        card.validation =
            Tr::tr("Each second was classified alone, with as many seizure-free seconds as ictal ones.");
        card.limits.append(
            Tr::tr("It mostly measures amplitude, so sleep, movement and chewing will raise it."));
        return card;
    }
    card.title = Tr::tr("Seizure detector");
    card.summary =
        Tr::tr("It scores each second by the spectrum, rhythm, evolution and spread of the double banana.");
    if (study.option("copies") != "0")
        card.trainingData = Tr::tr("Distorted copies of them served as further examples.");
    if (model.guard.classifier)
        card.limits.append(
            Tr::tr("It learned to reject slow-wave sleep, spindles, chewing and strong alpha from "
                   "synthetic examples. A seizure that looks like one of these may be missed."));
    return card;
}

class SeizureTask : public Task {
public:
    TaskInfo info() const override {
        return {
            "seizure", Tr::tr("Seizures"),
            Tr::tr(
                "Learns to find seizures, second by second. It needs recordings whose seizures are marked; "
                "everything that is not marked counts as seizure-free."),
            seizurePresets(), seizureOptions()};
    }

    Model train(Study& study, const Progress& progress) const override {
        const seizure::SeizureModel model = usesMoments(study) ? seizure::trainOnMoments(study, progress)
                                                               : seizure::trainDetector(study, progress);
        return {"seizure", seizureCard(study, model), model.save()};
    }

    Evaluation evaluate(Study& study, const Progress& progress) const override {
        return usesMoments(study) ? seizure::evaluateMoments(study, progress)
                                  : seizure::evaluateDetector(study, progress);
    }

    SweepPlan planSweep(Study& study, const Progress& progress) const override {
        return seizure::planWindowSweep(study, progress);
    }

    TaskOptions optionsOfSetting(const QString& axis, const QString& value) const override {
        // A feature set of the moments stands for two options at once.
        if (const auto set = seizure::momentFeatureSets().indexOf(value); axis == "features" && set >= 0)
            return {{"features", "moments"}, {"transform", seizure::momentTransforms().at(set)}};
        return Task::optionsOfSetting(axis, value);
    }

private:
    static bool usesMoments(const Study& study) { return study.option("features") == "moments"; }
};

} // namespace

std::shared_ptr<const Task> makeSeizureTask() {
    return std::make_shared<SeizureTask>();
}

} // namespace nasion
