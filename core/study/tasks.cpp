#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/study/abnormal/abnormal_task.h"
#include "core/study/coma/coma_task.h"
#include "core/study/seizure/seizure_task.h"
#include "core/study/spike/spike_task.h"
#include "core/study/task.h"

namespace nasion {

const std::vector<std::shared_ptr<const Task>>& allTasks() {
    static const std::vector<std::shared_ptr<const Task>> tasks{
        // One line for each task.
        makeSeizureTask(),
        makeSpikeTask(),
        withStretchModels(makeAbnormalTask()),
        makeComaTask(),
    };
    return tasks;
}

QStringList taskNames() {
    QStringList names;
    for (const auto& task : allTasks())
        names.append(task->info().name);
    return names;
}

const Task& findTask(const QString& name) {
    const QStringList names = taskNames();
    if (!names.contains(name))
        throw Error(Tr::tr("unknown task \"%1\" (there are: %2)").arg(name, names.join(", ")));
    return *allTasks()[names.indexOf(name)];
}

} // namespace nasion
