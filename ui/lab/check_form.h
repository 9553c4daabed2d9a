#pragma once

#include "core/engine/job.h"
#include "core/engine/model_library.h"
#include "core/engine/run_model_check.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;

namespace nasion {

/// Which finished model to check, and what holds for everybody in the data set.
class CheckForm : public QWidget {
    Q_OBJECT

public:
    explicit CheckForm(QWidget* parent = nullptr);

    /// Reads the library again, in the background.
    void reload();
    void setTask(const QString& task);
    /// Adds a model that is not in the library, and chooses it.
    void chooseFile(const QString& path);
    /// Its model is empty while there is none to choose.
    CheckRequest request(const QStringList& datasets) const;

signals:
    void changed();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void listModels();

    QString m_task;
    QString m_file;
    std::vector<LibraryEntry> m_entries;
    QComboBox* m_model;
    QDoubleSpinBox* m_age;
    QCheckBox* m_healthy;
    Job m_job;
};

} // namespace nasion
