#include "core/study/spike/spike_task.h"

#include "core/analysis/model.h"
#include "core/analysis/spike/discharge.h"
#include "core/base/error.h"
#include "core/base/random.h"
#include "core/base/tr.h"
#include "core/study/spike/detection_figures.h"
#include "core/study/study_request.h"

#include <mutex>

namespace nasion {
namespace {

std::vector<TaskOption> spikeOptions() {
    using Use = TaskOption::Use;
    const QStringList flags{"true", "false"};
    return {
        {"size",
         Tr::tr("Neurons a side"),
         "20",
         Tr::tr("The thesis offers 10, 15, 20 and 30."),
         {},
         Use::model},
        {"neighbourhood", Tr::tr("Neighbourhood"), "gaussian", {}, neighbourhoodNames(), Use::model},
        {"grid", Tr::tr("Grid"), "hexagonal", {}, {"rectangular", "hexagonal"}},
        {"epochs", Tr::tr("Epochs, at most"), "30"},
        {"stop_error", Tr::tr("Stop at topographic error"), "0.001"},
        {"first_rate", Tr::tr("First learning rate"), "0.5"},
        {"last_rate", Tr::tr("Last learning rate"), "0.01"},
        {"last_radius", Tr::tr("Last radius"), "0.8",
         Tr::tr("In neurons. The first one reaches across the map.")},
        {"rate", Tr::tr("Samples in a pattern"), "128", {}, {"128", "512"}},
        {"focus", Tr::tr("Fade the pattern's ends"), "true", {}, flags},
        {"purity", Tr::tr("Share that names a neuron"), "0.75",
         Tr::tr("Below it, a neuron is heterogeneous.")},
        {"merge_noise", Tr::tr("Count noise as background"), "true", {}, flags},
        {"simulate", Tr::tr("Add simulated discharges and mimics"), "true",
         Tr::tr("With false, only marks give discharges."), flags},
        {"patterns",
         Tr::tr("Patterns, at most"),
         "12000",
         Tr::tr("For the map, training and test together."),
         {},
         Use::model},
        {"context",
         Tr::tr("Classifier of the cues"),
         "xgboost:trees=220,bins=64,depth=6,rate=0.1,subsample=0.7,colsample=0.5,min_child_weight=3",
         Tr::tr("With none, the map and the IFCN criteria decide alone."),
         {},
         Use::model},
        {"threshold",
         Tr::tr("Threshold"),
         "2.6",
         Tr::tr("The log-odds at which the confidence is 0.5."),
         {},
         Use::model},
        {"sizes", Tr::tr("Neurons a side"), "10,15,20", {}, {}, Use::sweep},
        {"neighbourhoods", Tr::tr("Neighbourhoods"), neighbourhoodNames().join(','), {}, {}, Use::sweep},
        {"sweep_patterns", Tr::tr("Patterns, at most"), "1132", {}, {}, Use::sweep},
    };
}

/// The map's own answer, as in the thesis: a heterogeneous neuron decides nothing.
Scored scoreOnMap(const LabelledSom& map, const PatternFormat& format, const PatternSet& set) {
    const Matrix patterns = makePatterns(set.waveforms, format);
    Scored scored{Matrix(set.count(), 2)};
    for (int row = 0; row < set.count(); ++row) {
        const int neuron = map.decidingNeuron(rowSpan(patterns, row));
        const int label = map.label(neuron);
        scored.scores(row, 1) =
            (map.hits(neuron, EpileptiformPattern) + 0.5F) / float(map.hitCount(neuron) + 1);
        scored.scores(row, 0) = 1 - scored.scores(row, 1);
        scored.decisions.push_back(label < 0 ? undecided : label == EpileptiformPattern ? 1 : 0);
    }
    const SomErrors errors = somErrors(map.som.grid, matchPatterns(map.som, patterns));
    const auto neurons = [&](int label) {
        return double(std::ranges::count(indicesBelow(map.som.grid.count()), label,
                                         [&](int at) { return map.label(at); }));
    };
    scored.figures = {
        {"topographic_error", Tr::tr("Topographic error"), errors.topographic},
        {"quantisation_error", Tr::tr("Quantisation error"), errors.quantisation},
        {"heterogeneous_neurons", Tr::tr("Heterogeneous neurons"), neurons(heterogeneousNeuron)},
        {"inactive_neurons", Tr::tr("Inactive neurons"), neurons(inactiveNeuron)}};
    return scored;
}

Scored scoreWithDetector(const SpikeModel& model, const SpikeData& data, std::span<const int> rows) {
    const PatternSet set = data.patterns(rows);
    Scored scored = scoreOnMap(model.map, model.format, set);
    if (!model.context)
        return scored;
    scored.figures.push_back(
        {"map_efficiency", Tr::tr("Accuracy of the map alone"),
         Confusion(pickValues(data.cases.labels(), rows), scored.decisions, 2).accuracy()});
    const std::vector<SpikeVerdict> verdicts = judgeCandidates(model, pickValues(data.candidates, rows));
    for (int row = 0; row < set.count(); ++row) {
        scored.scores(row, 1) = float(verdicts[row].confidence);
        scored.scores(row, 0) = 1 - scored.scores(row, 1);
        scored.decisions[row] = verdicts[row].confidence >= 0.5 ? 1 : 0;
    }
    return scored;
}

PatternSet examplePatterns(const SpikeData& data, const std::vector<int>& rows, int count,
                           std::uint64_t seed) {
    return data.patterns(pickValues(rows, Random(seed).sample(int(rows.size()), count)));
}

ModelCard spikeCard(const SpikeData& data, const SpikeModel& model) {
    ModelCard card;
    const int side = model.map.som.grid.side;
    card.title = Tr::tr("Spike detector on a %1 × %1 Kohonen map").arg(side);
    card.summary =
        model.context ? Tr::tr("Transients that stand out from their background are placed on a Kohonen map "
                               "(Azevedo 2014), and a classifier weighs their shape, field and surroundings.")
                      : Tr::tr("Transients that stand out from their background are placed on a Kohonen map "
                               "(Azevedo 2014), and checked against the IFCN criteria.");
    card.trainingData =
        Tr::tr("%1 marked and %2 simulated discharges. Unmarked transients are model-labelled as "
               "background, blink or noise.")
            .arg(data.markedDischarges)
            .arg(data.simulatedDischarges);
    card.limits.append(
        Tr::tr("Findings are suggestions for a clinician; finding none does not rule out epilepsy."));
    return card;
}

class SpikeTask : public Task {
public:
    TaskInfo info() const override {
        const TaskOptions published{{"size", "15"},          {"neighbourhood", "mexican-hat"},
                                    {"grid", "rectangular"}, {"epochs", "1000"},
                                    {"last_radius", "0.3"},  {"rate", "512"},
                                    {"focus", "false"},      {"purity", "1"},
                                    {"patterns", "1132"},    {"context", "none"},
                                    {"threshold", "0"}};
        return {spikeId,
                Tr::tr("Spikes"),
                Tr::tr("Tells epileptiform discharges from blinks, noise and background. It learns from "
                       "marks, reviewed findings and event files, and from discharges that it simulates in "
                       "any recordings."),
                {{"recommended", Tr::tr("Recommended"),
                  Tr::tr("A hexagonal map, and boosted trees on each wave's shape, field and surroundings.")},
                 {"published", Tr::tr("Azevedo 2014"),
                  Tr::tr("A 15 × 15 map with the Mexican hat, trained on half of 1,132 patterns."), published,
                  Validation::holdouts(0.5)}},
                spikeOptions()};
    }

