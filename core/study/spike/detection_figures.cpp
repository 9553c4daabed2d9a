#include "core/study/spike/detection_figures.h"

#include "core/base/tr.h"

namespace nasion {
namespace {

struct DetectionMeasure {
    QString key;
    QString title;
    Trial::Kind kind = Trial::Recorded;
    bool countsFalse = false;
    /// Empty: all of them.
    QString dataset = {};
};

std::vector<DetectionMeasure> detectionMeasures(const QStringList& datasets) {
    std::vector<DetectionMeasure> measures{
        {"false_per_minute", Tr::tr("False findings a minute"), Trial::Recorded, true},
        {"found_injected_4x", Tr::tr("Simulated discharges found, at 4 × background"), Trial::CheckAtFour},
        {"found_injected_4x_to_10x", Tr::tr("Simulated discharges found, at 4 to 10 × background"),
         Trial::CheckAboveFour},
        {"found_injected_4x_of_average",
         Tr::tr("Simulated discharges found, at 4 × the average-referenced background"),
         Trial::CheckAtFourOfAverage},
        {"found_in_runs", Tr::tr("Simulated discharges found, in runs"), Trial::CheckRun},
        {"false_per_minute_as_bipolar", Tr::tr("False findings a minute, read as bipolar"),
         Trial::RecordedAsBipolar, true},
        {"false_per_minute_reduced", Tr::tr("False findings a minute, with electrodes left out"),
         Trial::RecordedReduced, true},
        {"found_marked", Tr::tr("Marked discharges found"), Trial::Recorded}};
    if (datasets.size() == 1)
        return measures;
    // Pooled, the longest and cleanest data set would flatter the others.
    std::vector<DetectionMeasure> apart;
    for (const QString& dataset : datasets) {
        for (const DetectionMeasure& measure : measures)
            apart.push_back({measure.key + "." + dataset, QString("%1 (%2)").arg(measure.title, dataset),
                             measure.kind, measure.countsFalse, dataset});
    }
    return apart;
}

} // namespace

DetectionTally tallyDetections(const SpikeModel& model, const ItemTrials& item) {
    DetectionTally tally{item.item};
    for (const Trial& trial : item.trials) {
        if (trial.kind == Trial::Planted)
            continue;
        std::vector<double> peaks;
        for (const MergedDischarge& found :
             mergeCandidates(trial.candidates, judgeCandidates(model, trial.candidates))) {
            if (found.confidence >= 0.5)
                peaks.push_back(trial.candidates[found.candidate].seconds);
        }
        DetectionTally::Counts& counts = tally.kinds[trial.kind];
        counts.freeSeconds += trial.freeSeconds;
        counts.falseFindings += trial.freeSeconds > 0 ? int(peaks.size()) : 0;
        for (const TimeSpan& target : trial.targets) {
            ++counts.targets;
            counts.found +=
                std::ranges::any_of(peaks, [&](double peak) { return target.contains(peak); }) ? 1 : 0;
        }
    }
    return tally;
}

std::vector<Figure> detectionFigures(const Study& study, std::span<const DetectionTally> tallies) {
    Cases recordings;
    QStringList datasets;
    for (const DetectionTally& tally : tallies) {
        recordings.list.push_back({tally.item});
        datasets.append(study.dataset.items[tally.item].dataset);
    }
    datasets.removeDuplicates();
    const std::vector<DetectionMeasure> measures = detectionMeasures(datasets);
    const auto measureAll = [&](std::span<const int> drawn) {
        std::vector<double> values;
        for (const DetectionMeasure& measure : measures) {
            double part = 0, whole = 0;
            for (const int index : drawn) {
                if (!measure.dataset.isEmpty() &&
                    measure.dataset != study.dataset.items[tallies[index].item].dataset)
                    continue;
                const DetectionTally::Counts& counts = tallies[index].kinds[measure.kind];
                part += measure.countsFalse ? counts.falseFindings : counts.found;
                whole += measure.countsFalse ? counts.freeSeconds / 60 : counts.targets;
            }
            values.push_back(whole > 0 ? part / whole : NAN);
        }
        return values;
    };
    const std::vector<double> values = measureAll(indicesBelow(recordings.count()));
    const std::vector<int> people = recordings.people(study.dataset);
    const bool severalPeople =
        !people.empty() && std::ranges::count(people, people.front()) < std::ssize(people);
    const std::vector<Interval> intervals =
        severalPeople ? bootstrapIntervals(people, measureAll, 1000, study.seed) : std::vector<Interval>();
    std::vector<Figure> figures;
    for (std::size_t index = 0; index < measures.size(); ++index) {
        if (std::isfinite(values[index]))
            figures.push_back({measures[index].key, measures[index].title, values[index],
                               severalPeople ? std::optional(intervals[index]) : std::nullopt});
    }
    return figures;
}

} // namespace nasion
