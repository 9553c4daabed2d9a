#include "core/study/abnormal/abnormal_task.h"

#include "core/analysis/abnormal/banana_input.h"
#include "core/analysis/model.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/microstates/clustering.h"
#include "core/study/abnormal/abnormal_presets.h"
#include "core/study/abnormal/cohort_features.h"
#include "core/study/abnormal/source_figures.h"
#include "core/study/sources.h"

namespace nasion {
namespace {

using CohortPointer = std::shared_ptr<const AbnormalCohort>;
using CohortFeaturesPointer = std::shared_ptr<const CohortFeatures>;

PrototypeOptions prototypeOptionsOf(const Study& study, const QString& method) {
    if (!prototypeMethodIds().contains(method))
        throw Error(Tr::tr("\"%1\" is no way to find prototypes; these are: %2")
                        .arg(method, prototypeMethodIds().join(", ")));
    return {method, study.integerOption("peaks", 10, 10000), study.integerOption("starts", 1, 1000),
            study.flagOption("cluster_quality")};
}

double minimumSegmentMsOf(const Study& study) {
    return study.numberOption("min_segment_ms", 0, 1000);
}

Scorer fitAbnormalScorer(const CohortFeaturesPointer& features, const FeatureGroups& groups,
                         const ClassifierSpec& spec, const Training& training) {
    return [features, model = features->fit(groups, spec, training)](std::span<const int> cases) {
        return features->score(model, cases);
    };
}

/// One model's settings, as `train` and `evaluate` use them. They are checked before any recording is read.
struct AbnormalSetup {
    FeatureGroups groups;
    PrototypeOptions prototypes;
    int k;
    double minimumSegmentMs;
    ClassifierSpec spec;
    CohortPointer cohort;

    AbnormalSetup(Study& study, const Progress& progress)
        : groups(FeatureGroups::parse(study.option("features"))),
          prototypes(prototypeOptionsOf(study, study.option("prototypes"))),
          k(study.integerOption("k", fewestMaps, mostMaps)), minimumSegmentMs(minimumSegmentMsOf(study)),
          spec(ClassifierSpec::parse(study.option("classifier"))),
          cohort(loadAbnormalCohort(study, progress)) {}

    /// Uses the first half of the progress.
    CohortFeaturesPointer featuresFor(const Training& training) const {
        const Training half{training.cases, training.seed, training.progress.part(0, 0.5)};
        return std::make_shared<CohortFeatures>(
            cohort,
            groups.needMaps() ? fitPrototypes(*cohort, prototypes, std::array{k}, half).front()
                              : Prototypes(),
            minimumSegmentMs, training.progress);
    }

    QString description() const {
        const QString maps =
            groups.needMaps() ? QString(" (%1, k = %2)").arg(prototypes.method).arg(k) : QString();
        return groups.text().replace('+', ", ") + maps + "; " + spec.title();
    }
};

/// Each recording's mean features. LVQ is left out: it would have seen every label, and flatter the picture.
FeatureTable abnormalFeatureTable(AbnormalSetup setup, std::uint64_t seed, const Progress& progress) {
    if (setup.prototypes.method.endsWith("lvq"))
        setup.prototypes.method = clusterMethodId(ClusterMethod::ModifiedKMeans);
    setup.prototypes.measureQuality = false;
    const std::vector<int> all = indicesBelow(setup.cohort->cases.count());
    CohortFeaturesPointer features;
    try {
        features = setup.featuresFor({all, seed, progress});
    } catch (const Error&) {
        // DBSCAN may fail on all recordings though it did not in any fold. Only the picture is lost.
        return {};
    }
    FeatureTable table{setup.groups.names(setup.k), {}};
    table.values.resize(std::ssize(all), table.names.size());
    for (const int index : all)
        table.values.row(index) = features->ofEpochs(index, setup.groups).colwise().mean();
    return table;
}

void validateBySource(Evaluation& evaluation, Study& study, const Fitter& fit, const Progress& progress) {
    const QStringList sources =
        sourcesOfCases(study.dataset, evaluation.cases, study.listOption("single_sources"));
    if (!study.flagOption("leave_out_sources") || evaluation.cases.classes.size() != 2 ||
        sources.count(sources.front()) == sources.size())
        return;
    const std::vector<FoldResult> folds = leaveOutSources(study, evaluation.cases, sources, fit, progress);
    addUnseenSourceFigures(evaluation, study, sources, folds);
    QStringList untested = sources;
    untested.removeDuplicates();
    for (const FoldResult& result : folds) {
        for (const int index : result.fold.test)
            untested.removeAll(sources[index]);
    }
    if (!untested.isEmpty())
        study.addNote(Tr::tr("These sources could not be left out, since the others lack a class: %1.")
                          .arg(untested.join(", ")));
}

/// What a sweep varies within one way to the prototypes.
struct AbnormalGrid {
    std::vector<int> counts;
    std::vector<FeatureGroups> groups;
    std::vector<ClassifierSpec> classifiers;
};

/// In each fold, the peaks are pooled once, and each k is clustered and fitted back once. With no method, the
/// stage is that of the features that need no maps.
SweepStage abnormalStage(const CohortPointer& cohort, const PrototypeOptions& prototypes,
                         const AbnormalGrid& grid, double minimumSegmentMs, bool namesFeatures) {
    const bool hasMaps = !prototypes.method.isEmpty();
    SweepStage stage{{hasMaps ? prototypes.method : "-"}, {}, {}};
    for (const int count : grid.counts) {
        for (const FeatureGroups& groups : grid.groups) {
            for (const ClassifierSpec& spec : grid.classifiers) {
                stage.variants.push_back({hasMaps ? QString::number(count) : "-", spec.text()});
                if (namesFeatures)
                    stage.variants.back().insert(1, groups.text());
            }
        }
    }
    stage.prepare = [=](const Training& training) -> VariantFitter {
        const std::vector<Prototypes> all =
            hasMaps ? fitPrototypes(*cohort, prototypes, grid.counts, training) : std::vector<Prototypes>(1);
        std::vector<CohortFeaturesPointer> features(all.size());
        for (std::size_t index = 0; index < all.size(); ++index) {
            if (all[index].problem.isEmpty())
                features[index] =
                    std::make_shared<CohortFeatures>(cohort, all[index], minimumSegmentMs, training.progress);
        }
        return [=](int variant, const Training& same) {
            const auto [rest, classifier] = std::div(variant, int(grid.classifiers.size()));
            const auto [count, groups] = std::div(rest, int(grid.groups.size()));
            if (!features[count])
                throw Error(all[count].problem);
            return fitAbnormalScorer(features[count], grid.groups[groups], grid.classifiers[classifier],
                                     same);
        };
    };
    return stage;
}

class AbnormalTask : public Task {
public:
    TaskInfo info() const override {
        return {"abnormal", Tr::tr("Abnormal EEG"),
                Tr::tr("Learns to tell abnormal recordings from normal ones. It needs recordings that "
                       "each have a class."),
                abnormalPresets(), abnormalOptions()};
    }

