#include "ui/lab/dataset_picker.h"

#include "core/base/tr.h"
#include "core/recording/labels/meaning.h"
#include "ui/common/identity.h"
#include "ui/common/labels.h"
#include "ui/common/settings.h"
#include "ui/lab/lab_runs.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QFileInfo>
#include <QGridLayout>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>

#include <map>

namespace nasion {
namespace {

const QString datasetFolderKey = QStringLiteral("lab_folder");
constexpr int shownCountLimit = 4;

using NamedCounts = std::vector<std::pair<QString, int>>;

NamedCounts commonestEvents(const Dataset& dataset) {
    std::map<QString, int> counts;
    for (const DatasetItem& item : dataset.items) {
        for (const MarkedEvent& event : item.events)
            ++counts[event.rejected ? Tr::tr("%1, rejected").arg(event.text) : event.text];
    }
    NamedCounts sorted(counts.begin(), counts.end());
    std::ranges::stable_sort(sorted, std::greater(), &NamedCounts::value_type::second);
    // Seizures and spikes are what is learned, however many blinks there are.
    std::stable_partition(sorted.begin(), sorted.end(), [](const auto& entry) {
        return meaningOf(entry.first).says(ConceptKind::Abnormality);
    });
    return sorted;
}

} // namespace

DatasetPicker::DatasetPicker(QWidget* parent)
    : QWidget(parent), m_name(paragraphLabel(Tr::tr("None chosen"))), m_summary(paragraphLabel({}, "muted")),
      m_counts(new QGridLayout) {
    m_summary->setObjectName("datasetSummary");
    m_summary->hide();
    auto* menu = new QMenu(this);
    menu->addAction(Tr::tr("A folder…"), this, [this] { askForFolder(); });
    menu->addAction(Tr::tr("A manifest…"), this, [this] { askForManifest(); });
    menu->addAction(Tr::tr("The recordings that I have reviewed"), this,
                    [this] { choose({reviewedDatasetName}); });
    menu->addAction(Tr::tr("A simulated cohort"), this, [this] { useSimulatedCohort(); });
    menu->addSeparator();
    QAction* add = menu->addAction(Tr::tr("Add another folder…"), this, [this] { askForFolder(true); });
    connect(menu, &QMenu::aboutToShow, this, [this, add] { add->setEnabled(!m_paths.isEmpty()); });
    auto* button = new QPushButton(Tr::tr("Choose"));
    button->setAccessibleName(Tr::tr("Choose a data set"));
    button->setMenu(menu);

    auto* row = new QHBoxLayout;
    row->addWidget(m_name, 1);
    row->addWidget(button, 0, Qt::AlignTop);
    m_counts->setVerticalSpacing(2);
    m_counts->setColumnStretch(1, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(row);
    layout->addWidget(m_summary);
    layout->addLayout(m_counts);

    m_job.onProgress = [this](double fraction, const QString&) {
        m_summary->setText(Tr::tr("%1 %2 %").arg(m_activity).arg(int(100 * fraction)));
    };
    m_job.onError = [this](const QString& message) {
        m_name->setText(Tr::tr("This cannot be used"));
        m_summary->setText(message);
    };
}

void DatasetPicker::choose(const QStringList& paths) {
    load([paths](const Progress&) { return paths; }, Tr::tr("Looking for recordings…"));
}

void DatasetPicker::useSimulatedCohort() {
    load([](const Progress& progress) { return QStringList{simulatedCohort(progress)}; },
         Tr::tr("Simulating a cohort…"));
}

void DatasetPicker::askForFolder(bool adding) {
    const QString folder = QFileDialog::getExistingDirectory(this, Tr::tr("A folder of recordings"),
                                                             setting(datasetFolderKey).toString());
    if (folder.isEmpty())
        return;
    setSetting(datasetFolderKey, QFileInfo(folder).path());
    choose((adding ? m_paths : QStringList()) + QStringList{folder});
}

void DatasetPicker::askForManifest() {
    const QString path =
        QFileDialog::getOpenFileName(this, Tr::tr("A manifest"), setting(datasetFolderKey).toString(),
                                     Tr::tr("Tables (*.tsv *.csv *.txt);;All files (*)"));
    if (path.isEmpty())
        return;
    setSetting(datasetFolderKey, QFileInfo(path).path());
    choose({path});
}

void DatasetPicker::load(const std::function<QStringList(const Progress&)>& findPaths,
                         const QString& activity) {
    m_paths.clear();
    m_activity = activity;
    m_name->setText(Tr::tr("None chosen"));
    m_summary->setText(activity);
    m_summary->setToolTip({});
    m_summary->show();
    showCounts({});
    emit changed();
    m_job.start(
        [findPaths](const Progress& progress) {
            const QStringList paths = findPaths(progress);
            return std::pair(paths, openDatasets(paths));
        },
        [this](const std::pair<QStringList, Dataset>& found) {
            m_paths = found.first;
            showDataset(found.second);
            emit changed();
        });
}

void DatasetPicker::showDataset(const Dataset& dataset) {
    m_name->setText(dataset.name);
    QStringList lines{dataset.sizeText() + " (" + dataset.layout + ")"};
    if (dataset.hasOwnSplit())
        lines.append(Tr::tr("Its own split keeps %1 for evaluation.")
                         .arg(std::ranges::count(dataset.items, DatasetSplit::eval, &DatasetItem::split)));
    if (!dataset.skipped.empty()) {
        lines.append(Tr::tr("Skipped: %1").arg(dataset.skipped.size()));
        m_summary->setToolTip(plainToolTip(unlessIdentityHidden(dataset.skipped.front().path) + ": " +
                                           dataset.skipped.front().reason));
    }
    m_summary->setText(lines.join('\n'));
    showCounts(dataset);
}

void DatasetPicker::showCounts(const Dataset& dataset) {
    while (const std::unique_ptr<QLayoutItem> item{m_counts->takeAt(0)})
        delete item->widget();
    const QStringList classes = dataset.classNames();
    int row = 0;
    for (const QString& label : classes.mid(0, 2L * shownCountLimit)) {
        const auto count = int(std::ranges::count(dataset.items, label, &DatasetItem::label));
        auto* bar = new QProgressBar;
        bar->setRange(0, int(dataset.items.size()));
        bar->setValue(count);
        m_counts->addWidget(plainLabel(fontMetrics().elidedText(label, Qt::ElideRight, 120)), row, 0);
        m_counts->addWidget(bar, row, 1);
        m_counts->addWidget(plainLabel(QString::number(count)), row++, 2, Qt::AlignRight);
    }
    QStringList events;
    for (const auto& [text, count] : commonestEvents(dataset)) {
        if (events.size() < shownCountLimit)
            events.append(QString("%1 %2").arg(count).arg(text.left(24)));
    }
    if (!events.isEmpty())
        m_counts->addWidget(paragraphLabel(Tr::tr("Events: %1").arg(events.join(", ")), "muted"), row, 0, 1,
                            3);
}

} // namespace nasion
