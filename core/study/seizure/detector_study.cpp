#include "core/study/seizure/detector_study.h"

#include "core/analysis/finding_types.h"
#include "core/analysis/run_analyses.h"
#include "core/analysis/seizure/seizure_analysis.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/study/seizure/detector_fitting.h"
#include "core/study/seizure/event_figures.h"
#include "core/study/seizure/seizure_marks.h"

namespace nasion::seizure {
namespace {

DetectorSettings detectorSettings(const Study& study) {
    DetectorSettings settings{
        {}, study.integerOption("trees", 1, 10000), study.numberOption("threshold", 0.001, 0.999)};
    if (study.option("classifier") != "constrained")
        settings.classifier = scaledForDetector(ClassifierSpec::parse(study.option("classifier")));
    return settings;
}

/// The rows to learn from, and every second of every recording as a case.
class DetectorData {
public:
    DetectorData(Study& study, const Progress& progress)
        : m_settings(detectorSettings(study)),
          m_rows(extractTrainingRows(
              study, {study.integerOption("copies", 0, 20), study.integerOption("look_alikes", 0, 50)},
              progress)) {
        std::vector<Case> seconds;
        for (const ItemFeatures& item : m_rows) {
            for (const auto& row : item.matrices[SecondRows].rowwise())
                seconds.push_back({item.item, int(row[1]), row[0]});
        }
        m_cases = secondCases(std::move(seconds), study.dataset);
        const std::vector<int> people = m_cases.people(study.dataset);
        m_personOfItem.resize(study.dataset.items.size());
        for (int index = 0; index < m_cases.count(); ++index)
            m_personOfItem[m_cases.list[index].item] = people[index];
    }

    const Cases& cases() const { return m_cases; }

    SeizureModel fit(const Training& training) const {
        const auto placeOf = [this](int index) {
            return std::pair(m_cases.list[index].item, int(m_cases.list[index].seconds));
        };
        const SecondLabel labelOf = [&](int item, int second) -> std::optional<int> {
            const auto found = std::ranges::lower_bound(training.cases, std::pair(item, second), {}, placeOf);
            if (found == training.cases.end() || placeOf(*found) != std::pair(item, second))
                return {};
            return m_cases.list[*found].label;
        };
        return fitDetector(m_rows, labelOf, m_personOfItem, m_settings, training.seed, training.progress);
    }

    /// Empty when long recordings were only sampled.
    FeatureTable shownFeatures() const {
        FeatureTable table{shownFeatureNames(), Matrix(m_cases.count(), shownFeatureNames().size())};
        Eigen::Index first = 0;
        for (const ItemFeatures& item : m_rows) {
            const Matrix& seconds = item.matrices[SecondRows];
            table.values.middleRows(first, seconds.rows()) = seconds.rightCols(table.values.cols());
            first += seconds.rows();
        }
        return 10 * table.values.col(0).array().isNaN().count() > table.values.rows() ? FeatureTable()
                                                                                      : table;
    }

private:
    DetectorSettings m_settings;
    std::vector<ItemFeatures> m_rows;
    Cases m_cases;
    std::vector<int> m_personOfItem;
};

/// A second that could not be analysed counts as not flagged.
Scored scoreSeconds(const Analyses& analyses, const Dataset& dataset, const Cases& cases,
                    std::span<const int> tested, const Progress& progress) {
    Scored scored{Matrix(std::ssize(tested), 2)};
    int item = -1;
    AnalysisResult result;
    std::vector<Finding> findings;
    for (int row = 0; row < std::ssize(tested); ++row) {
        const Case& second = cases.list[tested[row]];
        if (second.item != item) {
            item = second.item;
            progress.report(double(row) / double(tested.size()));
            result = runAnalyses(openForSeizures(dataset.items[item], progress), analyses, progress.silent())
                         .front();
            findings = reportedFindings(result);
        }
        const double middle = second.seconds + 0.5;
        const Track* track = result.track("seizure");
        const float score = track ? std::fmax(0.0F, track->valueAt(middle)) : 0;
        scored.scores.row(row) << 1 - score, score;
        scored.decisions.push_back(
            std::ranges::any_of(findings, [&](const Finding& found) { return found.span.contains(middle); })
                ? 1
                : 0);
    }
    return scored;
}

} // namespace

Cases secondCases(std::vector<Case> seconds, const Dataset& dataset) {
    if (std::ranges::count(seconds, 1, &Case::label) == 0)
        throw Error(dataset.name,
                    Tr::tr("there is one class only, since no seizure is marked: put NAME_events.tsv "
                           "with \"sz\" rows beside the recordings, or mark seizures in a review"));
    Cases cases{{"seizure-free", "seizure"}, std::move(seconds), Tr::tr("seconds")};
    requireTwoClasses(cases);
    return cases;
}

SeizureModel trainDetector(Study& study, const Progress& progress) {
    const DetectorData data(study, progress.part(0, 0.7));
    return data.fit({indicesBelow(data.cases().count()), study.seed, progress.part(0.7, 1)});
}

Evaluation evaluateDetector(Study& study, const Progress& progress) {
    const DetectorData data(study, progress.part(0, 0.4));
    const Fitter fit = [&](const Training& training) -> Scorer {
        const SeizureModel model = data.fit({training.cases, training.seed, training.progress.part(0, 0.8)});
        return [&, analyses = Analyses{makeSeizureAnalysis({"seizure", {}, model.save()})},
                part = training.progress.part(0.8, 1)](std::span<const int> tested) {
            return scoreSeconds(analyses, study.dataset, data.cases(), tested, part);
        };
    };
    Evaluation evaluation = crossValidate(study, data.cases(), fit, progress.part(0.4, 1));
    evaluation.features = data.shownFeatures();
    // A mixed split scatters the seconds of one event over the folds.
    if (!study.validation.mixed)
        addEventFigures(evaluation, study.dataset);
    return evaluation;
}

} // namespace nasion::seizure
