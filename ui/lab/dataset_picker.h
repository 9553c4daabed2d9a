#pragma once

#include "core/engine/job.h"
#include "core/study/dataset.h"

#include <QWidget>

class QGridLayout;
class QLabel;

namespace nasion {

/// Lets the user choose data sets, and shows what is in them.
class DatasetPicker : public QWidget {
    Q_OBJECT

public:
    explicit DatasetPicker(QWidget* parent = nullptr);

    /// Empty until they have been read without a problem.
    const QStringList& paths() const { return m_paths; }
    void choose(const QStringList& paths);
    void askForFolder(bool adding = false);
    void useSimulatedCohort();

signals:
    void changed();

private:
    void load(const std::function<QStringList(const Progress&)>& findPaths, const QString& activity);
    void askForManifest();
    void showDataset(const Dataset& dataset);
    void showCounts(const Dataset& dataset);

    QStringList m_paths;
    QString m_activity;
    QLabel* m_name;
    QLabel* m_summary;
    QGridLayout* m_counts;
    Job m_job;
};

} // namespace nasion
