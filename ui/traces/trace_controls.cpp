#include "ui/traces/trace_controls.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/recording/saved_montages.h"
#include "ui/common/preferences.h"
#include "ui/traces/montage_editor.h"
#include "ui/traces/trace_steps.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMessageBox>

namespace nasion {
namespace {

constexpr std::array lowFilterSteps{0.0, 0.1, 0.3, 0.5, 1.0, 1.6, 3.0, 5.0, 10.0};
constexpr std::array highFilterSteps{15.0, 20.0, 30.0, 35.0, 40.0, 50.0, 70.0, 100.0, 0.0};
constexpr std::array notchSteps{0.0, 50.0, 60.0};

} // namespace

TraceControls::TraceControls(Workspace& workspace, QWidget& traces)
    : m_workspace(workspace), m_viewport(workspace.document.viewport()), m_traces(traces),
      m_layout(new QHBoxLayout(this)), m_montageBox(addBox("montage", Tr::tr("Montage"))) {
    m_layout->setContentsMargins({});
    connect(m_montageBox, &QComboBox::activated, this, &TraceControls::chooseMontage);
    connect(&m_viewport, &Viewport::settingsChanged, this, &TraceControls::showMontage);
    listMontages(m_viewport.settings().montage.id);

    m_layout->addSpacing(8);
    addChoice("sensitivity", Tr::tr("Sensitivity"), Tr::tr("%L1 µV/mm"), {}, sensitivitySteps,
              [](TraceSettings& settings) -> double& { return settings.microvoltsPerMillimetre; });
    addChoice("speed", Tr::tr("Paper speed"), Tr::tr("%L1 mm/s"), {}, paperSpeedSteps,
              [](TraceSettings& settings) -> double& { return settings.millimetresPerSecond; });
    m_layout->addSpacing(8);
    addChoice("lowFilter", Tr::tr("Low-frequency filter"), Tr::tr("LF %L1 Hz"), Tr::tr("LF off"),
              lowFilterSteps, [](TraceSettings& settings) -> double& { return settings.filters.lowHz; });
    addChoice("highFilter", Tr::tr("High-frequency filter"), Tr::tr("HF %L1 Hz"), Tr::tr("HF off"),
              highFilterSteps, [](TraceSettings& settings) -> double& { return settings.filters.highHz; });
    addChoice("notch", Tr::tr("Mains filter"), Tr::tr("Notch %L1 Hz"), Tr::tr("Notch off"), notchSteps,
              [](TraceSettings& settings) -> double& { return settings.filters.notchHz; });
    connectActions(workspace.actions);
}

QComboBox* TraceControls::addBox(const QString& objectName, const QString& description) {
    auto* box = new QComboBox;
    box->setObjectName(objectName);
    box->setAccessibleName(description);
    box->setToolTip(description);
    box->setMaxVisibleItems(20);
    connect(box, &QComboBox::activated, this, [this] { m_traces.setFocus(); });
    m_layout->addWidget(box);
    return box;
}

void TraceControls::addChoice(const QString& objectName, const QString& description, const QString& pattern,
                              const QString& offText, std::span<const double> values, Field field) {
    QComboBox* box = addBox(objectName, description);
    for (const double value : values)
        box->addItem(value > 0 ? pattern.arg(value) : offText, value);
    const auto show = [this, box, field] {
        TraceSettings settings = m_viewport.settings();
        box->setCurrentIndex(box->findData(field(settings)));
    };
    show();
    connect(&m_viewport, &Viewport::settingsChanged, this, show);
    connect(box, &QComboBox::activated, this, [this, box, field] {
        TraceSettings settings = m_viewport.settings();
        field(settings) = box->currentData().toDouble();
        m_viewport.setSettings(settings);
    });
}

void TraceControls::connectActions(const Actions& actions) {
    actions.on("traces.larger", this, [this] { stepGain(m_viewport, 1); });
    actions.on("traces.smaller", this, [this] { stepGain(m_viewport, -1); });
    actions.on("traces.faster", this, [this] { stepPaperSpeed(m_viewport, 1); });
    actions.on("traces.slower", this, [this] { stepPaperSpeed(m_viewport, -1); });
    actions.on("traces.reset", this, [this] {
        TraceSettings standard;
        standard.montage = m_viewport.settings().montage;
        standard.clockTime = m_viewport.settings().clockTime;
        m_viewport.setSettings(standard);
    });
    actions.on("traces.notch", this, [this] {
        TraceSettings settings = m_viewport.settings();
        settings.filters.notchHz = settings.filters.notchHz > 0 ? 0 : preferences().mainsHz;
        m_viewport.setSettings(settings);
    });
    actions.on("view.clock", this, [this](bool checked) {
        TraceSettings settings = m_viewport.settings();
        settings.clockTime = checked;
        m_viewport.setSettings(settings);
    });
    const auto stepMontage = [this](int step) {
        chooseMontage((m_montageBox->currentIndex() + step + m_montageBox->count()) % m_montageBox->count());
    };
    actions.on("montage.edit", this, [this] { editMontage(); });
    actions.on("montage.next", this, [stepMontage] { stepMontage(1); });
    actions.on("montage.previous", this, [stepMontage] { stepMontage(-1); });
}

void TraceControls::listMontages(const QString& chosenId) {
    const SavedMontages saved = loadSavedMontages();
    m_montages = standardMontages();
    m_montages.insert(m_montages.end(), saved.montages.begin(), saved.montages.end());
    m_montageBox->clear();
    for (const Montage& montage : m_montages)
        m_montageBox->addItem(fontMetrics().elidedText(montage.name, Qt::ElideRight, 220), montage.id);
    chooseMontage(std::max(0, m_montageBox->findData(chosenId)));
    showMontage();
    if (!saved.problems.isEmpty())
        m_workspace.tell(saved.problems.join('\n'), NoticeKind::Problem);
}

void TraceControls::editMontage() {
    MontageEditor editor(m_viewport.settings().montage, m_workspace.document.recording(), this);
    // A save that fails brings the editor back, with the work still in it.
    while (const int answer = editor.exec()) {
        try {
            const Montage edited = editor.montage();
            if (answer == QDialog::Accepted)
                saveMontage(edited);
            else if (QMessageBox::question(this, editor.windowTitle(),
                                           Tr::tr("Delete this montage for good?")) == QMessageBox::Yes)
                deleteSavedMontage(edited);
            else
                continue;
            listMontages(edited.id);
            return;
        } catch (const Error& problem) {
            m_workspace.tell(problem.message(), NoticeKind::Problem);
        }
    }
}

void TraceControls::chooseMontage(int index) {
    TraceSettings settings = m_viewport.settings();
    settings.montage = m_montages[index];
    m_viewport.setSettings(settings);
}

void TraceControls::showMontage() {
    m_montageBox->setCurrentIndex(m_montageBox->findData(m_viewport.settings().montage.id));
}

} // namespace nasion