    Model train(Study& study, const Progress& progress) const override {
        const AbnormalSetup setup(study, progress.part(0, 0.4));
        const std::vector<int> all = indicesBelow(setup.cohort->cases.count());
        const AbnormalModel model =
            setup.featuresFor({all, study.seed, progress.part(0.4, 1)})
                ->fit(setup.groups, setup.spec, {all, study.seed, progress.part(0.7, 1)});
        ModelCard card;
        card.title = Tr::tr("Abnormal EEG, 10 s at a time");
        card.summary = Tr::tr("It learned to tell \"%1\" from \"%2\" in the data set %3.")
                           .arg(model.classes.mid(1).join(", "), model.classes.first(), study.dataset.name);
        card.trainingData = Tr::tr("Method: %1.").arg(setup.description());
        card.limits = {
            Tr::tr("It never declares a recording normal: a low score rules nothing out."),
            Tr::tr("Its figures hold only for people, states and machines like those it was trained on."),
            model.input.banana
                ? Tr::tr("It needs %1 of the double banana's 14 pairs behind Fp1 and Fp2.")
                      .arg(fewestBananaPairs)
                : Tr::tr("It needs %1 of the 19 electrodes against a common reference, so it does not run on "
                         "bipolar-only files.")
                      .arg(tenTwentyCount - mostInterpolatedElectrodes)};
        if (setup.groups.needMaps())
            card.credits = {Tr::tr("Microstate features: Küster 2022; Nascimento 2024.")};
        return {"abnormal", card, abnormalModelToJson(model)};
    }

    Evaluation evaluate(Study& study, const Progress& progress) const override {
        const AbnormalSetup setup(study, progress.part(0, 0.3));
        const Fitter fit = [&](const Training& training) {
            return fitAbnormalScorer(setup.featuresFor(training), setup.groups, setup.spec,
                                     {training.cases, training.seed, training.progress.part(0.5, 1)});
        };
        Evaluation evaluation = crossValidate(study, setup.cohort->cases, fit, progress.part(0.3, 0.8));
        addSourceFigures(evaluation, study);
        validateBySource(evaluation, study, fit, progress.part(0.8, 0.95));
        evaluation.features = abnormalFeatureTable(setup, study.seed, progress.part(0.95, 1));
        evaluation.details = {{"method", setup.description()}};
        return evaluation;
    }

    SweepPlan planSweep(Study& study, const Progress& progress) const override {
        AbnormalGrid withMaps{study.integerListOption("sweep_k", fewestMaps, mostMaps),
                              {},
                              classifierListOption(study, "sweep_classifiers")};
        AbnormalGrid withoutMaps{{0}, {}, withMaps.classifiers};
        for (const QString& text : study.listOption("sweep_features")) {
            const FeatureGroups groups = FeatureGroups::parse(text);
            (groups.needMaps() ? withMaps : withoutMaps).groups.push_back(groups);
        }
        std::vector<PrototypeOptions> methods;
        for (const QString& method : study.listOption("sweep_prototypes"))
            methods.push_back(prototypeOptionsOf(study, method));
        const bool namesFeatures = withMaps.groups.size() + withoutMaps.groups.size() > 1;
        const double minimumSegmentMs = minimumSegmentMsOf(study);

        SweepPlan plan{{}, {"prototypes", "k", "classifier"}, {}};
        if (namesFeatures)
            plan.axes.insert(2, "features");
        if (study.option("sweep_test_percents") != "none") {
            for (const int percent : study.integerListOption("sweep_test_percents", 1, 99))
                plan.testShares.push_back(percent / 100.0);
        }
        const CohortPointer cohort = loadAbnormalCohort(study, progress);
        plan.cases = cohort->cases;
        // The theses rank by accuracy, which is too coarse to order a few dozen people.
        plan.rankBy = cohort->input.published ? "accuracy" : "auc";
        if (!withoutMaps.groups.empty())
            plan.stages.push_back(abnormalStage(cohort, {}, withoutMaps, minimumSegmentMs, namesFeatures));
        for (const PrototypeOptions& method : methods) {
            if (!withMaps.groups.empty())
                plan.stages.push_back(
                    abnormalStage(cohort, method, withMaps, minimumSegmentMs, namesFeatures));
        }
        return plan;
    }
};

} // namespace

std::shared_ptr<const Task> makeAbnormalTask() {
    return std::make_shared<AbnormalTask>();
}

} // namespace nasion
