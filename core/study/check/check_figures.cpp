#include "core/study/check/check_figures.h"

#include "core/base/tr.h"

#include <map>

namespace nasion {
namespace {

using CheckedAmount = std::function<double(const CheckedRecording&)>;

/// A sum over recordings, or one sum over another. Either is unknown where there is no `whole` to count in.
struct CheckMeasure {
    /// A share of people counts each person once, and a person with any `part` as a whole one.
    enum class Kind { Total, Share, ShareOfPeople, Rate, People };

    QString key;
    QString title;
    Kind kind = Kind::Total;
    CheckedAmount part;
    CheckedAmount whole = {};
};

using MeasureKind = CheckMeasure::Kind;

template <typename Number>
CheckedAmount checkedCount(Number CheckCounts::*field, double unit = 1) {
    return [=](const CheckedRecording& one) { return one.analysed() ? one.counts.*field / unit : 0; };
}

CheckedAmount analysedWithTruth(CheckedRecording::Truth truth) {
    return [=](const CheckedRecording& one) { return double(one.analysed() && one.truth == truth); };
}

CheckedAmount onlyWhere(const CheckedAmount& amount, bool CheckedRecording::*flag) {
    return [=](const CheckedRecording& one) { return one.*flag ? amount(one) : 0; };
}

CheckMeasure shareFlagged(const QString& key, const QString& title, const CheckedAmount& whole,
                          MeasureKind kind = MeasureKind::Share) {
    return {key, title, kind, onlyWhere(whole, &CheckedRecording::flagged), whole};
}

std::vector<CheckMeasure> seizureCheckMeasures() {
    const CheckedAmount hours = checkedCount(&CheckCounts::seconds, 3600);
    const CheckedAmount found = checkedCount(&CheckCounts::scoredFound);
    const CheckedAmount seizures = checkedCount(&CheckCounts::scoredSeizures);
    const CheckedAmount falseEvents = checkedCount(&CheckCounts::scoredFalse);
    const CheckedAmount falseFindings = checkedCount(&CheckCounts::falseFindings);
    const auto raised = [=](const CheckedRecording& one) { return found(one) + falseEvents(one); };
    return {{"seizures_found", Tr::tr("Share of seizures found"), MeasureKind::Share,
             checkedCount(&CheckCounts::found), checkedCount(&CheckCounts::marked)},
            {"seizures", Tr::tr("Seizures"), MeasureKind::Total, checkedCount(&CheckCounts::marked)},
            {"false_findings_per_hour", Tr::tr("False findings per hour"), MeasureKind::Rate, falseFindings,
             hours},
            {"false_findings", Tr::tr("False findings"), MeasureKind::Total, falseFindings, hours},
            {"hours", Tr::tr("Hours analysed"), MeasureKind::Total, hours},
            {"event_sensitivity", Tr::tr("Event sensitivity (SzCORE)"), MeasureKind::Share, found, seizures},
            {"event_precision", Tr::tr("Event precision (SzCORE)"), MeasureKind::Share, found, raised},
            {"event_f1", Tr::tr("Event F1 (SzCORE)"), MeasureKind::Share,
             [=](const CheckedRecording& one) { return 2 * found(one); },
             [=](const CheckedRecording& one) { return seizures(one) + raised(one); }},
            {"false_events_per_hour", Tr::tr("False events per hour (SzCORE)"), MeasureKind::Rate,
             falseEvents, hours},
            {"false_events", Tr::tr("False events (SzCORE)"), MeasureKind::Total, falseEvents, hours},
            {"seizure_free_flagged", Tr::tr("Share of seizure-free seconds flagged"), MeasureKind::Share,
             checkedCount(&CheckCounts::negativeCasesFlagged), checkedCount(&CheckCounts::negativeCases)}};
}

std::vector<CheckMeasure> spikeCheckMeasures() {
    const CheckedAmount hours = checkedCount(&CheckCounts::seconds, 3600);
    const CheckedAmount falseFindings = checkedCount(&CheckCounts::falseFindings);
    return {
        {"found_marked", Tr::tr("Marked discharges found"), MeasureKind::Share,
         checkedCount(&CheckCounts::found), checkedCount(&CheckCounts::marked)},
        {"marked_discharges", Tr::tr("Marked discharges"), MeasureKind::Total,
         checkedCount(&CheckCounts::marked)},
        {"false_events_per_hour", Tr::tr("False findings per hour"), MeasureKind::Rate, falseFindings, hours},
        {"false_per_minute", Tr::tr("False findings a minute"), MeasureKind::Rate, falseFindings,
         checkedCount(&CheckCounts::seconds, 60)},
        {"false_events", Tr::tr("False findings"), MeasureKind::Total, falseFindings, hours},
        {"hours", Tr::tr("Hours analysed, free of discharges"), MeasureKind::Total, hours}};
}

std::vector<CheckMeasure> backgroundCheckMeasures() {
    using Truth = CheckedRecording::Truth;
    const CheckedAmount healthy = analysedWithTruth(Truth::Healthy);
    const CheckedAmount abnormal = analysedWithTruth(Truth::Abnormal);
    const CheckedAmount hours = checkedCount(&CheckCounts::seconds, 3600);
    const CheckedAmount falseFindings = checkedCount(&CheckCounts::falseFindings);
    const auto byRules = [](Truth truth) -> CheckedAmount {
        return
            [=](const CheckedRecording& one) { return double(one.judgedByRulesAlone && one.truth == truth); };
    };
    return {
        shareFlagged("abnormal_recordings_flagged", Tr::tr("Share of abnormal recordings flagged"), abnormal),
        {"abnormal_recordings", Tr::tr("Abnormal recordings"), MeasureKind::Total, abnormal},
        {"false_events_per_hour", Tr::tr("False findings per hour"), MeasureKind::Rate, falseFindings, hours},
        {"false_events", Tr::tr("False findings"), MeasureKind::Total, falseFindings, hours},
        {"hours", Tr::tr("Hours analysed, of healthy people"), MeasureKind::Total, hours},
        {"healthy_flagged_by_model", Tr::tr("Share of healthy recordings that the model itself flagged"),
         MeasureKind::Share, onlyWhere(healthy, &CheckedRecording::flaggedByModel), healthy},
        {"abnormal_flagged_by_model", Tr::tr("Share of abnormal recordings that the model itself flagged"),
         MeasureKind::Share, onlyWhere(abnormal, &CheckedRecording::flaggedByModel), abnormal},
        shareFlagged("rules_alone_healthy_flagged",
                     Tr::tr("Where only the rules ran: share of healthy flagged"), byRules(Truth::Healthy)),
        shareFlagged("rules_alone_abnormal_flagged",
                     Tr::tr("Where only the rules ran: share of abnormal flagged"),
                     byRules(Truth::Abnormal))};
}

std::vector<CheckMeasure> checkMeasuresOf(const QString& task) {
    const std::vector<CheckMeasure> own = task == "seizure"    ? seizureCheckMeasures()
                                          : task == "spike"    ? spikeCheckMeasures()
                                          : task == "abnormal" ? backgroundCheckMeasures()
                                                               : std::vector<CheckMeasure>();
    if (own.empty())
        return {};
    const CheckedAmount healthy = analysedWithTruth(CheckedRecording::Truth::Healthy);
    std::vector<CheckMeasure> measures{
        shareFlagged("healthy_people_flagged", Tr::tr("Share of healthy people flagged"), healthy,
                     MeasureKind::ShareOfPeople),
        {"healthy_people", Tr::tr("Healthy people"), MeasureKind::People, healthy},
        shareFlagged("healthy_recordings_flagged", Tr::tr("Share of healthy recordings flagged"), healthy),
        {"healthy_recordings", Tr::tr("Healthy recordings"), MeasureKind::Total, healthy}};
    measures.insert(measures.end(), own.begin(), own.end());
    measures.push_back({"hours_not_analysed", Tr::tr("Hours not analysed"), MeasureKind::Total,
                        [](const CheckedRecording& one) { return one.counts.secondsNotAnalysed / 3600; }});
    return measures;
}

struct PersonSums {
    double part = 0;
    double whole = 0;
};

/// Of the people who add to the measure.
std::vector<PersonSums> sumsByPerson(const CheckMeasure& measure, const Study& study,
                                     std::span<const CheckedRecording> recordings, const QString& dataset) {
    std::map<QString, PersonSums> bySubject;
    for (const CheckedRecording& one : recordings) {
        const DatasetItem& item = study.dataset.items[one.item];
        if (!dataset.isEmpty() && item.dataset != dataset)
            continue;
        bySubject[item.subject].part += measure.part(one);
        bySubject[item.subject].whole += measure.whole ? measure.whole(one) : 1;
    }
    const bool countsPeople =
        measure.kind == MeasureKind::ShareOfPeople || measure.kind == MeasureKind::People;
    std::vector<PersonSums> people;
    for (const auto& [subject, sums] : bySubject) {
        if (sums.whole > 0)
            people.push_back(countsPeople ? PersonSums{double(sums.part > 0), 1} : sums);
    }
    return people;
}

PersonSums sumOfPeople(std::span<const PersonSums> people, std::span<const int> drawn) {
    PersonSums sums;
    for (const int person : drawn) {
        sums.part += people[person].part;
        sums.whole += people[person].whole;
    }
    return sums;
}

Figure checkFigure(const CheckMeasure& measure, std::span<const PersonSums> people, std::uint64_t seed) {
    const std::vector<int> everyone = indicesBelow(int(people.size()));
    const PersonSums sums = sumOfPeople(people, everyone);
    if (measure.kind == MeasureKind::Total || measure.kind == MeasureKind::People)
        return {measure.key, measure.title, people.empty() ? NAN : sums.part};
    Figure figure{measure.key, measure.title, sums.whole > 0 ? sums.part / sums.whole : NAN};
    if (people.size() < 2)
        return figure;
    const auto ratio = [&](std::span<const int> drawn) {
        const PersonSums some = sumOfPeople(people, drawn);
        return std::vector{some.part / some.whole};
    };
    // With no mistake every draw is alike, which would look like certainty. A Poisson count of 0 has a mean
    // below -ln(0.025).
    const Interval drawn = bootstrapIntervals(everyone, ratio, 1000, seed).front();
    if (measure.kind != MeasureKind::ShareOfPeople && drawn.low < drawn.high)
        figure.interval = drawn;
    else if (measure.kind != MeasureKind::Rate)
        figure.interval = wilsonInterval(figure.value, int(people.size()));
    else if (sums.part == 0)
        figure.interval = {0, -std::log(0.025) / sums.whole};
    return figure;
}

} // namespace

Interval wilsonInterval(double share, int count) {
    constexpr double z = 1.959964;
    const double spread = z * z / count;
    const double centre = (share + spread / 2) / (1 + spread);
    const double reach = z * std::sqrt((share * (1 - share) + spread / 4) / count) / (1 + spread);
    return {share == 0 ? 0 : centre - reach, share == 1 ? 1 : centre + reach};
}

std::vector<Figure> checkFigures(const Study& study, std::span<const CheckedRecording> recordings) {
    QStringList names;
    for (const DatasetItem& item : study.dataset.items)
        names.append(item.dataset);
    names.removeDuplicates();
    names.removeAll(QString());
    std::vector<Figure> figures;
    for (const QString& name : QStringList{QString()} + (names.size() > 1 ? names : QStringList())) {
        for (const CheckMeasure& measure : checkMeasuresOf(study.task)) {
            Figure figure = checkFigure(measure, sumsByPerson(measure, study, recordings, name), study.seed);
            if (!name.isEmpty())
                figure = {name + '.' + figure.key, Tr::tr("%1, in \"%2\"").arg(figure.title, name),
                          figure.value, figure.interval};
            figures.push_back(std::move(figure));
        }
    }
    return figures;
}

} // namespace nasion
