#include "core/study/coma/coma_task.h"

#include "core/analysis/coma/patient_stretches.h"
#include "core/analysis/coma/quantifiers.h"
#include "core/analysis/coma/stretch_analysis.h"
#include "core/base/tr.h"
#include "core/learn/statistics.h"
#include "core/study/coma/coma_fold.h"
#include "core/study/coma/coma_options.h"

namespace nasion {
namespace {

/// One variant with its readout and its vote, as `train` and `evaluate` use it.
struct ComaSetup {
    ComaVariant variant;
    ClassifierSpec readout;
    int attentionVotes = 0;
    std::shared_ptr<const ComaCohort> cohort;

    ComaSetup(Study& study, const Progress& progress)
        : variant(comaVariantOf(study)), readout(ClassifierSpec::parse(study.option("readout"))),
          attentionVotes(attentionVotesOf(study.option("vote"))),
          cohort(loadComaCohort(study, variant.highHz, progress)) {
        if (attentionVotes > 0 && cohort->cases.classes.size() > 2) {
            attentionVotes = 0;
            study.addNote(Tr::tr("The attention vote needs two classes, so the mode was used."));
        }
    }

    std::shared_ptr<ComaFold> fit(const Training& training) const {
        const double split = variant.isNetwork() ? 0.9 : 0.1;
        auto fold = std::make_shared<ComaFold>(
            cohort, variant, Training{training.cases, training.seed, training.progress.part(0, split)});
        fold->fitReadout(readout, training.progress.part(split, 1));
        return fold;
    }

    QString description() const {
        QStringList parts{(variant.model + ' ' + variant.settings()).trimmed()};
        if (variant.needsReadout())
            parts.append(readout.title());
        parts.append(attentionVotes > 0 ? Tr::tr("attention at %1 votes").arg(attentionVotes)
                                        : Tr::tr("the mode"));
        return parts.join("; ");
    }
};

/// What the same decisions score when the outcomes are dealt out at random.
std::vector<Figure> comaChanceFigures(const Evaluation& evaluation, std::uint64_t seed) {
    std::vector<int> labels = evaluation.cases.labels();
    std::vector<double> scores(1000);
    Random random(seed);
    for (double& score : scores) {
        random.shuffle(labels);
        Confusion confusion(int(evaluation.cases.classes.size()));
        for (const FoldResult& fold : evaluation.folds)
            confusion +=
                Confusion(pickValues(labels, fold.fold.test), fold.scored.decisions, confusion.classCount);
        score = confusion.macroF1();
    }
    return {{"chance_macro_f1", Tr::tr("Macro F1 by chance"), finiteMean(scores)},
            {"chance_macro_f1_95", Tr::tr("Macro F1 that chance passes once in 20"),
             finiteQuantile(scores, 0.95)}};
}

/// Each recording's quantifiers, averaged over its stretches.
FeatureTable comaFeatureTable(const ComaCohort& cohort, double highHz) {
    FeatureTable table{quantifierFeatureNames(stretchElectrodes(), highHz), {}};
    table.values.resize(cohort.cases.count(), table.names.size());
    const StretchEncoder encoder{StretchEncoder::Kind::Quantifiers, highHz};
    for (int index = 0; index < cohort.cases.count(); ++index)
        table.values.row(index) = encoder.encode(cohort.microvolts[index]).colwise().mean();
    return table;
}

/// Always names the commonest class of the training cases: the row that every other has to beat.
SweepStage comaMajorityStage(const std::shared_ptr<const ComaCohort>& cohort) {
    const auto prepare = [cohort](const Training& training) -> VariantFitter {
        Matrix shares = Matrix::Zero(1, cohort->cases.classes.size());
        for (const int index : training.cases)
            shares(0, cohort->cases.list[index].label) += 1.0F / float(training.cases.size());
        return [shares](int, const Training&) -> Scorer {
            return [shares](std::span<const int> cases) {
                return Scored{shares.replicate(std::ssize(cases), 1)};
            };
        };
    };
    return {{"majority"}, {QStringList()}, prepare};
}

SweepStage comaStage(const std::shared_ptr<const ComaCohort>& cohort, const ComaVariant& variant,
                     std::vector<ClassifierSpec> readouts, const QStringList& votes) {
    if (!variant.needsReadout())
        readouts = {ClassifierSpec()};
    SweepStage stage{variant.axisValues(), {}, {}};
    for (const ClassifierSpec& readout : readouts)
        for (const QString& vote : votes)
            stage.variants.push_back({variant.needsReadout() ? readout.text() : QString(), vote});
    stage.prepare = [=](const Training& training) -> VariantFitter {
        const auto fold = std::make_shared<ComaFold>(cohort, variant, training);
        return [=](int index, const Training& again) -> Scorer {
            const ClassifierSpec& readout = readouts[index / votes.size()];
            const int attention = attentionVotesOf(votes[index % votes.size()]);
            fold->fitReadout(readout, again.progress);
            return [=](std::span<const int> cases) { return fold->score(readout, cases, attention); };
        };
    };
    return stage;
}

class ComaTask : public Task {
public:
    TaskInfo info() const override {
        std::vector<TaskPreset> presets = comaPresets();
        std::ranges::copy(stretchFamilyPresets(), std::back_inserter(presets));
        return {
            "coma", Tr::tr("Coma outcome"),
            Tr::tr("Learns a patient's outcome from nine stretches of EEG, for research. It needs recordings "
                   "that are labelled with two or more outcomes."),
            presets, comaOptions()};
    }

