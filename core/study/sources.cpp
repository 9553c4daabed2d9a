#include "core/study/sources.h"

#include "core/base/random.h"
#include "core/base/tr.h"
#include "core/study/parallel_steps.h"

#include <QSet>

namespace nasion {

QStringList sourcesOfCases(const Dataset& dataset, const Cases& cases, const QStringList& singleSources) {
    QStringList sources;
    // "Lab A" and "lab a" are one place: the first spelling stands.
    QMap<QString, QString> spellings;
    for (const Case& one : cases.list) {
        const DatasetItem& item = dataset.items[one.item];
        QString name = item.columns.value("site").simplified();
        if (name.isEmpty())
            name = item.columns.value("source").simplified();
        if (name.isEmpty() || singleSources.contains(item.dataset))
            name = item.dataset;
        sources.append(spellings.value(name.toCaseFolded(), name));
        spellings.insert(name.toCaseFolded(), sources.back());
    }
    return sources;
}

std::vector<Fold> sourceFolds(const Dataset& dataset, const Cases& cases, const QStringList& sources) {
    constexpr qsizetype mostFolds = 20;
    QStringList names = sources;
    names.removeDuplicates();
    std::vector<Fold> folds(std::min(names.size(), mostFolds));
    for (int index = 0; index < cases.count(); ++index)
        folds[names.indexOf(sources[index]) % mostFolds].test.push_back(index);

    const std::vector<int> people = cases.people(dataset);
    const std::vector<int> labels = cases.labels();
    for (Fold& fold : folds) {
        const std::vector<int> tested = pickValues(people, fold.test);
        const QSet<int> testedPeople(tested.begin(), tested.end());
        for (int index = 0; index < cases.count(); ++index) {
            if (!testedPeople.contains(people[index]))
                fold.train.push_back(index);
        }
    }
    std::erase_if(folds, [&](const Fold& fold) {
        const std::vector<int> learned = pickValues(labels, fold.train);
        return QSet<int>(learned.begin(), learned.end()) != QSet<int>(labels.begin(), labels.end());
    });
    return folds;
}

std::vector<FoldResult> leaveOutSources(const Study& study, const Cases& cases, const QStringList& sources,
                                        const Fitter& fit, const Progress& progress) {
    const std::vector<Fold> folds = sourceFolds(study.dataset, cases, sources);
    const int count = int(folds.size());
    std::vector<FoldResult> results(count);
    const auto describe = [&](int index) {
        return Tr::tr("Leaving out source %1 of %2").arg(index + 1).arg(count);
    };
    parallelSteps(count, progress, describe, [&](int index, const Progress& part) {
        results[index] =
            scoreFold(cases, folds[index], fit({folds[index].train, Random(study.seed, index).next(), part}));
    });
    return results;
}

} // namespace nasion
