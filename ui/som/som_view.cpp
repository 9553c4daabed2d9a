#include "ui/som/som_view.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/common/labels.h"
#include "ui/som/map_figure.h"
#include "ui/som/neuron_panel.h"
#include "ui/som/test_panel.h"
#include "ui/som/training_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QPushButton>
#include <QTabWidget>

namespace nasion {

SomView::SomView(Workspace& workspace)
    : m_workspace(workspace), m_session(workspace), m_map(new MapFigure),
      m_neuron(new NeuronPanel(workspace, m_session)), m_title(elidingLabel({}, "heading")),
      m_origin(elidingLabel({}, "muted")), m_revert(new QPushButton(Tr::tr("Revert"))),
      m_save(new QPushButton(Tr::tr("Save as…"))), m_install(new QPushButton(Tr::tr("Use as my model"))) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("somTabs");
    tabs->addTab(new SomTrainingPanel(m_session), Tr::tr("Train"));
    tabs->addTab(createSomTestPanel(m_session), Tr::tr("Test"));
    tabs->setFixedWidth(320);
    m_neuron->setFixedWidth(340);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(10);
    columns->addWidget(createMapCard(), 1);
    columns->addWidget(m_neuron);
    columns->addWidget(tabs);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 8, 10, 10);
    layout->addLayout(createBar());
    layout->addLayout(columns, 1);

    m_map->onPicked = [this](int neuron) {
        if (m_session.training())
            return;
        m_map->setLitNeuron(neuron);
        m_neuron->setNeuron(neuron);
    };
    m_neuron->onLit = [this](int neuron) { m_map->setLitNeuron(neuron); };
    connect(&m_session, &SomSession::modelChanged, this, &SomView::showModel);
    connect(&m_session, &SomSession::mapChanged, this, &SomView::showMap);
    connect(&m_session, &SomSession::spikesChanged, this, &SomView::showDetections);
    showModel();
}

QBoxLayout* SomView::createBar() {
    auto* open = new QPushButton(Tr::tr("Open…"));
    m_origin->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_revert->setToolTip(Tr::tr("Go back to the map that the detector uses"));
    m_install->setToolTip(Tr::tr("Detect spikes with this map from now on. The Lab lists your models."));
    m_install->setObjectName("installMap");
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_title);
    bar->addSpacing(6);
    bar->addWidget(m_origin, 1);
    for (QPushButton* button : {m_revert, open, m_save, m_install})
        bar->addWidget(button);

    connect(m_revert, &QPushButton::clicked, &m_session, &SomSession::loadDetectorModel);
    connect(open, &QPushButton::clicked, this, [this] {
        const QString path = QFileDialog::getOpenFileName(this, Tr::tr("Open a spike model"), {},
                                                          Tr::tr("Nasion models (*%1)").arg(modelFileSuffix));
        if (!path.isEmpty())
            m_session.loadModelFile(path);
    });
    connect(m_save, &QPushButton::clicked, this, [this] {
        if (const QString path = askExportPath(this, "spike", modelFileSuffix.sliced(1)); !path.isEmpty())
            m_workspace.attempt([&] { saveModel(path, m_session.toModel()); });
    });
    connect(m_install, &QPushButton::clicked, this, [this] {
        m_workspace.attempt([this] {
            m_session.install();
            m_workspace.tell(Tr::tr("Spikes are now detected with this map."));
        });
    });
    return bar;
}

QWidget* SomView::createMapCard() {
    auto* card = new FigureFrame(Tr::tr("Map"), m_map);
    auto* layers = new QComboBox;
    layers->setObjectName("mapLayer");
    layers->setAccessibleName(Tr::tr("What the map shows"));
    layers->addItems({Tr::tr("Context"), Tr::tr("Density"), Tr::tr("U-matrix"), Tr::tr("Codebook")});
    card->addControl(layers);
    const auto showLayer = [this, card](int index) {
        const QStringList notes{
            Tr::tr("The class of the patterns that each neuron wins. A heterogeneous neuron is uncertain."),
            Tr::tr("How many training patterns each neuron wins."),
            Tr::tr("Light ridges are borders between groups of like waves."),
            Tr::tr("Each neuron's waveform, from 200 ms before the peak to 350 ms after it.")};
        card->setNote(notes.value(index));
        m_map->setLayer(MapLayer(index));
    };
    connect(layers, &QComboBox::currentIndexChanged, this, showLayer);
    showLayer(0);
    return card;
}

void SomView::showEvent(QShowEvent* /*event*/) {
    m_session.setWatched(true);
}

void SomView::hideEvent(QHideEvent* /*event*/) {
    m_session.setWatched(false);
}

void SomView::showModel() {
    const SpikeModel* model = m_session.model();
    const bool differs = m_session.differsFromDetector();
    const bool idle = model != nullptr && !m_session.training();
    m_title->setText(m_session.card().title);
    QStringList origin;
    if (differs)
        origin.append(Tr::tr("Not in use yet."));
    if (model && model->simulated)
        origin.append(Tr::tr(
            "Learned from simulated discharges on real background; the other patterns are model-labelled."));
    m_origin->setText(origin.join(' '));
    m_origin->setToolTip(plainToolTip((origin << m_session.card().trainingData).join('\n')));
    m_revert->setEnabled(differs);
    m_save->setEnabled(idle);
    m_install->setEnabled(idle && differs);
    m_neuron->setEnabled(idle);
    if (!idle)
        m_map->setLitNeuron(-1);
    showMap();
    showDetections();
    m_neuron->setNeuron(m_map->litNeuron());
}

void SomView::showMap() {
    m_map->setMap(m_session.map(),
                  m_session.problem().isEmpty() ? Tr::tr("Reading the model…") : m_session.problem());
}

void SomView::showDetections() {
    std::vector<int> counts;
    if (m_session.model() && !m_session.training()) {
        counts.resize(m_session.model()->map.som.grid.count());
        for (const PlacedSpike& spike : m_session.spikes())
            ++counts[spike.neuron];
    }
    m_map->setDetections(std::move(counts));
}

} // namespace nasion
