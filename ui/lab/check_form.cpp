#include "ui/lab/check_form.h"

#include "core/base/tr.h"
#include "core/recording/patient.h"
#include "ui/common/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QPushButton>

namespace nasion {

CheckForm::CheckForm(QWidget* parent)
    : QWidget(parent), m_model(new QComboBox), m_age(new QDoubleSpinBox),
      m_healthy(new QCheckBox(Tr::tr("Everybody is healthy"))) {
    m_model->setObjectName("checkedModel");
    m_model->setAccessibleName(Tr::tr("Model"));
    m_model->setPlaceholderText(Tr::tr("No model for this task"));
    m_model->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_age->setObjectName("checkedAge");
    m_age->setAccessibleName(Tr::tr("Everybody's age, in years"));
    m_age->setDecimals(1);
    // The step below 0 stands for no age.
    m_age->setRange(-1, oldestAgeYears);
    m_age->setValue(-1);
    m_age->setSpecialValueText(Tr::tr("each one's own"));
    m_healthy->setToolTip(Tr::tr("Sets the data set's labels aside"));
    auto* browse = new QPushButton(Tr::tr("File…"));
    browse->setAccessibleName(Tr::tr("Choose a model's file"));
    connect(browse, &QPushButton::clicked, this, [this] {
        const QString path = QFileDialog::getOpenFileName(
            this, Tr::tr("A model to check"), {}, Tr::tr("Models (*%1);;All files (*)").arg(modelFileSuffix));
        if (!path.isEmpty())
            chooseFile(path);
    });
    connect(m_model, &QComboBox::currentIndexChanged, this, &CheckForm::changed);
    m_job.onError = [this](const QString& message) { m_model->setPlaceholderText(message); };

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 12, 0, 0);
    grid->setVerticalSpacing(5);
    grid->setColumnStretch(1, 1);
    grid->addWidget(plainLabel(Tr::tr("Model"), "heading"), 0, 0, 1, 3);
    grid->addWidget(m_model, 1, 0, 1, 2);
    grid->addWidget(browse, 1, 2);
    grid->addWidget(plainLabel(Tr::tr("Age in years")), 2, 0);
    grid->addWidget(m_age, 2, 1, 1, 2);
    grid->addWidget(m_healthy, 3, 0, 1, 3);
    grid->addWidget(
        paragraphLabel(Tr::tr("Nothing is trained. Use recordings of people whom the model has not seen."),
                       "muted"),
        4, 0, 1, 3);
}

void CheckForm::reload() {
    m_job.start([](const Progress&) { return libraryEntries(); },
                [this](std::vector<LibraryEntry> entries) {
                    m_entries = std::move(entries);
                    listModels();
                });
}

void CheckForm::showEvent(QShowEvent* /*event*/) {
    reload();
}

void CheckForm::setTask(const QString& task) {
    m_task = task;
    m_file.clear();
    listModels();
}

void CheckForm::chooseFile(const QString& path) {
    m_file = path;
    listModels();
    m_model->setCurrentIndex(m_model->count() - 1);
}

void CheckForm::listModels() {
    const QString before = m_model->currentData().toString();
    m_model->clear();
    int active = -1;
    for (const LibraryEntry& entry : m_entries) {
        if (entry.task != m_task || !entry.problem.isEmpty())
            continue;
        active = entry.active ? m_model->count() : active;
        m_model->addItem((entry.shipped ? Tr::tr("Shipped: %1") : Tr::tr("Yours: %1")).arg(entry.card.title),
                         entry.path);
    }
    if (!m_file.isEmpty())
        m_model->addItem(QFileInfo(m_file).fileName(), m_file);
    const int same = m_model->findData(before);
    m_model->setCurrentIndex(same >= 0 ? same : active >= 0 ? active : m_model->count() - 1);
}

CheckRequest CheckForm::request(const QStringList& datasets) const {
    const QString path = m_model->currentData().toString();
    const auto entry = std::ranges::find(m_entries, path, &LibraryEntry::path);
    return {m_task, datasets, entry != m_entries.end() && entry->shipped ? shippedModelName : path,
            m_age->value() < 0 ? std::nullopt : std::optional(m_age->value()), m_healthy->isChecked()};
}

} // namespace nasion
