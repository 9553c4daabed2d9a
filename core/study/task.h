#pragma once

#include "core/study/evaluation.h"
#include "core/study/sweep_plan.h"

namespace nasion {

struct Model;

/// A setting of one task: `--set NAME=VALUE` on the command line, a field in the Lab.
struct TaskOption {
    QString name;
    QString title;
    QString defaultValue;
    QString help = {};
    /// The only values that are accepted, unless empty.
    QStringList choices = {};
    enum class Use { always, model, sweep };
    /// `model` is for train and evaluate. The Lab shows only the fields that count.
    Use use = Use::always;
};

/// A named set of option values, with the validation that goes with them.
struct TaskPreset {
    QString name;
    QString title;
    QString description;
    TaskOptions options = {};
    Validation validation = {};
};

struct TaskInfo {
    /// As on the command line, and in Model::task.
    QString name;
    QString title;
    /// What it learns, and from what kind of data set.
    QString description;
    /// The first is the default, "recommended"; there is also a "published".
    std::vector<TaskPreset> presets;
    std::vector<TaskOption> options = {};
};

/// Something that can be learned from a data set. Each has one line in tasks.cpp.
class Task {
public:
    virtual ~Task() = default;

    virtual TaskInfo info() const = 0;

    /// Learns from all of the study's recordings. It gives the content, and the card's title, summary and
    /// limits; the caller adds the training data and the figures of evaluate().
    virtual Model train(Study& study, const Progress& progress) const = 0;
    /// As a rule: extractFeatures, then crossValidate, then the task's own figures.
    virtual Evaluation evaluate(Study& study, const Progress& progress) const = 0;
    /// Only prepares; the plan's functions must own what they use (capture shared_ptr), bar the study.
    virtual SweepPlan planSweep(Study& study, const Progress& progress) const = 0;

    /// The options that give a model this value on an axis of the task's sweep. As a rule, an axis is named
    /// after its option, or after the option's last word.
    virtual TaskOptions optionsOfSetting(const QString& axis, const QString& value) const;
};

const std::vector<std::shared_ptr<const Task>>& allTasks();
QStringList taskNames();
/// Throws for an unknown name.
const Task& findTask(const QString& name);

} // namespace nasion
