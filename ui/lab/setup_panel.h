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
