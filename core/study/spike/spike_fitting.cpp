#include "core/study/spike/spike_fitting.h"

#include "core/base/error.h"
#include "core/base/random.h"
#include "core/base/tr.h"

#include <QSet>

namespace nasion {
namespace {

struct DrawnPattern {
    /// Lower comes first: marked ones, then each recording's first, each one's second, and so on.
    double turn = 0;
    int item = 0;
    const Candidate* candidate = nullptr;
    int patternClass = 0;
};

std::vector<DrawnPattern> patternsInTurn(const SpikeData& data, int patternClass, Random& random) {
    std::vector<DrawnPattern> all;
    for (const ItemTrials& item : data.items) {
        std::vector<DrawnPattern> own;
        std::vector<DrawnPattern> marked;
        for (const Trial& trial : item.trials) {
            for (std::size_t index = 0; index < trial.labels.size(); ++index) {
                const Trial::Label& label = trial.labels[index];
                if (label.patternClass == patternClass && !trial.repeatsRecorded() &&
                    random.chance(label.weight))
                    (label.marked ? marked : own)
                        .push_back({0, item.item, &trial.candidates[index], patternClass});
            }
        }
        for (std::vector<DrawnPattern>* list : {&marked, &own}) {
            random.shuffle(*list);
            for (std::size_t index = 0; index < list->size(); ++index)
                all.emplace_back((*list)[index]).turn =
                    double(index) + random.uniform() + (list == &own ? 1e9 : 0);
        }
    }
    std::ranges::stable_sort(all, {}, &DrawnPattern::turn);
    return all;
}

void drawPatterns(SpikeData& data, int count, std::uint64_t seed) {
    // Table 2 of Azevedo 2014, by PatternClass.
    constexpr std::array<double, PatternClassCount> shares{493.0 / 1132, 475.0 / 1132, 108.0 / 1132,
                                                           56.0 / 1132};
    Random random(seed);
    std::vector<DrawnPattern> drawn;
    for (int patternClass = 0; patternClass < PatternClassCount; ++patternClass) {
        const std::vector<DrawnPattern> all = patternsInTurn(data, patternClass, random);
        const auto wanted =
            std::min<std::ptrdiff_t>(std::ssize(all), std::lround(count * shares[patternClass]));
        drawn.insert(drawn.end(), all.begin(), all.begin() + wanted);
    }
    std::ranges::stable_sort(drawn, {}, &DrawnPattern::item);
    data.cases = {{"other", "epileptiform"}, {}, Tr::tr("patterns")};
    for (const DrawnPattern& pattern : drawn) {
        data.cases.list.push_back(
            {pattern.item, pattern.patternClass == EpileptiformPattern ? 1 : 0, pattern.candidate->seconds});
        data.candidates.push_back(*pattern.candidate);
        data.classes.push_back(pattern.patternClass);
    }
}

Examples cueExamples(std::span<const ItemTrials* const> items) {
    Examples examples;
    std::vector<float> cues;
    for (const ItemTrials* item : items) {
        for (const Trial& trial : item->trials) {
            for (std::size_t index = 0; index < trial.labels.size(); ++index) {
                const Trial::Label& label = trial.labels[index];
                if (label.patternClass < 0)
                    continue;
                cues.insert(cues.end(), trial.candidates[index].cues.begin(),
                            trial.candidates[index].cues.end());
                examples.labels.push_back(label.patternClass == EpileptiformPattern ? 1 : 0);
                examples.weights.push_back(label.weight);
                examples.groups.push_back(item->item);
            }
        }
    }
    examples.features = Eigen::Map<const Matrix>(cues.data(), examples.count(), cueCount);
    return examples;
}

} // namespace

const QStringList& neighbourhoodNames() {
    static const QStringList names{"discrete", "gaussian", "mexican-hat", "french-hat"};
    return names;
}

SpikeSettings::SpikeSettings(const Study& study)
    : format{study.option("rate") == "512" ? 512 : standardRateHz, study.flagOption("focus")},
      purity(study.numberOption("purity", 0.5, 1)), mergeNoise(study.flagOption("merge_noise")),
      simulate(study.flagOption("simulate")), threshold(study.numberOption("threshold", -10, 10)) {
    som.grid = {study.integerOption("size", SomGrid::smallestSide, SomGrid::largestSide),
                study.option("grid") == "hexagonal" ? SomLattice::Hexagonal : SomLattice::Rectangular};
    som.neighbourhood =
        SomNeighbourhood(std::max<qsizetype>(0, neighbourhoodNames().indexOf(study.option("neighbourhood"))));
    som.epochs = study.integerOption("epochs", 1, SomSettings::mostEpochs);
    som.stopAtError = study.numberOption("stop_error", 0, 1);
    som.firstRate = study.numberOption("first_rate", 1e-4, 1);
    som.lastRate = study.numberOption("last_rate", 1e-4, 1);
    som.lastRadius = study.numberOption("last_radius", 0.1, 10);
    if (study.option("context") != "none")
        context = ClassifierSpec::parse(study.option("context"));
}

PatternSet SpikeData::patterns(std::span<const int> rows) const {
    PatternSet set;
    for (const int row : rows)
        set.add(candidates[row].waveform, classes[row]);
    return set;
}

std::shared_ptr<const SpikeData> loadSpikeData(Study& study, bool simulate, int patternCount,
                                               const Progress& progress) {
    auto data = std::make_shared<SpikeData>();
    data->items = extractTrials(study, simulate, progress);
    for (const ItemTrials& item : data->items) {
        for (const Trial& trial : item.trials) {
            for (const Trial::Label& label : trial.labels) {
                if (label.patternClass == EpileptiformPattern && !trial.repeatsRecorded())
                    ++(label.marked ? data->markedDischarges : data->simulatedDischarges);
            }
        }
    }
    if (data->markedDischarges + data->simulatedDischarges == 0)
        throw Error(study.dataset.name,
                    simulate ? Tr::tr("no discharge is marked, and the recordings are too short to add any")
                             : Tr::tr("no discharge is marked; mark some, or set simulate=true"));
    drawPatterns(*data, patternCount, study.seed);
    requireTwoClasses(data->cases);
    return data;
}

Fold splitPatternsByPerson(const Study& study, const SpikeData& data) {
    const std::vector<int> people = data.cases.people(study.dataset);
    const std::vector<int> labels = data.cases.labels();
    if (std::ranges::min(groupsInEachClass(labels, people, 2)) < 5)
        return {indicesBelow(data.cases.count()), {}};
    return stratifiedHoldouts(labels, people, 0.2, 1, study.seed).front();
}

LabelledSom fitSpikeMap(const PatternSet& set, const SpikeSettings& settings, std::uint64_t seed,
                        const Progress& progress) {
    SomSettings som = settings.som;
    som.seed = seed;
    SomTraining trained = trainSom(makePatterns(set.waveforms, settings.format), som, progress);
    return labelSom(std::move(trained.som), trained.matches,
                    settings.mergeNoise ? set.mergedClasses() : set.classes, PatternClassCount,
                    settings.purity);
}

std::vector<const ItemTrials*> itemsOfPeople(const Study& study, const SpikeData& data,
                                             std::span<const int> rows) {
    QSet<QString> people;
    for (const int row : rows)
        people.insert(study.dataset.items[data.cases.list[row].item].subject);
    std::vector<const ItemTrials*> items;
    for (const ItemTrials& item : data.items) {
        if (people.contains(study.dataset.items[item.item].subject))
            items.push_back(&item);
    }
    return items;
}

SpikeModel fitSpikeModel(const Study& study, const SpikeData& data, std::span<const int> rows,
                         std::span<const int> mapRows, std::uint64_t seed, const Progress& progress) {
    const SpikeSettings settings(study);
    SpikeModel model{settings.format,
                     fitSpikeMap(data.patterns(mapRows), settings, seed, progress.part(0, 0.3))};
    if (settings.context)
        model.context = fitClassifier(*settings.context, cueExamples(itemsOfPeople(study, data, rows)), seed,
                                      progress.part(0.3, 1));
    model.threshold = settings.threshold;
    model.simulated = data.simulatedDischarges > 0;
    return model;
}

} // namespace nasion
