#include "core/learn/tuning.h"

#include "core/base/parallel.h"
#include "core/learn/classifier_kind.h"
#include "core/learn/search.h"
#include "core/learn/splits.h"

#include <map>

namespace nasion {
namespace {

std::vector<Fold> tuningFolds(const ClassifierSpec& spec, const Examples& examples, std::uint64_t seed) {
    const std::vector<int> people = groupsInEachClass(examples.labels, examples.groups, examples.classCount);
    if (std::ranges::max(people) < 2)
        return {};
    return stratifiedFolds(examples.labels, examples.groups, spec.integer("tune_folds"), 1, seed);
}

/// The weighted share of wrong decisions; with `balance`, its mean over the classes.
double crossValidatedError(const ClassifierSpec& spec, const Examples& examples,
                           const std::vector<Fold>& folds, std::uint64_t seed, const Progress& progress) {
    std::vector<int> decisions(examples.count());
    parallelFor(int(folds.size()), [&](int index) {
        const Fold& fold = folds[index];
        const auto classifier = fitClassifier(spec, examples.subset(fold.train), seed, progress.silent());
        const std::vector<int> decided =
            bestClasses(classifier->scores(pickRows(examples.features, fold.test)));
        for (std::size_t row = 0; row < decided.size(); ++row)
            decisions[fold.test[row]] = decided[row];
    });
    const std::vector<double> classWeights = examples.classWeights();
    const bool balance = spec.flag("balance");
    double wrong = 0;
    double total = 0;
    for (int row = 0; row < examples.count(); ++row) {
        const double weight = examples.weight(row) / (balance ? classWeights[examples.labels[row]] : 1);
        total += weight;
        wrong += decisions[row] == examples.labels[row] ? 0 : weight;
    }
    return wrong / total;
}

QJsonValue valueOnAxis(const SearchAxis& axis, double position, bool onGrid) {
    if (onGrid || axis.high <= axis.low)
        return axis.grid.at(std::min(axis.grid.size() - 1, qsizetype(position * double(axis.grid.size()))));
    const double value = axis.low * std::pow(axis.high / axis.low, position);
    return axis.integer ? std::round(value) : QString::number(value, 'g', 3).toDouble();
}

} // namespace

ClassifierSpec tuneClassifier(const ClassifierSpec& spec, const Examples& examples, std::uint64_t seed,
                              const Progress& progress) {
    const bool onGrid = spec.choice("tune") == "grid";
    std::vector<SearchAxis> axes = findClassifierKind(spec.kind).search;
    std::erase_if(axes, [&](const SearchAxis& axis) {
        return spec.parameters.contains(axis.name) || (onGrid && !axis.onGrid);
    });
    ClassifierSpec base = spec;
    base.parameters.remove("tune");
    const std::vector<Fold> folds = tuningFolds(spec, examples, seed);
    if (axes.empty() || folds.empty())
        return base;

    const auto specAt = [&](std::span<const double> point) {
        ClassifierSpec candidate = base;
        for (std::size_t index = 0; index < axes.size(); ++index) {
            const auto& [other, needed] = axes[index].onlyWith;
            if (other.isEmpty() || candidate.choice(other) == needed)
                candidate.parameters[axes[index].name] = valueOnAxis(axes[index], point[index], onGrid);
        }
        return candidate;
    };
    // Rounding maps many points to one spec.
    std::map<QString, double> known;
    const auto errorAt = [&](std::span<const double> point) {
        const ClassifierSpec candidate = specAt(point).with("select", 0);
        const auto [entry, isNew] = known.try_emplace(candidate.text());
        if (isNew)
            entry->second = crossValidatedError(candidate, examples, folds, seed, progress);
        return entry->second;
    };
    if (!onGrid)
        return specAt(
            bayesianSearch(int(axes.size()), errorAt, spec.integer("tune_steps"), seed, progress).point);
    std::vector<int> sizes;
    sizes.reserve(axes.size());
    for (const SearchAxis& axis : axes)
        sizes.push_back(int(axis.grid.size()));
    return specAt(gridSearch(sizes, errorAt, progress).point);
}

std::vector<int> selectFeatures(const ClassifierSpec& spec, const Examples& examples, int limit,
                                std::uint64_t seed, const Progress& progress) {
    std::vector<int> remaining = indicesBelow(examples.featureCount());
    const std::vector<Fold> folds = tuningFolds(spec, examples, seed);
    if (folds.empty())
        return remaining;
    limit = std::min(limit, examples.featureCount());
    std::vector<int> chosen;
    for (double lowest = 2; std::ssize(chosen) < limit;) {
        progress.report(double(chosen.size()) / limit);
        std::vector<double> errors(remaining.size());
        parallelFor(int(remaining.size()), [&](int index) {
            std::vector<int> columns = chosen;
            columns.push_back(remaining[index]);
            const Examples narrow{pickColumns(examples.features, columns), examples.labels,
                                  examples.classCount, examples.groups, examples.weights};
            errors[index] = crossValidatedError(spec, narrow, folds, seed, progress);
        });
        const auto best = std::ranges::min_element(errors) - errors.begin();
        if (errors[best] >= lowest)
            break;
        lowest = errors[best];
        chosen.push_back(remaining[best]);
        remaining.erase(remaining.begin() + best);
    }
    return chosen;
}

} // namespace nasion
