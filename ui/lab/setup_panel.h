#pragma once

#include "core/study/study_request.h"

#include <QElapsedTimer>
#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QRadioButton;

namespace nasion {

class CheckForm;
class DatasetPicker;
class OptionsForm;

/// The Lab's left side: what to learn, from what and how; and the run's progress.
class SetupPanel : public QWidget {
    Q_OBJECT

public:
    explicit SetupPanel(QWidget* parent = nullptr);

    DatasetPicker& datasets() const { return *m_datasets; }
    StudyRequest request() const;
    bool sweeping() const;
    /// Whether the run scores a finished model, which checkForm() then names.
    bool checking() const;
    CheckForm& checkForm() const { return *m_checkForm; }

    void setRunning(bool running);
    void showProgress(double fraction, const QString& step);

signals:
    void runRequested();
    void cancelRequested();

private:
    void addChoices(QBoxLayout& column);
    QWidget* createRunBar();
    void showTask();
    void showPreset();
    void updateButton();

    QWidget* m_choices;
    QComboBox* m_task;
    QLabel* m_taskText;
    DatasetPicker* m_datasets;
    QComboBox* m_preset;
    QLabel* m_presetText;
    QRadioButton* m_sweep;
    QRadioButton* m_check;
    CheckForm* m_checkForm;
    /// The preset and the options, which a check has no use for.
    QWidget* m_training;
    OptionsForm* m_options;
    QPushButton* m_run;
    QWidget* m_running;
    QProgressBar* m_bar;
    QLabel* m_step;
    QLabel* m_timeLeft;
    QElapsedTimer m_clock;
    int m_stepsAtOnce = 0;
};

} // namespace nasion
