#include "ui/som/neuron_panel.h"

#include "core/analysis/spike/discharge.h"
#include "core/base/tr.h"
#include "ui/common/figures/chart.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/common/labels.h"
#include "ui/som/event_list.h"
#include "ui/som/listed_spikes.h"
#include "ui/som/map_figure.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QTabWidget>
#include <QTreeWidget>

namespace nasion {
namespace {

ChartSeries patternSeries(std::span<const float> values, const QString& name, const Tint& tint,
                          double width) {
    ChartSeries series{.name = name, .tint = tint, .width = width};
    for (const float value : values) {
        series.x.push_back(1000.0 * double(series.y.size()) / double(values.size()) - 500);
        series.y.push_back(-value);
    }
    return series;
}

} // namespace

NeuronPanel::NeuronPanel(Workspace& workspace, SomSession& session)
    : m_workspace(workspace), m_session(session), m_chart(new Chart), m_frame(new FigureFrame({}, m_chart)),
      m_label(new QComboBox), m_tabs(new QTabWidget), m_events(new SpikeEventList(workspace)),
      m_eventsNote(paragraphLabel({}, "muted")), m_patterns(new QTreeWidget) {
    m_label->setObjectName("neuronLabel");
    m_label->setToolTip(
        Tr::tr("Relabel this neuron. The detector drops every wave on one that you call background, "
               "blink or noise, and favours those on one that you call epileptiform."));
    m_label->addItem(Tr::tr("As trained"));
    for (const int label : std::initializer_list<int>{EpileptiformPattern, BackgroundPattern, BlinkPattern,
                                                      NoisePattern, heterogeneousNeuron})
        m_label->addItem(patternClassName(label), label);
    m_frame->addControl(m_label);
    m_patterns->setHeaderLabels({Tr::tr("Pattern"), Tr::tr("Class"), Tr::tr("Map's answer")});
    m_patterns->setObjectName("somPatterns");
    m_patterns->setAccessibleName(Tr::tr("Patterns"));
    m_label->setAccessibleName(Tr::tr("Label"));
    m_patterns->setRootIsDecorated(false);
    m_patterns->setColumnWidth(0, 80);
    m_patterns->setColumnWidth(1, 124);
    m_patterns->setUniformRowHeights(true);
    m_patterns->setFrameShape(QFrame::NoFrame);
    m_eventsNote->setMargin(6);
    auto* events = new QWidget;
    auto* eventsLayout = new QVBoxLayout(events);
    eventsLayout->setContentsMargins(0, 0, 0, 0);
    eventsLayout->setSpacing(0);
    eventsLayout->addWidget(m_events, 1);
    eventsLayout->addWidget(m_eventsNote);
    m_tabs->addTab(events, {});
    m_tabs->addTab(m_patterns, {});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_frame, 1);
    layout->addWidget(m_tabs, 1);

    m_events->onPicked = [this](const FindingRef& event) {
        if (const auto discharge = dischargeOf(*event))
            pick(discharge->waveform, m_workspace.document.timeText(event->span.centreSeconds(), 1));
    };
    connect(m_patterns, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (!item)
            return;
        const SpikeModel& model = *m_session.model();
        const PatternSet& set =
            item->data(1, Qt::UserRole).toBool() ? model.testExamples : model.trainingExamples;
        pick(set.waveforms[item->data(0, Qt::UserRole).toInt()], item->text(0));
    });
    connect(m_label, &QComboBox::activated, this, [this](int index) {
        m_session.relabel(m_shown, index == 0 ? std::nullopt : std::optional(m_label->currentData().toInt()));
    });
    connect(&session, &SomSession::spikesChanged, this, &NeuronPanel::showEvents);
    setNeuron(-1);
}

void NeuronPanel::setNeuron(int neuron) {
    m_listed = m_shown = neuron;
    m_picked = {};
    showNeuron();
    showEvents();
    showPatterns();
}