    Model train(Study& study, const Progress& progress) const override {
        const auto data = load(study, "patterns", progress.part(0, 0.5));
        // The map leaves some people out, so that the SOM view can test it on patterns that are new to it.
        const Fold split = splitPatternsByPerson(study, *data);
        SpikeModel model = fitSpikeModel(study, *data, indicesBelow(data->cases.count()), split.train,
                                         study.seed, progress.part(0.5, 1));
        model.trainingExamples = examplePatterns(*data, split.train, 570, study.seed);
        model.testExamples = examplePatterns(*data, split.test, 562, study.seed);
        return {spikeId, spikeCard(*data, model), spikeModelToJson(model)};
    }

    Evaluation evaluate(Study& study, const Progress& progress) const override {
        const auto data = load(study, "patterns", progress.part(0, 0.3));
        std::mutex mutex;
        std::map<std::pair<int, std::uint64_t>, DetectionTally> byItemAndFold;
        const Fitter fit = [&](const Training& training) -> Scorer {
            return [&, seed = training.seed,
                    model = fitSpikeModel(study, *data, training.cases, training.cases, training.seed,
                                          training.progress)](std::span<const int> rows) {
                for (const ItemTrials* item : itemsOfPeople(study, *data, rows)) {
                    const DetectionTally tally = tallyDetections(model, *item);
                    const std::scoped_lock lock(mutex);
                    byItemAndFold[{item->item, seed}] = tally;
                }
                return scoreWithDetector(model, *data, rows);
            };
        };
        Evaluation evaluation = crossValidate(study, data->cases, fit, progress.part(0.3, 1));
        std::vector<DetectionTally> tallies;
        tallies.reserve(byItemAndFold.size());
        for (const auto& entry : byItemAndFold)
            tallies.push_back(entry.second);
        const std::vector<Figure> figures = detectionFigures(study, tallies);
        evaluation.figures.insert(evaluation.figures.begin(), figures.begin(), figures.end());
        evaluation.details = {{"marked_discharges", data->markedDischarges},
                              {"simulated_discharges", data->simulatedDischarges}};
        return evaluation;
    }

