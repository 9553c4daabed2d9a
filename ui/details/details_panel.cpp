#include "ui/details/details_panel.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/recording/electrodes.h"
#include "ui/common/choice_delegate.h"
#include "ui/common/identity.h"
#include "ui/common/labels.h"
#include "ui/common/preferences.h"
#include "ui/details/channel_model.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QTableView>

namespace nasion {
namespace {

const QStringList voltageUnits{"µV", "mV", "V", "nV"};

QString recordingFacts(const Recording& recording) {
    const std::vector<TimeSpan> gaps = recording.gaps();
    QStringList lines{Tr::tr("Patient: %1").arg(unlessIdentityHidden(recording.patient)),
                      Tr::tr("Recording: %1").arg(unlessIdentityHidden(recording.description)),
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
    : m_workspace(workspace), m_channels(new ChannelModel(workspace, this)), m_facts(paragraphLabel()),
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

    auto* about = new QWidget;
    auto* aboutLayout = new QVBoxLayout(about);
    aboutLayout->setContentsMargins({});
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
    layout->addWidget(m_table, 2);
    layout->addWidget(paragraphLabel(
        Tr::tr("Double-click an electrode or a unit to correct it. Analyses leave out bad channels."),
        "muted"));

    connect(m_undoUnitRepair, &QPushButton::clicked, m_channels, &ChannelModel::undoUnitRepair);
    connect(m_table, &QWidget::customContextMenuRequested, this, &DetailsPanel::showChannelMenu);
    connect(&workspace.document, &Document::recordingChanged, this, &DetailsPanel::refresh);
    connect(&PreferenceStore::instance(), &PreferenceStore::changed, this, &DetailsPanel::refresh);
    refresh();
}

void DetailsPanel::refresh() {
    const auto& recording = m_workspace.document.recording();
    m_facts->setText(recording ? recordingFacts(*recording) : QString());
    m_repairs->setText(!recording || recording->warnings.isEmpty() ? Tr::tr("None were needed.")
                                                                   : "⚠ " + recording->warnings.join("\n⚠ "));
    m_undoUnitRepair->setVisible(m_channels->hasUnitRepair());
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
