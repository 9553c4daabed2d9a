#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/tr.h"
#include "core/learn/classifier_kind.h"
#include "core/study/task.h"

#include <QVariant>

namespace nasion::cli {
namespace {

void printTask(const TaskInfo& task) {
    printLine(task.name + ": " + task.description);
    for (const TaskPreset& preset : task.presets)
        printLine(QString("  --preset %1\n      %2").arg(preset.name, preset.description));
    for (const TaskOption& option : task.options) {
        const QString choices = option.choices.isEmpty() ? "" : " [" + option.choices.join('|') + ']';
        printLine(QString("  --set %1=%2%3\n      %4")
                      .arg(option.name, option.defaultValue, choices,
                           option.help.isEmpty() ? option.title : option.help));
    }
    printLine({});
}

QString parameterList(const std::vector<ClassifierParameter>& parameters) {
    QStringList parts;
    for (const ClassifierParameter& parameter : parameters)
        parts.append(parameter.name + '=' + parameter.defaultValue.toVariant().toString());
    return parts.join(',');
}

int runTasks() {
    for (const auto& task : allTasks())
        printTask(task->info());
    printLine(Tr::tr("Classifiers, with their defaults:"));
    for (const ClassifierKind& kind : classifierKinds())
        printLine(QString("  %1 %2:%3")
                      .arg(kind.title.leftJustified(22), kind.name, parameterList(kind.parameters)));
    printLine(Tr::tr("Each also takes: %1").arg(parameterList(commonClassifierParameters())));
    return 0;
}

} // namespace

Command tasksCommand() {
    return {"tasks", Tr::tr("List what can be trained, with presets, options and classifiers"), {}, runTasks};
}

} // namespace nasion::cli
