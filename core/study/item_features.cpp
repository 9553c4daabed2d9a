#include "core/study/item_features.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/study/feature_cache.h"
#include "core/study/parallel_steps.h"

namespace nasion {
namespace {

constexpr qint64 featureCacheLimitBytes = qint64(8) << 30;

} // namespace

std::vector<ItemFeatures> extractFeatures(Study& study, const QString& recipe,
                                          const FeatureExtractor& extract, const Progress& progress) {
    const std::vector<DatasetItem>& items = study.dataset.items;
    const int count = int(items.size());
    const FeatureCache cache(study.cacheFolder);
    std::vector<std::optional<ItemFeatures>> results(count);
    std::vector<QString> problems(count);
    const auto describe = [&](int index) {
        return Tr::tr("Reading recording %1 of %2").arg(index + 1).arg(count);
    };
    parallelSteps(count, progress, describe, [&](int index, const Progress& part) {
        try {
            const QString key = cache.keyOf(items[index], recipe, part.silent());
            std::optional<ItemFeatures> features = cache.find(key);
            if (!features) {
                features = extract(items[index], part);
                cache.store(key, *features);
            }
            features->item = index;
            results[index] = std::move(features);
        } catch (const Error& problem) {
            problems[index] = problem.message();
        }
    });
    cache.trim(featureCacheLimitBytes);

    std::vector<ItemFeatures> usable;
    for (int index = 0; index < count; ++index) {
        if (std::optional<ItemFeatures>& result = results[index])
            usable.push_back(std::move(*result));
        else
            study.dataset.skip(items[index].path, problems[index]);
    }
    if (usable.empty() && count > 0) {
        const SkippedFile& example = study.dataset.skipped.back();
        throw Error(study.dataset.name,
                    Tr::tr("no recording can be used; for example %1: %2").arg(example.path, example.reason));
    }
    if (usable.empty())
        throw Error(study.dataset.name, Tr::tr("no recording can be used"));
    return usable;
}

QStringList keepLabelledItems(Study& study) {
    Dataset& dataset = study.dataset;
    QStringList classes = dataset.classNames();
    if (classes.isEmpty())
        throw Error(dataset.name, Tr::tr("no recording has a class: give the manifest a \"label\" column, or "
                                         "put the recordings in a folder for each class"));
    if (classes.size() == 1)
        throw Error(dataset.name,
                    Tr::tr("there is one class only (%1); learning needs two or more").arg(classes.first()));
    for (const DatasetItem& item : dataset.items) {
        if (item.label.isEmpty())
            dataset.skip(item.path, Tr::tr("it has no label"));
    }
    std::erase_if(dataset.items, [](const DatasetItem& item) { return item.label.isEmpty(); });
    return classes;
}

} // namespace nasion
