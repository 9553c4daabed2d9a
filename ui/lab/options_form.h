#pragma once

#include "core/study/study_request.h"
#include "core/study/task.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QSpinBox;

namespace nasion {

/// The validation and a task's own options, filled in from a preset.
class OptionsForm : public QWidget {
public:
    explicit OptionsForm(QWidget* parent = nullptr);

    void setPreset(const TaskInfo& task, const QString& preset);
    /// Hides the fields that do not count.
    void setSweeping(bool sweeping);
    /// Adds what the user has changed.
    void applyTo(StudyRequest& request) const;

private:
    struct Field {
        TaskOption option;
        QWidget* editor = nullptr;
        std::function<QString()> value;
    };

    void addField(TaskOption option, const QString& value);
    void updateRows();

    QFormLayout* m_form;
    QComboBox* m_scheme;
    QSpinBox* m_folds;
    QSpinBox* m_testPercent;
    QSpinBox* m_repeats;
    QSpinBox* m_seed;
    QCheckBox* m_mixed;
    std::vector<Field> m_fields;
    bool m_sweeping = false;
};

} // namespace nasion
