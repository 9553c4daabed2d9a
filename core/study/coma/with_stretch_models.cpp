#include "core/analysis/model.h"
#include "core/study/coma/coma_options.h"
#include "core/study/coma/coma_task.h"

namespace nasion {
namespace {

class TaskWithStretchModels : public Task {
public:
    explicit TaskWithStretchModels(std::shared_ptr<const Task> task) : m_own(std::move(task)) {}

    TaskInfo info() const override {
        TaskInfo info = m_own->info();
        std::ranges::copy(stretchFamilyPresets(), std::back_inserter(info.presets));
        std::ranges::copy(comaOptions(), std::back_inserter(info.options));
        return info;
    }

    Model train(Study& study, const Progress& progress) const override {
        return taskFor(study).train(study, progress);
    }
    Evaluation evaluate(Study& study, const Progress& progress) const override {
        return taskFor(study).evaluate(study, progress);
    }
    SweepPlan planSweep(Study& study, const Progress& progress) const override {
        return taskFor(study).planSweep(study, progress);
    }

private:
    const Task& taskFor(const Study& study) const {
        const std::vector<TaskPreset> presets = stretchFamilyPresets();
        return std::ranges::count(presets, study.preset, &TaskPreset::name) > 0 ? *m_stretches : *m_own;
    }

    std::shared_ptr<const Task> m_own;
    std::shared_ptr<const Task> m_stretches = makeComaTask();
};

} // namespace

std::shared_ptr<const Task> withStretchModels(std::shared_ptr<const Task> task) {
    return std::make_shared<TaskWithStretchModels>(std::move(task));
}

} // namespace nasion
