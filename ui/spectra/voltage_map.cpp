#include "ui/spectra/voltage_map.h"

#include "core/base/tr.h"
#include "core/microstates/scalp_signals.h"
#include "core/recording/page.h"
#include "ui/common/settings.h"

#include <QBoxLayout>

namespace nasion {
namespace {

/// Has no values in a gap.
ScalpMap voltagesAt(const Recording& recording, double seconds, const ClinicalFilters& filters) {
    const auto derivations = deriveAverageReference(recording, mappableElectrodes(recording));
    const Page page = readPage(recording, derivations, TimeSpan{seconds, 0}.widened(0.05), filters, 1 << 16);
    ScalpMap map{.unit = "µV", .showsScale = true};
    float largest = 0;
    for (const PageRow& row : page.rows) {
        if (const auto value = row.valueAt(seconds)) {
            map.electrodes << row.derivation.inputs.first;
            map.values.push_back(*value);
            largest = std::max(largest, std::abs(*value));
        }
    }
    // Not below 10 µV, or a silent instant would look as dramatic as a spike.
    map.maximum = std::max(10.0F, std::ceil(largest / 5) * 5);
    map.minimum = -*map.maximum;
    return map;
}

} // namespace

VoltageMap::VoltageMap(Workspace& workspace) : m_workspace(workspace), m_frame(new FigureFrame({}, m_maps)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_frame);
    m_frame->setProperty("role", "");
    m_frame->setBackgroundRole(QPalette::Base);
    m_frame->setAutoFillBackground(true);
    m_frame->hide();
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    QAction* action = workspace.actions["view.voltageMap"];
    action->setChecked(setting("voltage_map", true).toBool());
    connect(action, &QAction::toggled, this, [this](bool shown) {
        setSetting("voltage_map", shown);
        follow();
    });
    connect(&workspace.document, &Document::recordingChanged, this, &VoltageMap::follow);
    for (const auto signal : {&Viewport::cursorChanged, &Viewport::settingsChanged})
        connect(&workspace.document.viewport(), signal, this, &VoltageMap::follow);
    m_job.onError = [this](const QString& message) { showMessage(message); };
}

void VoltageMap::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    follow();
}

void VoltageMap::follow() {
    const Document& document = m_workspace.document;
    const std::optional<double> seconds = document.viewport().cursorSeconds();
    m_job.cancel();
    m_frame->setVisible(document.recording() && seconds &&
                        m_workspace.actions["view.voltageMap"]->isChecked());
    if (!m_frame->isVisible() || !seconds)
        return;
    m_frame->setTitle(Tr::tr("Voltage at %1").arg(document.timeText(*seconds, 3)));
    if (const QString why = whyNoScalpMaps(*document.recording()); !why.isEmpty()) {
        showMessage(Tr::tr("No map, because %1.").arg(why));
        return;
    }
    m_job.start(
        [recording = document.recording(), at = *seconds, filters = document.viewport().settings().filters](
            const Progress&) { return voltagesAt(*recording, at, filters); },
        [this](const ScalpMap& map) {
            if (map.values.empty()) {
                showMessage(Tr::tr("Nothing was recorded at this time."));
                return;
            }
            m_maps->setFixedHeight(150);
            m_maps->setMaps({map});
        });
}

void VoltageMap::showMessage(const QString& message) {
    m_maps->setFixedHeight(48);
    m_maps->setMessage(message);
}

} // namespace nasion
