#include "core/study/task.h"

#include "core/study/sweep/sweep_result.h"

namespace nasion {

TaskOptions Task::optionsOfSetting(const QString& axis, const QString& value) const {
    if (!settingApplies(value))
        return {};
    for (const TaskOption& option : info().options) {
        if (option.use != TaskOption::Use::sweep && (option.name == axis || option.name.endsWith('_' + axis)))
            return {{option.name, value}};
    }
    return {};
}

} // namespace nasion