    Model train(Study& study, const Progress& progress) const override {
        const ComaSetup setup(study, progress.part(0, 0.1));
        const std::vector<int> all = indicesBelow(setup.cohort->cases.count());
        const StretchModel model =
            setup.fit({all, study.seed, progress.part(0.1, 1)})->model(setup.readout, setup.attentionVotes);
        const bool coma = study.task == "coma";
        ModelCard card;
        card.title =
            coma ? Tr::tr("Coma outcome from nine stretches") : Tr::tr("Abnormal EEG from nine stretches");
        card.summary =
            Tr::tr("Tells apart: %1. Method: %2.").arg(model.classes.join(", "), setup.description());
        card.limits = {
            coma ? Tr::tr("For research use only. Never base a decision about a patient's care on it.")
                 : Tr::tr("A suggestion for a clinician, not a diagnosis."),
            Tr::tr("It reads 18 s of a recording, and knows nothing of sedation, temperature or age."),
            Tr::tr("Its figures hold only for patients and machines like those it was trained on.")};
        card.credits = {Tr::tr("Method: Bissaro 2021.")};
        return {study.task, card, stretchModelToJson(model)};
    }

    Evaluation evaluate(Study& study, const Progress& progress) const override {
        const ComaSetup setup(study, progress.part(0, 0.1));
        const Fitter fit = [&](const Training& training) -> Scorer {
            return [&setup, fold = setup.fit(training)](std::span<const int> cases) {
                return fold->score(setup.readout, cases, setup.attentionVotes);
            };
        };
        Evaluation evaluation = crossValidate(study, setup.cohort->cases, fit, progress.part(0.1, 1));
        std::ranges::copy(comaChanceFigures(evaluation, study.seed), std::back_inserter(evaluation.figures));
        if (figureValue(evaluation.figures, "macro_f1") <=
            figureValue(evaluation.figures, "chance_macro_f1_95") + 1e-9)
            study.addNote(noBetterThanChance());
        evaluation.features = comaFeatureTable(*setup.cohort, setup.variant.highHz);
        evaluation.details = {{"method", setup.description()}, {"stretches", setup.cohort->details}};
        return evaluation;
    }

    SweepPlan planSweep(Study& study, const Progress& progress) const override {
        const std::vector<ComaVariant> variants = comaVariantsOf(study);
        const std::vector<ClassifierSpec> readouts = classifierListOption(study, "readouts");
        const std::vector<ClassifierSpec> wideReadouts = classifierListOption(study, "wide_readouts");
        QStringList votes = study.listOption("votes");
        // An unknown vote is refused before any recording is read.
        std::ranges::for_each(votes, attentionVotesOf);
        const auto cohort = loadComaCohort(study, variants.front().highHz, progress);
        if (cohort->cases.classes.size() > 2)
            votes = QStringList{"mode"};

        SweepPlan plan{
            cohort->cases, comaAxisNames() + QStringList{"readout", "vote"}, {comaMajorityStage(cohort)}};
        plan.rankBy = "macro_f1";
        for (const ComaVariant& variant : variants) {
            const bool narrow = variant.model == "quantifiers" || variant.model == "esn";
            plan.stages.push_back(comaStage(cohort, variant, narrow ? readouts : wideReadouts, votes));
        }
        return plan;
    }
};

} // namespace

std::shared_ptr<const Task> makeComaTask() {
    return std::make_shared<ComaTask>();
}

} // namespace nasion
