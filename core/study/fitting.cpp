#include "core/study/fitting.h"

#include "core/learn/distances.h"
#include "core/study/sweep_plan.h"

namespace nasion {
namespace {

/// What the classifiers of a study need to know of its cases, shared by all their functions.
struct CaseLabels {
    std::vector<int> labels;
    std::vector<int> people;
    int classCount = 0;
};

std::shared_ptr<const CaseLabels> caseLabels(const Study& study, const Cases& cases) {
    return std::make_shared<CaseLabels>(
        CaseLabels{cases.labels(), cases.people(study.dataset), int(cases.classes.size())});
}

Scorer fitOnFeatures(const CaseLabels& known, const std::shared_ptr<const Matrix>& features,
                     const ClassifierSpec& spec, const Training& training) {
    const Examples examples{pickRows(*features, training.cases), pickValues(known.labels, training.cases),
                            known.classCount, pickValues(known.people, training.cases)};
    const ClassifierPointer classifier = fitClassifier(spec, examples, training.seed, training.progress);
    return [classifier, features](std::span<const int> cases) {
        return Scored{classifier->scores(pickRows(*features, cases))};
    };
}

} // namespace

FeatureMaker fixedFeatures(Matrix features) {
    return [shared = std::make_shared<const Matrix>(std::move(features))](const Training&) { return shared; };
}

Fitter classifierFitter(const Study& study, const Cases& cases, FeatureMaker features, ClassifierSpec spec) {
    spec.check();
    return [known = caseLabels(study, cases), features = std::move(features),
            spec = std::move(spec)](const Training& training) {
        const auto made = features({training.cases, training.seed, training.progress.part(0, 0.3)});
        return fitOnFeatures(*known, made, spec,
                             {training.cases, training.seed, training.progress.part(0.3, 1)});
    };
}

SweepStage classifierStage(const Study& study, const Cases& cases, QStringList settings,
                           FeatureMaker features, std::vector<ClassifierSpec> classifiers) {
    SweepStage stage{std::move(settings), {}, {}};
    for (const ClassifierSpec& spec : classifiers) {
        spec.check();
        stage.variants.push_back({spec.text()});
    }
    stage.prepare = [known = caseLabels(study, cases), features = std::move(features),
                     classifiers = std::move(classifiers)](const Training& training) -> VariantFitter {
        return [known, classifiers, made = features(training)](int variant, const Training& same) {
            return fitOnFeatures(*known, made, classifiers[variant], same);
        };
    };
    return stage;
}

std::vector<ClassifierSpec> classifierListOption(const Study& study, const QString& name) {
    const QString everyDistance = "distance=all";
    std::vector<ClassifierSpec> specs;
    for (const QString& text : study.listOption(name)) {
        if (!text.contains(everyDistance)) {
            specs.push_back(ClassifierSpec::parse(text));
            continue;
        }
        for (const QString& distance : distanceNames())
            specs.push_back(
                ClassifierSpec::parse(QString(text).replace(everyDistance, "distance=" + distance)));
    }
    return specs;
}

} // namespace nasion
