#include "core/study/cases.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QHash>
#include <QSet>

namespace nasion {
namespace {

FoldPlan ownSplitPlan(const Dataset& dataset, const Cases& cases, int repeats) {
    const auto heldOut = [&](int index) {
        return dataset.items[cases.list[index].item].split == DatasetSplit::eval;
    };
    const std::vector<int> people = cases.people(dataset);
    Fold fold;
    QSet<int> tested;
    for (int index = 0; index < cases.count(); ++index) {
        if (heldOut(index)) {
            fold.test.push_back(index);
            tested.insert(people[index]);
        }
    }
    // Someone on both sides of the published split would flatter the result, so they are only tested.
    for (int index = 0; index < cases.count(); ++index) {
        if (!tested.contains(people[index]))
            fold.train.push_back(index);
    }
    if (fold.train.empty() || fold.test.empty())
        throw Error(dataset.name,
                    Tr::tr("its own split leaves nobody for training, or nobody for evaluation"));
    requireTwoClasses({cases.classes, pickValues(cases.list, fold.train)});
    FoldPlan plan{{}, Tr::tr("the data set's own training and evaluation split, by person")};
    for (fold.repeat = 0; fold.repeat < repeats; ++fold.repeat)
        plan.folds.push_back(fold);
    return plan;
}

void requireEnoughPeople(const Cases& cases, const std::vector<int>& groups) {
    const std::vector<int> counts = groupsInEachClass(cases.labels(), groups, int(cases.classes.size()));
    for (int label = 0; label < std::ssize(counts); ++label) {
        if (counts[label] == 1)
            throw Error(Tr::tr("too few people: only one has the class \"%1\", and validation needs at least "
                               "two in each class, to train on one and test on another")
                            .arg(cases.classes[label]));
    }
}

} // namespace

std::vector<int> Cases::labels() const {
    std::vector<int> values(list.size());
    std::ranges::transform(list, values.begin(), &Case::label);
    return values;
}

std::vector<int> Cases::people(const Dataset& dataset) const {
    QHash<QString, int> numbers;
    std::vector<int> ofItems;
    for (const DatasetItem& item : dataset.items) {
        ofItems.push_back(numbers.value(item.subject, int(numbers.size())));
        numbers.insert(item.subject, ofItems.back());
    }
    std::vector<int> values(list.size());
    std::ranges::transform(list, values.begin(), [&](const Case& one) { return ofItems[one.item]; });
    return values;
}

Examples Cases::examples(const Dataset& dataset, const MatrixView& features,
                         std::span<const int> rows) const {
    return {pickRows(features, rows), pickValues(labels(), rows), int(classes.size()),
            pickValues(people(dataset), rows)};
}

void requireTwoClasses(const Cases& cases) {
    if (cases.list.empty())
        throw Error(Tr::tr("there are no examples to learn from"));
    const int first = cases.list.front().label;
    if (std::ranges::all_of(cases.list, [&](const Case& one) { return one.label == first; }))
        throw Error(
            Tr::tr("there is one class only (%1); learning needs two or more").arg(cases.classes[first]));
}

FoldPlan planFolds(const Dataset& dataset, const Cases& cases, const Validation& validation,
                   std::uint64_t seed) {
    requireTwoClasses(cases);
    FoldPlan plan;
    if (validation.keepOwnSplit && dataset.hasOwnSplit()) {
        plan = ownSplitPlan(dataset, cases, validation.repeats);
    } else {
        const std::vector<int> groups = validation.mixed ? std::vector<int>() : cases.people(dataset);
        requireEnoughPeople(cases, groups);
        if (validation.folds > 0) {
            plan.folds = stratifiedFolds(cases.labels(), groups, validation.folds, validation.repeats, seed);
            plan.description =
                Tr::tr("%1-fold cross-validation").arg(std::ssize(plan.folds) / validation.repeats);
        } else {
            plan.folds =
                stratifiedHoldouts(cases.labels(), groups, validation.testShare, validation.repeats, seed);
            plan.description = Tr::tr("holdout of %1 %").arg(100 * validation.testShare);
        }
        plan.description =
            validation.mixed
                ? Tr::tr("%1, MIXED: one person may be on both sides, which flatters the figures")
                      .arg(plan.description)
                : Tr::tr("%1, by person").arg(plan.description);
    }
    if (validation.repeats > 1)
        plan.description = Tr::tr("%1 × %2").arg(validation.repeats).arg(plan.description);
    return plan;
}

} // namespace nasion
