#include "core/study/abnormal/abnormal_presets.h"

#include "core/base/tr.h"
#include "core/study/abnormal/prototypes.h"

namespace nasion {
namespace {

constexpr auto recommendedAbnormalFeatures = "microstates+fields+profile";
constexpr auto recommendedAbnormalClassifier =
    "logistic:c=0.005,intercept_scale=10,scale=standard,balance=true";

TaskPreset kuesterPreset() {
    return {
        "published",
        Tr::tr("Published (Küster 2022)"),
        Tr::tr("Microstates of seconds 180 to 190 from k-means and LVQ, with a tuned random forest. A sweep "
               "compares three ways to the prototypes, k of 8 and 16, and three tuned classifiers."),
        {{"stretch", "180-190"},
         {"band", "1-30"},
         {"min_segment_ms", "30"},
         {"peaks", "100"},
         {"features", "microstates+transitions"},
         {"classifier", "forest:tune=bayes"},
         {"k", "8"},
         {"slowed_copies", "false"},
         {"input", "referential"},
         {"leave_out_sources", "false"},
         {"sweep_prototypes", "modified-kmeans kmeans-lvq lvq"},
         {"sweep_k", "8 16"},
         {"sweep_features", "microstates+transitions"},
         {"sweep_classifiers", "svm:scale=standard,tune=bayes forest:tune=bayes knn:tune=bayes"}},
        Validation::holdouts(0.1, 10)};
}

TaskPreset nascimentoPreset() {
    return {
        "published-2",
        Tr::tr("Published (Nascimento 2024)"),
        Tr::tr(
            "Microstates of seconds 175 to 210 from k-medoids, with kNN. A sweep compares five clusterings, "
            "k from 2 to 19, 55 classifiers and nine test shares."),
        {{"stretch", "175-210"},
         {"band", "0.1-30"},
         {"min_segment_ms", "30"},
         {"peaks", "100"},
         {"features", "microstates+transitions"},
         {"prototypes", "kmedoids"},
         {"k", "10"},
         {"classifier", "knn"},
         {"slowed_copies", "false"},
         {"input", "referential"},
         {"leave_out_sources", "false"},
         {"cluster_quality", "true"},
         {"sweep_prototypes", "kmeans kmedoids modified-kmeans aahc dbscan"},
         {"sweep_k", "2-19"},
         {"sweep_features", "microstates+transitions"},
         {"sweep_classifiers", "forest svm logistic knn tree boosting bayes xgboost opf:distance=all"},
         {"sweep_test_percents", "10 20 30 40 50 60 70 80 90"}},
        {.folds = 0, .testShare = 0.2, .keepOwnSplit = false}};
}

} // namespace

std::vector<TaskOption> abnormalOptions() {
    const auto model = TaskOption::Use::model;
    const auto sweep = TaskOption::Use::sweep;
    const QStringList flag{"false", "true"};
    return {
        {"features",
         Tr::tr("Features"),
         recommendedAbnormalFeatures,
         Tr::tr("Any of microstates, transitions, spectra, connectivity, fields and profile, joined with +."),
         {},
         model},
        {"prototypes", Tr::tr("Prototypes"), "kmeans-lvq", Tr::tr("How the microstate maps are found."),
         prototypeMethodIds(), model},
        {"k", Tr::tr("Microstates"), "5", Tr::tr("How many maps, from 2 to 19."), {}, model},
        {"classifier", Tr::tr("Classifier"), recommendedAbnormalClassifier, {}, {}, model},
        {"sweep_features",
         Tr::tr("Features"),
         QString("microstates profile fields+profile %1").arg(recommendedAbnormalFeatures),
         {},
         {},
         sweep},
        {"sweep_prototypes",
         Tr::tr("Prototypes"),
         "modified-kmeans kmeans-lvq",
         Tr::tr("Any of: %1.").arg(prototypeMethodIds().join(' ')),
         {},
         sweep},
        {"sweep_k", Tr::tr("Microstates"), "5", Tr::tr("Numbers and ranges, such as 2-6 8 16."), {}, sweep},
        {"sweep_classifiers",
         Tr::tr("Classifiers"),
         QString("%1 forest:balance=true").arg(recommendedAbnormalClassifier),
         {},
         {},
         sweep},
        {"sweep_test_percents",
         Tr::tr("Test shares (%)"),
         "none",
         Tr::tr("A holdout of each, such as 10 20 30, in place of the validation; or none."),
         {},
         sweep},
        {"stretch", Tr::tr("Stretch (s)"), "all",
         Tr::tr("all for the clean 10 s epochs; or one stretch such as 180-190, prepared as in the theses.")},
        {"input",
         Tr::tr("Input"),
         "banana",
         Tr::tr("The clean epochs are read from the double banana, which bipolar files have too, or from "
                "electrodes against a common reference."),
         {"banana", "referential"}},
        {"band", Tr::tr("Band (Hz)"), "2-20", Tr::tr("Of the signal that the microstates are read from.")},
        {"min_segment_ms", Tr::tr("Shortest microstate (ms)"), "0",
         Tr::tr("Shorter runs go to their neighbours.")},
        {"peaks", Tr::tr("Peaks of each recording"), "200",
         Tr::tr("How many peaks of the field power join the pool.")},
        {"starts", Tr::tr("Random starts"), "10", Tr::tr("Of k-means and k-medoids.")},
        {"cluster_quality", Tr::tr("Measure the clusters"), "false",
         Tr::tr("Adds silhouette, Calinski-Harabasz, Davies-Bouldin and Dunn."), flag},
        {"unlabelled",
         Tr::tr("Unlabelled recordings"),
         "skip",
         Tr::tr("Skip them, or count them as normal: all, or only in a data set that has no labels."),
         {"skip", "normal", "normal-sets"}},
        {"slowed_copies", Tr::tr("Slowed copies"), "true",
         Tr::tr(
             "A further data set of normals alone also gives slowed copies as abnormal examples, so that the "
             "model does not learn its source."),
         flag},
        {"varied_copies", Tr::tr("Varied copies"), "3",
         Tr::tr(
             "Of each recording, with other filters, noise, ECG, open eyes and fewer electrodes. They need "
             "the input banana.")},
        {"abnormal_prior", Tr::tr("Share of abnormal recordings"), "0.5",
         Tr::tr("How common the probability takes them to be. A lower share flags fewer.")},
        {"leave_out_sources", Tr::tr("Leave out each source"), "true",
         Tr::tr(
             "Also tests each data set, or each site or source of a manifest, on a model that never saw it."),
         flag},
        {"single_sources", Tr::tr("Data sets of one source"), "none",
         Tr::tr("These are left out whole, whatever their manifests name as sources.")},
        {"per_class", Tr::tr("Recordings of each class"), "0",
         Tr::tr(
             "At most this many, drawn at random; 0 for all. A data set's own evaluation part stays whole.")},
    };
}

std::vector<TaskPreset> abnormalPresets() {
    return {{"recommended", Tr::tr("Recommended"),
             Tr::tr("Microstates, the rhythms' fields and the spectrum of the clean waking epochs, with "
                    "logistic regression. A "
                    "sweep shows what each kind of feature adds.")},
            kuesterPreset(),
            nascimentoPreset()};
}

} // namespace nasion
