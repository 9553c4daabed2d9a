#include "core/study/training.h"

#include "core/analysis/context/ages.h"
#include "core/base/tr.h"
#include "core/review/event_meanings.h"

#include <QJsonArray>
#include <QSet>
#include <QVariant>

namespace nasion {
namespace {

QString describeTrainingData(const Dataset& dataset) {
    QStringList classes;
    for (const QString& label : dataset.classNames())
        classes.append(
            QString("%1 %2").arg(std::ranges::count(dataset.items, label, &DatasetItem::label)).arg(label));
    const auto unlabelled = std::ranges::count(dataset.items, QString(), &DatasetItem::label);
    if (!classes.isEmpty() && unlabelled > 0)
        classes.append(Tr::tr("%1 without a label").arg(unlabelled));
    return dataset.name + ": " + dataset.sizeText() +
           (classes.isEmpty() ? "." : " (" + classes.join(", ") + ").");
}

void removeEvaluationPeople(Dataset& dataset) {
    QSet<QString> people;
    for (const DatasetItem& item : dataset.items) {
        if (item.split == DatasetSplit::eval)
            people.insert(item.subject);
    }
    std::erase_if(dataset.items, [&](const DatasetItem& item) { return people.contains(item.subject); });
}

void addValidation(ModelCard& card, const Evaluation& evaluation) {
    card.validation =
        Tr::tr("Measured on %1 %2: %3. Brackets give 95 % intervals over people.")
            .arg(QString::number(evaluation.cases.count()), evaluation.cases.unit, evaluation.validation)
            .simplified() +
        (card.validation.isEmpty() ? "" : ' ' + card.validation);
    // The time would make two trainings differ; the rest follow from the figures that stay.
    static const QStringList leftOut{"error",           "ppv",          "npv",        "f1",
                                     "macro_precision", "macro_recall", "test_time_s"};
    for (const Figure& figure : evaluation.figures) {
        if (!leftOut.contains(figure.key) && std::isfinite(figure.value))
            card.figures.push_back({figure.title, figureText(figure)});
    }
}

/// With many ages unknown, the known ones say little about the others.
AgeRange agesOfTrainingData(const Dataset& dataset) {
    std::vector<double> ages;
    for (const DatasetItem& item : dataset.items) {
        if (item.ageYears)
            ages.push_back(*item.ageYears);
    }
    return 5 * ages.size() >= 4 * dataset.items.size() ? agesSpokenFor(ages) : AgeRange();
}

void addRecipeTexts(ModelCard& card, const QJsonObject& texts) {
    card.title = texts["title"].toString(card.title);
    card.summary = texts["summary"].toString(card.summary);
    if (texts.contains("training_data"))
        card.trainingData = texts["training_data"].toString() + ' ' + card.trainingData;
    card.limits = texts["limits"].toVariant().toStringList() + card.limits;
    if (texts.contains("ages"))
        card.ages = agesFromJson(texts["ages"]);
    card.credits += texts["credits"].toVariant().toStringList();
}

} // namespace

Model trainModel(const Task& task, Study& study, const Evaluation* evaluation, const QJsonObject& card,
                 const Progress& progress) {
    Study training = study;
    if (study.validation.keepOwnSplit && study.dataset.hasOwnSplit())
        removeEvaluationPeople(training.dataset);
    progress.report(0, Tr::tr("Training the model"));
    Model model = task.train(training, progress);
    study.dataset.skipped = training.dataset.skipped;
    study.notes = training.notes;
    study.notes.removeDuplicates();

    model.card.trainingData =
        (describeTrainingData(training.dataset.usable()) + ' ' + model.card.trainingData).trimmed();
    if (evaluation != nullptr)
        addValidation(model.card, *evaluation);
    else
        model.card.validation = Tr::tr("Not validated: nothing is known about how well it works.");
    model.card.limits += study.notes;
    // A card travels, and a label may name a patient.
    if (!study.unplacedLabels.isEmpty() &&
        model.card.limits.removeAll(unplacedNote(study.unplacedLabels)) > 0)
        model.card.limits.append(Tr::tr("Labels in the training data whose meaning was unknown: %1.")
                                     .arg(study.unplacedLabels.size()));
    if (model.card.ages == AgeRange())
        model.card.ages = agesOfTrainingData(training.dataset.usable());
    addRecipeTexts(model.card, card);
    model.card.limits.removeDuplicates();
    return model;
}

} // namespace nasion
