#include "core/learn/classifier.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/learn/classifier_kind.h"
#include "core/learn/preprocessing.h"
#include "core/learn/stored_values.h"
#include "core/learn/tuning.h"

#include <numeric>

namespace nasion {
namespace {

/// A kind's own classifier with the steps around it, which the kinds therefore need not know.
struct Pipeline : Classifier {
    ClassifierSpec spec;
    ClassifierShape shape;
    Preprocessing preprocessing;
    /// Columns of the preprocessed features. Empty: all.
    std::vector<int> selected;
    /// The classes that had examples, which are all that `model` knows.
    std::vector<int> classes;
    /// Null when there is one such class.
    ClassifierPointer model;

    Matrix scores(const MatrixView& features) const override {
        if (features.rows() == 0)
            return Matrix(0, shape.classCount);
        if (features.cols() != shape.featureCount)
            throw Error(Tr::tr("the classifier was fitted on %1 features, not %2")
                            .arg(shape.featureCount)
                            .arg(features.cols()));
        Matrix known = Matrix::Ones(features.rows(), 1);
        if (model) {
            const Matrix prepared = preprocessing.apply(features);
            known =
                selected.empty() ? model->scores(prepared) : model->scores(pickColumns(prepared, selected));
        }
        Matrix all = Matrix::Zero(features.rows(), shape.classCount);
        for (int row = 0; row < all.rows(); ++row) {
            const float sum = known.row(row).sum();
            const bool usable = std::isfinite(sum) && sum > 0;
            for (int column = 0; column < known.cols(); ++column)
                all(row, classes[column]) = usable ? known(row, column) / sum : 1.0F / float(known.cols());
        }
        return all;
    }

    QJsonObject save() const override {
        return {{"kind", spec.kind},
                {"parameters", spec.parameters},
                {"feature_count", shape.featureCount},
                {"class_count", shape.classCount},
                {"preprocessing", preprocessing.save()},
                {"selected", packIndices(selected)},
                {"classes", packIndices(classes)},
                {"model", model ? model->save() : QJsonObject()}};
    }
};

void checkExamples(const Examples& examples) {
    const auto fits = [&](const auto& values) {
        return values.empty() || values.size() == examples.labels.size();
    };
    if (examples.count() == 0 || examples.featureCount() == 0)
        throw Error(Tr::tr("there are no examples to learn from"));
    if (examples.features.rows() != examples.count() || !fits(examples.groups) || !fits(examples.weights) ||
        std::ranges::min(examples.labels) < 0 || std::ranges::max(examples.labels) >= examples.classCount)
        throw Error(Tr::tr("the examples and their labels do not match"));
}

/// Without examples of no weight, and with the classes that remain numbered from 0.
Examples usableExamples(const Examples& given, std::vector<int>& classes) {
    std::vector<int> rows = indicesBelow(given.count());
    std::erase_if(rows, [&](int row) { return !(given.weight(row) > 0); });
    Examples examples = given.subset(rows);
    checkExamples(examples);
    const std::vector<double> weights = examples.classWeights();
    classes = indicesBelow(given.classCount);
    std::erase_if(classes, [&](int label) { return weights[label] == 0; });
    for (int& label : examples.labels)
        label = int(std::ranges::find(classes, label) - classes.begin());
    examples.classCount = int(classes.size());
    return examples;
}

void normaliseWeights(Examples& examples, bool balance) {
    const std::vector<double> sums = examples.classWeights();
    const double total = std::reduce(sums.begin(), sums.end());
    examples.weights.resize(examples.labels.size(), 1);
    for (int row = 0; row < examples.count(); ++row)
        examples.weights[row] *=
            float(examples.count() / (balance ? examples.classCount * sums[examples.labels[row]] : total));
}

} // namespace

ClassifierPointer fitClassifier(const ClassifierSpec& spec, const Examples& examples, std::uint64_t seed,
                                const Progress& progress) {
    spec.check();
    checkExamples(examples);
    const ClassifierKind& kind = findClassifierKind(spec.kind);
    auto pipeline = std::make_shared<Pipeline>();
    pipeline->shape = {examples.featureCount(), examples.classCount};
    Examples usable = usableExamples(examples, pipeline->classes);
    const bool learnable = usable.classCount > 1;
    const bool tuned = learnable && spec.choice("tune") != "none";
    const bool selecting = learnable && spec.integer("select") > 0;

    const double tuningEnd = tuned ? (selecting ? 0.5 : 0.95) : 0;
    const double selectionEnd = selecting ? 0.95 : tuningEnd;
    pipeline->spec = tuned ? tuneClassifier(spec, usable, seed, progress.part(0, tuningEnd)) : spec;
    pipeline->preprocessing = Preprocessing::fit(usable.features, spec, kind.acceptsMissing);
    usable.features = pipeline->preprocessing.apply(usable.features);
    if (selecting) {
        pipeline->selected =
            selectFeatures(withoutPreprocessing(pipeline->spec), usable, spec.integer("select"), seed,
                           progress.part(tuningEnd, selectionEnd));
        usable.features = pickColumns(usable.features, pipeline->selected);
    }
    normaliseWeights(usable, spec.flag("balance"));
    progress.throwIfCancelled();
    if (learnable)
        pipeline->model = kind.fit(pipeline->spec, usable, seed, progress.part(selectionEnd, 1));
    return pipeline;
}

ClassifierPointer loadClassifier(const QJsonObject& saved, int featureCount, int classCount) {
    auto pipeline = std::make_shared<Pipeline>();
    pipeline->spec = {requireString(saved, "kind"), requireObject(saved, "parameters")};
    pipeline->spec.check();
    pipeline->shape = {requireInteger(saved, "feature_count", 1, 1 << 24),
                       requireInteger(saved, "class_count", 1, 1 << 10)};
    if (pipeline->shape.featureCount != featureCount || pipeline->shape.classCount != classCount)
        throw Error(Tr::tr("the classifier was made for %1 features and %2 classes, not %3 and %4")
                        .arg(pipeline->shape.featureCount)
                        .arg(pipeline->shape.classCount)
                        .arg(featureCount)
                        .arg(classCount));
    pipeline->preprocessing = Preprocessing::load(requireObject(saved, "preprocessing"), featureCount);
    const int prepared = pipeline->preprocessing.outputCount();
    pipeline->selected = requireIndices(saved, "selected", -1, prepared);
    pipeline->classes = requireIndices(saved, "classes", -1, classCount);
    const auto& classes = pipeline->classes;
    if (classes.empty() || std::ranges::adjacent_find(classes, std::greater_equal()) != classes.end())
        throwDamagedField("classes");
    if (classes.size() > 1) {
        const ClassifierShape inner{pipeline->selected.empty() ? prepared : int(pipeline->selected.size()),
                                    int(classes.size())};
        pipeline->model = findClassifierKind(pipeline->spec.kind).load(requireObject(saved, "model"), inner);
    }
    return pipeline;
}

std::vector<int> bestClasses(const MatrixView& scores) {
    std::vector<int> classes(scores.rows());
    for (int row = 0; row < scores.rows(); ++row) {
        const auto values = rowSpan(scores, row);
        classes[row] = int(std::ranges::max_element(values) - values.begin());
    }
    return classes;
}

} // namespace nasion
