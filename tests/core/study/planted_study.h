#pragma once

#include "core/base/random.h"
#include "core/study/task.h"

namespace nasion::test {

/// People with several cases each, whose features give away the person, and the class only by `effect`.
struct PlantedStudy {
    Study study{"planted", "recommended", {"planted", "memory", {}}};
    Cases cases{{"normal", "abnormal"}};
    Matrix features;

    PlantedStudy(int people, int casesEach, double effect, int featureCount = 4, std::uint64_t seed = 1)
        : features(people * casesEach, featureCount) {
        Random random(seed);
        for (int person = 0; person < people; ++person) {
            const int label = person % 2;
            study.dataset.items.push_back(
                {QString("%1.edf").arg(person), QString::number(person), cases.classes[label]});
            std::vector<double> own(featureCount);
            std::ranges::generate(own, [&] { return random.normal(); });
            own[0] += effect * label;
            for (int index = 0; index < casesEach; ++index) {
                for (int feature = 0; feature < featureCount; ++feature)
                    features(cases.count(), feature) = float(random.normal(own[feature], 0.05));
                cases.list.push_back({person, label, double(index)});
            }
        }
    }

    Evaluation evaluate(const QString& spec) const {
        return crossValidate(
            study, cases,
            classifierFitter(study, cases, fixedFeatures(features), ClassifierSpec::parse(spec)), {});
    }
};

} // namespace nasion::test
