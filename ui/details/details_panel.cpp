#include "ui/details/details_panel.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/recording/electrodes.h"
#include "core/recording/patient.h"
#include "ui/common/choice_delegate.h"
#include "ui/common/identity.h"
#include "ui/common/labels.h"
#include "ui/common/preferences.h"
#include "ui/details/channel_model.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QTableView>

namespace nasion {
namespace {

const QStringList voltageUnits{"µV", "mV", "V", "nV"};

QString patientFacts(const Recording& recording) {
    const Patient patient = patientOf(recording);
    QStringList lines{
        Tr::tr("Patient's code: %1")
            .arg(patient.code.isEmpty() ? Tr::tr("not stated") : unlessIdentityHidden(patient.code))};
    if (!patient.name.isEmpty())
        lines.append(Tr::tr("Name: %1").arg(unlessIdentityHidden(patient.name)));
    if (!patient.remarks.isEmpty())
        lines.append(Tr::tr("Patient: %1").arg(unlessIdentityHidden(patient.remarks)));
    if (patient.birthDate.isValid())
        lines.append(Tr::tr("Born, by the header: %1")
                         .arg(unlessIdentityHidden(patient.birthDate.toString(Qt::ISODate))));
    lines.append(
        Tr::tr("Sex: %1").arg(patient.sex == Sex::Unknown ? Tr::tr("not stated") : sexText(patient.sex)));
    return lines.join('\n');
}

QString recordingFacts(const Recording& recording) {
    const std::vector<TimeSpan> gaps = recording.gaps();
    QStringList lines{Tr::tr("Recording: %1").arg(unlessIdentityHidden(recording.description)),
                      Tr::tr("Start: %1")
                          .arg(recording.start.isValid()
                                   ? unlessIdentityHidden(recording.start.toString("yyyy-MM-dd hh:mm:ss"))
                                   : Tr::tr("unknown")),
                      Tr::tr("Duration: %1").arg(formatDuration(recording.durationSeconds()))};
    if (!recording.format.isEmpty())
        lines.append(Tr::tr("Format: %1, records of %2")
                         .arg(recording.format, formatDuration(recording.recordSeconds)));
    if (!gaps.empty())
        lines.append(
            Tr::tr("Gaps: %1, %2 in all").arg(gaps.size()).arg(formatDuration(recording.gapSeconds())));
    return lines.join('\n');
}

} // namespace

DetailsPanel::DetailsPanel(Workspace& workspace)
    : m_workspace(workspace), m_channels(new ChannelModel(workspace, this)), m_patient(paragraphLabel()),
      m_age(new QLineEdit), m_ageNote(paragraphLabel({}, "muted")), m_facts(paragraphLabel()),
      m_repairs(paragraphLabel()), m_undoUnitRepair(new QPushButton(Tr::tr("Use the header's unit"))),
      m_table(new QTableView) {
    m_undoUnitRepair->setObjectName("undoUnitRepair");
    m_table->setAccessibleName(Tr::tr("Channels"));
    m_table->setModel(m_channels);
    m_table->setItemDelegateForColumn(
        ChannelModel::Electrode,
        new ChoiceDelegate(tenTwentyElectrodes() + QStringList{"A1", "A2", "ECG", "EOG", "EMG", ""}, this));
    m_table->setItemDelegateForColumn(ChannelModel::Unit, new ChoiceDelegate(voltageUnits, this));
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setContextMenuPolicy(Qt::CustomContextMenu);
    m_table->setShowGrid(false);
    m_table->setTabKeyNavigation(false);
    m_table->setWordWrap(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(22);
    QHeaderView* header = m_table->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    header->setSectionResizeMode(ChannelModel::Label, QHeaderView::Stretch);

    m_age->setObjectName("age");
    m_age->setAccessibleName(Tr::tr("Age"));
    m_age->setPlaceholderText(Tr::tr("years, or \"6 months\""));
    auto* ageRow = new QHBoxLayout;
    ageRow->addWidget(plainLabel(Tr::tr("Age:")));
    ageRow->addWidget(m_age, 1);

    auto* about = new QWidget;
    auto* aboutLayout = new QVBoxLayout(about);
    aboutLayout->setContentsMargins({});
    aboutLayout->addWidget(m_patient);
    aboutLayout->addLayout(ageRow);
    aboutLayout->addWidget(m_ageNote);
    aboutLayout->addWidget(m_facts);
    aboutLayout->addWidget(plainLabel(Tr::tr("Repairs"), "heading"));
    aboutLayout->addWidget(m_repairs);
    aboutLayout->addWidget(m_undoUnitRepair);
    aboutLayout->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(about);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(scroller, 1);
    layout->addWidget(m_table, 1);
    layout->addWidget(paragraphLabel(
        Tr::tr("Double-click an electrode or a unit to correct it. Analyses leave out bad channels."),
        "muted"));

    connect(m_age, &QLineEdit::editingFinished, this, &DetailsPanel::takeAge);
    connect(&workspace.review, &ReviewDocument::aboutToFlush, this, &DetailsPanel::takeAge);
    connect(m_undoUnitRepair, &QPushButton::clicked, m_channels, &ChannelModel::undoUnitRepair);
    connect(m_table, &QWidget::customContextMenuRequested, this, &DetailsPanel::showChannelMenu);
    connect(&workspace.document, &Document::recordingChanged, this, &DetailsPanel::refresh);
    connect(&PreferenceStore::instance(), &PreferenceStore::changed, this, &DetailsPanel::refresh);
    refresh();
}

void DetailsPanel::refresh() {
    const auto& recording = m_workspace.document.recording();
    m_patient->setText(recording ? patientFacts(*recording) : QString());
    m_age->setEnabled(recording != nullptr);
    if (!m_age->isModified() || !recording)
        m_age->setText(recording && recording->ageYears ? ageText(*recording->ageYears) : QString());
    m_ageNote->setText(recording ? assumedAgeNote(*recording) : QString());
    m_ageNote->setVisible(!m_ageNote->text().isEmpty());
    m_facts->setText(recording ? recordingFacts(*recording) : QString());
    m_repairs->setText(!recording || recording->warnings.isEmpty() ? Tr::tr("None were needed.")
                                                                   : "⚠ " + recording->warnings.join("\n⚠ "));
    m_undoUnitRepair->setVisible(m_channels->hasUnitRepair());
}

void DetailsPanel::takeAge() {
    if (!m_age->isModified())
        return;
    m_age->setModified(false);
    const QString text = m_age->text().trimmed();
    if (const auto years = parseAge(text); years || text.isEmpty())
        m_workspace.review.setAge(years);
    else
        m_workspace.tell(Tr::tr("\"%1\" is no age from 0 to %2 years, so the age was not changed.")
                             .arg(text, QString::number(oldestAgeYears)),
                         NoticeKind::Problem);
    refresh();
}

void DetailsPanel::showChannelMenu(const QPoint& position) {
    QMenu menu;
    const auto addChange = [&](const QString& text, const std::function<void(ChannelOverride&)>& change) {
        menu.addAction(text, this, [this, change] {
            std::vector<ChannelOverride> overrides;
            for (const QModelIndex& row : m_table->selectionModel()->selectedRows())
                change(overrides.emplace_back(m_workspace.review.overrideOf(row.row())));
            if (!overrides.empty())
                m_workspace.review.setOverrides(overrides);
        });
    };
    addChange(Tr::tr("Mark as bad"), [](ChannelOverride& chosen) { chosen.bad = true; });
    for (const QString& unit : voltageUnits)
        addChange(Tr::tr("The values are in %1").arg(unit),
                  [unit](ChannelOverride& chosen) { chosen.unit = unit; });
    addChange(Tr::tr("Back to the file's settings"),
              [](ChannelOverride& chosen) { chosen = {chosen.channel}; });
    menu.exec(m_table->viewport()->mapToGlobal(position));
}

} // namespace nasion
