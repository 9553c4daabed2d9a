#include "core/study/sweep/run_sweep.h"

#include "core/base/error.h"
#include "core/base/random.h"
#include "core/base/tr.h"
#include "core/study/evaluation.h"
#include "core/study/parallel_steps.h"
#include "core/study/sweep/sweep_parts.h"

namespace nasion {
namespace {

/// Holdouts overlap, so more of them add little to the nested estimate.
constexpr int nestedHoldoutLimit = 5;

/// Every division of the cases that a sweep runs its stages on; the other members index `folds`.
struct SweepSchedule {
    struct Nesting {
        int outer = 0;
        std::vector<int> inner;
    };

    std::vector<Fold> folds;
    std::vector<std::uint64_t> seeds;
    /// One for each test share, or the study's own.
    std::vector<std::vector<int>> protocols;
    QString description;
    std::vector<Nesting> nestings;
    QString nestedDescription;

    /// The seeds are crossValidate's, so that a row equals the evaluation of the same settings.
    std::vector<int> add(const std::vector<Fold>& more, std::uint64_t seed) {
        std::vector<int> indices;
        for (const Fold& fold : more) {
            seeds.push_back(Random(seed, indices.size()).next());
            indices.push_back(int(folds.size()));
            folds.push_back(fold);
        }
        return indices;
    }
};

std::vector<Fold> foldsInside(const Study& study, const Cases& cases, const Fold& outer, int count) {
    const Validation inner{.folds = count, .mixed = study.validation.mixed, .keepOwnSplit = false};
    std::vector<Fold> folds =
        planFolds(study.dataset, {cases.classes, pickValues(cases.list, outer.train)}, inner, study.seed)
            .folds;
    for (Fold& fold : folds)
        fold = {pickValues(outer.train, fold.train), pickValues(outer.train, fold.test)};
    return folds;
}

void addNesting(SweepSchedule& schedule, const Study& study, const SweepPlan& plan, int innerFolds) {
    Validation outer = study.validation;
    const bool drawsHoldouts = outer.folds == 0 && !(outer.keepOwnSplit && study.dataset.hasOwnSplit());
    outer.repeats = drawsHoldouts ? std::min(outer.repeats, nestedHoldoutLimit) : 1;
    const FoldPlan outerPlan = planFolds(study.dataset, plan.cases, outer, study.seed);
    std::vector<std::vector<Fold>> inner;
    inner.reserve(outerPlan.folds.size());
    for (const Fold& fold : outerPlan.folds)
        inner.push_back(foldsInside(study, plan.cases, fold, innerFolds));
    // Without test shares, these are the first folds of the table itself.
    const std::vector<int> outerIndices =
        plan.testShares.empty() ? schedule.protocols.front() : schedule.add(outerPlan.folds, study.seed);
    for (std::size_t index = 0; index < inner.size(); ++index)
        schedule.nestings.push_back({outerIndices[index], schedule.add(inner[index], study.seed)});
    schedule.nestedDescription = Tr::tr("%1; the best row is chosen again in each, by %2 inner folds")
                                     .arg(outerPlan.description)
                                     .arg(innerFolds);
}

SweepSchedule scheduleSweep(Study& study, const SweepPlan& plan, int innerFolds) {
    std::size_t models = 0;
    for (const SweepStage& stage : plan.stages)
        models += stage.variants.size();
    if (models == 0)
        throw Error(Tr::tr("there is nothing to compare"));

    SweepSchedule schedule;
    std::vector<Validation> validations;
    validations.reserve(plan.testShares.size());
    for (const double share : plan.testShares)
        validations.push_back({0, share, study.validation.repeats, study.validation.mixed, false});
    if (validations.empty())
        validations.push_back(study.validation);
    for (const Validation& validation : validations) {
        const FoldPlan folds = planFolds(study.dataset, plan.cases, validation, study.seed);
        schedule.protocols.push_back(schedule.add(folds.folds, study.seed));
        if (schedule.description.isEmpty())
            schedule.description = folds.description;
    }
    if (validations.size() > 1)
        schedule.description = Tr::tr("%1; and likewise for each other test share").arg(schedule.description);
    try {
        if (innerFolds > 0 && models * validations.size() > 1)
            addNesting(schedule, study, plan, innerFolds);
    } catch (const Error& problem) {
        study.addNote(
            Tr::tr("There is no nested estimate, because inside a fold: %1.").arg(problem.message()));
    }
    return schedule;
}

std::vector<float> meanRoc(const SweepPlan& plan, const FoldResult& result) {
    const std::vector<int> labels = pickValues(plan.cases.labels(), result.fold.test);
    const int classCount = int(plan.cases.classes.size());
    const std::vector<int> classes = classCount == 2 ? std::vector{1} : indicesBelow(classCount);
    std::vector<float> mean(sweepRocPoints);
    for (const int label : classes) {
        const Eigen::VectorXf scores = result.scored.scores.col(label);
        const std::vector<float> rates =
            sampleRoc(rocCurve(labels, {scores.data(), labels.size()}, label), sweepRocPoints);
        if (rates.empty())
            return {};
        for (int point = 0; point < sweepRocPoints; ++point)
            mean[point] += rates[point] / float(classes.size());
    }
    return mean;
}

SweepOutcome measureVariant(const SweepPlan& plan, const Fold& fold, const Scorer& score) {
    const FoldResult result = scoreFold(plan.cases, fold, score);
    return {result.figures,
            Confusion(pickValues(plan.cases.labels(), fold.test), result.scored.decisions,
                      int(plan.cases.classes.size())),
            meanRoc(plan, result)};
}

std::vector<SweepOutcome> runStage(const SweepPlan& plan, const SweepStage& stage, const Fold& fold,
                                   std::uint64_t seed, const Progress& progress) {
    const int count = int(stage.variants.size());
    VariantFitter fit;
    try {
        fit = stage.prepare({fold.train, seed, progress.part(0, 0.3)});
    } catch (const Error& problem) {
        return std::vector(count, SweepOutcome{.problem = problem.message()});
    }
    std::vector<SweepOutcome> outcomes(count);
    parallelFor(count, [&](int variant) {
        const Progress part = progress.part(0.3 + 0.7 * variant / count, 0.3 + 0.7 * (variant + 1) / count);
        part.report(0);
        try {
            outcomes[variant] = measureVariant(plan, fold, fit(variant, {fold.train, seed, part}));
        } catch (const Error& problem) {
            outcomes[variant].problem = problem.message();
        }
    });
    return outcomes;
}

/// `[stage * folds + fold][variant]`; empty for the parts of other shards.
using PartOutcomes = std::vector<std::vector<SweepOutcome>>;

PartOutcomes runParts(const Study& study, const SweepPlan& plan, const SweepSchedule& schedule,
                      const QString& folder, int shard, int shardCount, const Progress& progress) {
    const SweepParts parts(folder, study, plan);
    const int foldCount = int(schedule.folds.size());
    PartOutcomes outcomes(plan.stages.size() * foldCount);
    std::vector<int> open;
    for (int part = shard; part < std::ssize(outcomes); part += shardCount) {
        progress.throwIfCancelled();
        outcomes[part] =
            parts.load(part / foldCount, schedule.folds[part % foldCount], schedule.seeds[part % foldCount]);
        if (outcomes[part].empty())
            open.push_back(part);
    }
    // Fold by fold, so that cheap and costly stages alternate and the time left can be foretold.
    std::ranges::stable_sort(open, {}, [&](int part) { return part % foldCount; });
    const auto describe = [&](int index) { return Tr::tr("Part %1 of %2").arg(index + 1).arg(open.size()); };
    parallelSteps(int(open.size()), progress, describe, [&](int index, const Progress& step) {
        const auto [stage, fold] = std::div(open[index], foldCount);
        outcomes[open[index]] =
            runStage(plan, plan.stages[stage], schedule.folds[fold], schedule.seeds[fold], step);
        parts.save(stage, schedule.folds[fold], schedule.seeds[fold], outcomes[open[index]]);
    });
    return outcomes;
}

/// A row for each model (a stage's variant), over these folds.
std::vector<SweepRow> rowsOver(std::span<const int> folds, const SweepPlan& plan,
                               const PartOutcomes& outcomes) {
    const std::size_t foldCount = outcomes.size() / plan.stages.size();
    std::vector<SweepRow> rows;
    for (std::size_t stage = 0; stage < plan.stages.size(); ++stage) {
        const auto& variants = plan.stages[stage].variants;
        for (std::size_t variant = 0; variant < variants.size(); ++variant) {
            std::vector<SweepOutcome> own;
            for (const int fold : folds)
                own.push_back(outcomes[stage * foldCount + fold][variant]);
            QStringList settings = plan.stages[stage].settings + variants[variant];
            settings.resize(plan.axes.size());
            rows.push_back(combineOutcomes(settings, own));
        }
    }
    return rows;
}

/// The first of equals; a row with a result beats any without.
int bestRow(const std::vector<SweepRow>& rows, const QString& key) {
    const auto merit = [&](const SweepRow& row) {
        const double value = figureValue(row.figures, key);
        return std::pair(row.problem.isEmpty(), std::isnan(value) ? -INFINITY : value);
    };
    return int(std::ranges::max_element(rows, {}, merit) - rows.begin());
}

NestedEstimate estimateNested(const SweepPlan& plan, const SweepSchedule& schedule,
                              const PartOutcomes& outcomes) {
    std::vector<QStringList> choices;
    std::vector<SweepOutcome> tested;
    for (const SweepSchedule::Nesting& nesting : schedule.nestings) {
        const std::vector<SweepRow> outer = rowsOver(std::array{nesting.outer}, plan, outcomes);
        std::vector<SweepRow> inner = rowsOver(nesting.inner, plan, outcomes);
        // A model that cannot be fitted on the whole training part could not have been used.
        for (std::size_t model = 0; model < inner.size(); ++model)
            inner[model].problem += outer[model].problem;
        const SweepRow& chosen = outer[bestRow(inner, plan.rankBy)];
        choices.push_back(chosen.settings);
        tested.push_back({chosen.figures, chosen.confusion, chosen.roc, chosen.problem});
    }
    return {schedule.nestedDescription, choices, combineOutcomes({}, tested)};
}

} // namespace

SweepResult runSweep(Study& study, const SweepPlan& plan, const SweepSettings& settings,
                     const Progress& progress) {
    const SweepSchedule schedule = scheduleSweep(study, plan, settings.innerFolds);
    const PartOutcomes outcomes = runParts(study, plan, schedule, settings.partsFolder, 0, 1, progress);

    SweepResult result{plan.axes, plan.cases, schedule.description, plan.rankBy};
    if (!plan.testShares.empty())
        result.axes.append(testShareAxis);
    const std::size_t protocolCount = schedule.protocols.size();
    for (std::size_t protocol = 0; protocol < protocolCount; ++protocol) {
        std::vector<SweepRow> rows = rowsOver(schedule.protocols[protocol], plan, outcomes);
        result.rows.resize(rows.size() * protocolCount);
        for (std::size_t model = 0; model < rows.size(); ++model) {
            if (!plan.testShares.empty())
                rows[model].settings.append(QString::number(plan.testShares[protocol]));
            result.rows[model * protocolCount + protocol] = std::move(rows[model]);
        }
    }
    result.winner = bestRow(result.rows, plan.rankBy);
    if (const QString& problem = result.rows[result.winner].problem; !problem.isEmpty())
        throw Error(Tr::tr("every row of the sweep failed; the first because: %1").arg(problem));
    result.comparisons = compareRows(result);
    if (!schedule.nestings.empty())
        result.nested = estimateNested(plan, schedule, outcomes);
    return result;
}

void runSweepShard(Study& study, const SweepPlan& plan, const SweepSettings& settings, int shard,
                   int shardCount, const Progress& progress) {
    runParts(study, plan, scheduleSweep(study, plan, settings.innerFolds), settings.partsFolder, shard,
             shardCount, progress);
}

} // namespace nasion
