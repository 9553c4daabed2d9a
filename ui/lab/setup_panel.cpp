#include "ui/lab/setup_panel.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "ui/common/labels.h"
#include "ui/lab/check_form.h"
#include "ui/lab/dataset_picker.h"
#include "ui/lab/options_form.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QGridLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QRadioButton>
#include <QScrollArea>
#include <QToolButton>

namespace nasion {
namespace {

constexpr int setupPanelWidth = 310;
constexpr int progressSteps = 1000;

/// Rounded as coarsely as it is known.
QString timeLeftText(double seconds) {
    if (seconds < 55)
        return Tr::tr("About %1 s left").arg(5 * std::max(1.0, std::ceil(seconds / 5)));
    if (seconds < 3600)
        return Tr::tr("About %1 min left").arg(std::round(seconds / 60));
    return Tr::tr("About %1 left").arg(formatDuration(600 * std::round(seconds / 600)));
}

} // namespace

SetupPanel::SetupPanel(QWidget* parent)
    : QWidget(parent), m_choices(new QWidget), m_task(new QComboBox), m_taskText(paragraphLabel({}, "muted")),
      m_datasets(new DatasetPicker), m_preset(new QComboBox), m_presetText(paragraphLabel({}, "muted")),
      m_sweep(new QRadioButton(Tr::tr("Compare many settings"))),
      m_check(new QRadioButton(Tr::tr("Check a finished model"))), m_checkForm(new CheckForm),
      m_training(new QWidget), m_options(new OptionsForm), m_run(new QPushButton), m_running(new QWidget),
      m_bar(new QProgressBar), m_step(elidingLabel()), m_timeLeft(elidingLabel({}, "muted")) {
    setFixedWidth(setupPanelWidth);
    auto* column = new QVBoxLayout(m_choices);
    column->setContentsMargins(14, 0, 14, 8);
    column->setSpacing(5);
    addChoices(*column);
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll->setWidget(m_choices);
    // Long names are cut, rather than pushing the fields out of sight.
    m_choices->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(scroll, 1);
    layout->addWidget(createRunBar());

    for (const auto& task : allTasks())
        m_task->addItem(task->info().title, task->info().name);
    m_task->setCurrentIndex(std::max(0, m_task->findData("abnormal")));
    connect(m_task, &QComboBox::currentIndexChanged, this, &SetupPanel::showTask);
    connect(m_preset, &QComboBox::currentIndexChanged, this, &SetupPanel::showPreset);
    connect(m_datasets, &DatasetPicker::changed, this, &SetupPanel::updateButton);
    connect(m_sweep, &QRadioButton::toggled, this, [this](bool sweeping) {
        m_options->setSweeping(sweeping);
        updateButton();
    });
    connect(m_check, &QRadioButton::toggled, this, [this](bool checking) {
        m_training->setVisible(!checking);
        m_checkForm->setVisible(checking);
        updateButton();
    });
    connect(m_checkForm, &CheckForm::changed, this, &SetupPanel::updateButton);
    showTask();
    setRunning(false);
}

void SetupPanel::addChoices(QBoxLayout& column) {
    const auto addSection = [](QBoxLayout& to, const QString& title,
                               std::initializer_list<QWidget*> widgets) {
        to.addSpacing(12);
        to.addWidget(plainLabel(title, "heading"));
        for (QWidget* widget : widgets)
            to.addWidget(widget);
        if (qobject_cast<QComboBox*>(*widgets.begin()))
            (*widgets.begin())->setAccessibleName(title);
    };
    m_task->setObjectName("task");
    m_preset->setObjectName("preset");
    m_sweep->setObjectName("sweep");
    auto* single = new QRadioButton(Tr::tr("Validate and train one model"));
    single->setChecked(true);
    m_check->setObjectName("check");
    m_checkForm->hide();
    auto* training = new QVBoxLayout(m_training);
    training->setContentsMargins({});
    training->setSpacing(column.spacing());
    addSection(column, Tr::tr("Task"), {m_task, m_taskText});
    addSection(column, Tr::tr("Data set"), {m_datasets});
    addSection(column, Tr::tr("Run"), {single, m_sweep, m_check});
    addSection(*training, Tr::tr("Preset"), {m_preset, m_presetText});

    auto* more = new QToolButton;
    more->setObjectName("moreOptions");
    more->setText(Tr::tr("Validation and options"));
    more->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    more->setArrowType(Qt::RightArrow);
    more->setIconSize({10, 10});
    more->setAutoRaise(true);
    m_options->hide();
    connect(more, &QToolButton::clicked, this, [this, more] {
        m_options->setVisible(m_options->isHidden());
        more->setArrowType(m_options->isHidden() ? Qt::RightArrow : Qt::DownArrow);
    });
    training->addSpacing(6);
    training->addWidget(more);
    training->addWidget(m_options);
    column.addWidget(m_training);
    column.addWidget(m_checkForm);
    column.addStretch();
}

QWidget* SetupPanel::createRunBar() {
    m_run->setObjectName("run");
    m_run->setProperty("role", "primary");
    m_run->setMinimumHeight(32);
    connect(m_run, &QPushButton::clicked, this, &SetupPanel::runRequested);
    auto* cancel = new QPushButton(Tr::tr("Cancel"));
    cancel->setObjectName("cancel");
    connect(cancel, &QPushButton::clicked, this, &SetupPanel::cancelRequested);
    m_bar->setRange(0, progressSteps);
    for (QLabel* label : {m_step, m_timeLeft})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* grid = new QGridLayout(m_running);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(0, 1);
    grid->addWidget(m_bar, 0, 0, 1, 2);
    grid->addWidget(m_step, 1, 0);
    grid->addWidget(m_timeLeft, 2, 0);
    grid->addWidget(cancel, 1, 1, 2, 1);
    auto* bar = new QWidget;
    auto* layout = new QVBoxLayout(bar);
    layout->setContentsMargins(14, 8, 14, 12);
    layout->addWidget(m_run);
    layout->addWidget(m_running);
    return bar;
}

void SetupPanel::showTask() {
    const TaskInfo task = findTask(m_task->currentData().toString()).info();
    m_taskText->setText(task.description);
    m_checkForm->setTask(task.name);
    const QSignalBlocker quiet(m_preset);
    m_preset->clear();
    for (const TaskPreset& preset : task.presets)
        m_preset->addItem(preset.title, preset.name);
    showPreset();
}

void SetupPanel::showPreset() {
    const TaskInfo task = findTask(m_task->currentData().toString()).info();
    const TaskPreset& preset = task.presets[m_preset->currentIndex()];
    m_presetText->setText(preset.description);
    m_options->setPreset(task, preset.name);
}

StudyRequest SetupPanel::request() const {
    StudyRequest request{m_task->currentData().toString(), m_datasets->paths(),
                         m_preset->currentData().toString()};
    m_options->applyTo(request);
    return request;
}

bool SetupPanel::sweeping() const {
    return m_sweep->isChecked();
}

bool SetupPanel::checking() const {
    return m_check->isChecked();
}

void SetupPanel::updateButton() {
    m_run->setText(checking()   ? Tr::tr("Check the model")
                   : sweeping() ? Tr::tr("Compare")
                                : Tr::tr("Validate and train"));
    m_run->setEnabled(!m_datasets->paths().isEmpty() &&
                      !(checking() && m_checkForm->request({}).model.isEmpty()));
}

void SetupPanel::setRunning(bool running) {
    m_choices->setEnabled(!running);
    m_run->setVisible(!running);
    m_running->setVisible(running);
    m_bar->setValue(0);
    m_clock.start();
    showProgress(0, Tr::tr("Starting"));
    updateButton();
}

void SetupPanel::showProgress(double fraction, const QString& step) {
    // Steps that run side by side report out of order.
    m_bar->setValue(std::clamp(int(fraction * progressSteps), m_bar->value(), progressSteps));
    if (!step.isEmpty())
        m_step->setText(step);
    // What comes from the cache passes at once, so the pace is taken from after the first second.
    const double elapsed = double(m_clock.elapsed()) / 1000 - 1;
    if (elapsed < 0)
        m_stepsAtOnce = m_bar->value();
    const int gained = m_bar->value() - m_stepsAtOnce;
    m_timeLeft->setText(elapsed < 1 || gained < 3
                            ? Tr::tr("Estimating the time left…")
                            : timeLeftText(elapsed * (progressSteps - m_bar->value()) / gained));
}

} // namespace nasion