void NeuronPanel::pick(const Waveform& waveform, const QString& name) {
    m_picked = makePatterns({&waveform, 1}, m_session.model()->format);
    m_pickedName = name;
    m_shown = m_session.model()->map.decidingNeuron(rowSpan(m_picked, 0));
    showNeuron();
    if (onLit)
        onLit(m_shown);
}

void NeuronPanel::showNeuron() {
    m_label->setVisible(m_shown >= 0);
    if (m_shown < 0) {
        m_frame->setTitle(Tr::tr("Neuron"));
        m_frame->setNote({});
        m_chart->setMessage(Tr::tr("Click a neuron, or pick a pattern."));
        return;
    }
    const LabelledSom& map = m_session.model()->map;
    const int label = map.label(m_shown);
    QStringList hits;
    for (int patternClass = 0; patternClass < PatternClassCount; ++patternClass) {
        if (map.hits(m_shown, patternClass) > 0)
            hits.append(QString("%1 %2")
                            .arg(map.hits(m_shown, patternClass))
                            .arg(patternClassName(patternClass).toLower()));
    }
    m_frame->setTitle(patternClassName(label));
    m_frame->setNote(
        Tr::tr("%1. It won %2.")
            .arg(neuronName(map.som.grid, m_shown), hits.isEmpty() ? Tr::tr("no pattern") : hits.join(", ")));
    m_label->setCurrentIndex(map.relabelled.contains(m_shown) ? m_label->findData(label) : 0);
    ChartSpec chart{.x = {.title = Tr::tr("Time from the peak (ms)"), .minimum = -500, .maximum = 500},
                    .y = {.title = Tr::tr("Unit length, peak up")}};
    if (m_picked.size() > 0)
        chart.series.push_back(patternSeries(rowSpan(m_picked, 0), m_pickedName, &Theme::mutedText, 1));
    chart.series.push_back(
        patternSeries(rowSpan(map.som.weights, m_shown), Tr::tr("Weights"), &Theme::accent, 2));
    m_chart->setChart(std::move(chart));
}

void NeuronPanel::showEvents() {
    std::vector<FindingRef> events;
    for (const PlacedSpike& spike : m_session.spikes()) {
        if (m_listed < 0 || spike.neuron == m_listed)
            events.push_back(spike.finding);
    }
    const NoSpikes why = whyNoSpikes(m_workspace.document);
    m_eventsNote->setText(!events.empty() ? Tr::tr("Click one to see it in the traces.")
                          : listedSpikes(m_workspace.document).empty()
                              ? why.title + " – " + why.explanation
                              : Tr::tr("None falls on this neuron."));
    m_tabs->setTabText(0, Tr::tr("This recording (%1)").arg(events.size()));
    m_events->setEvents(std::move(events));
}

void NeuronPanel::showPatterns() {
    const QSignalBlocker quiet(m_patterns);
    m_patterns->clear();
    const SpikeModel* model = m_session.training() ? nullptr : m_session.model();
    for (int test = 0; model && test < 2; ++test) {
        const PatternSet& set = test == 1 ? model->testExamples : model->trainingExamples;
        const Matrix patterns = makePatterns(set.waveforms, model->format);
        for (int index = 0; index < set.count(); ++index) {
            const int neuron = model->map.decidingNeuron(rowSpan(patterns, index));
            if (m_listed >= 0 && neuron != m_listed)
                continue;
            auto* item = new QTreeWidgetItem(
                m_patterns,
                {(test == 1 ? Tr::tr("Test %1") : Tr::tr("Training %1")).arg(index + 1),
                 patternClassName(set.classes[index]), patternClassName(model->map.label(neuron))});
            item->setData(0, Qt::UserRole, index);
            item->setData(1, Qt::UserRole, test == 1);
        }
    }
    m_tabs->setTabText(1, Tr::tr("Patterns (%1)").arg(m_patterns->topLevelItemCount()));
}

} // namespace nasion