    SweepPlan planSweep(Study& study, const Progress& progress) const override {
        const std::vector<int> sides =
            study.integerListOption("sizes", SomGrid::smallestSide, SomGrid::largestSide);
        const QStringList names = study.listOption("neighbourhoods");
        for (const QString& name : names) {
            if (!neighbourhoodNames().contains(name))
                throw Error(Tr::tr("unknown neighbourhood \"%1\" (there are: %2)")
                                .arg(name, neighbourhoodNames().join(", ")));
        }
        const auto data = load(study, "sweep_patterns", progress);
        SweepPlan plan{data->cases, {"size", "neighbourhood"}, {}};
        for (const int side : sides) {
            for (const QString& name : names) {
                SpikeSettings settings(study);
                settings.som.grid.side = side;
                settings.som.neighbourhood = SomNeighbourhood(neighbourhoodNames().indexOf(name));
                const VariantFitter fit = [data, settings](int, const Training& training) -> Scorer {
                    return [data, format = settings.format,
                            map = fitSpikeMap(data->patterns(training.cases), settings, training.seed,
                                              training.progress)](std::span<const int> rows) {
                        return scoreOnMap(map, format, data->patterns(rows));
                    };
                };
                plan.stages.push_back({{QString("%1x%1").arg(side), name},
                                       {QStringList()},
                                       [fit](const Training&) { return VariantFitter(fit); }});
            }
        }
        return plan;
    }

    TaskOptions optionsOfSetting(const QString& axis, const QString& value) const override {
        // A row says "15x15", and the option takes one side.
        return Task::optionsOfSetting(axis, axis == "size" ? value.section('x', 0, 0) : value);
    }

private:
    static std::shared_ptr<const SpikeData> load(Study& study, const QString& countOption,
                                                 const Progress& progress) {
        auto data = loadSpikeData(study, SpikeSettings(study).simulate,
                                  study.integerOption(countOption, 20, 1'000'000), progress);
        if (data->simulatedDischarges > 0)
            study.addNote(
                Tr::tr("Simulated discharges were added to the recordings, and unmarked waves are "
                       "model-labelled. Sensitivity on simulated discharges is no clinical figure."));
        return data;
    }
};

} // namespace

std::shared_ptr<const Task> makeSpikeTask() {
    return std::make_shared<SpikeTask>();
}

std::pair<PatternSet, PatternSet> drawExamplePatterns(const QString& datasetPath, const Progress& progress) {
    Study study = prepareStudy(SpikeTask().info(), {spikeId, {datasetPath}});
    const auto data = loadSpikeData(study, true, 1132, progress);
    const Fold halves =
        planFolds(study.dataset, data->cases, Validation::holdouts(0.5), study.seed).folds.front();
    return {data->patterns(halves.train), data->patterns(halves.test)};
}

} // namespace nasion
