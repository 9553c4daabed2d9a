#include "ui/som/training_panel.h"

#include "core/base/tr.h"
#include "ui/common/figures/chart.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/common/labels.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace nasion {
namespace {

constexpr std::array thesisSides{10, 15, 20, 30};
/// They order the map as the thesis's 1,000 do, and only fine-tune it for less long.
constexpr int quickEpochs = 200;

QComboBox* somChoice(const QStringList& items, int current) {
    auto* box = new QComboBox;
    box->addItems(items);
    box->setCurrentIndex(current);
    return box;
}

QSpinBox* somCount(int minimum, int maximum, int value, const QString& tip) {
    auto* box = new QSpinBox;
    box->setRange(minimum, maximum);
    box->setValue(value);
    box->setToolTip(tip);
    box->setAccessibleName(tip);
    return box;
}

QDoubleSpinBox* somNumber(double minimum, double maximum, double value, int decimals, const QString& tip) {
    auto* box = new QDoubleSpinBox;
    box->setDecimals(decimals);
    box->setRange(minimum, maximum);
    box->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    box->setValue(value);
    box->setToolTip(tip);
    box->setAccessibleName(tip);
    return box;
}

QLayout* sideBySide(QWidget* first, QWidget* second) {
    auto* row = new QHBoxLayout;
    row->addWidget(first, 1);
    row->addWidget(second, 1);
    return row;
}

} // namespace

SomTrainingPanel::SomTrainingPanel(SomSession& session)
    : m_session(session), m_size(somChoice({"10 × 10", "15 × 15", "20 × 20", "30 × 30"}, 1)),
      m_lattice(somChoice({Tr::tr("Square"), Tr::tr("Hexagons")}, 0)),
      m_neighbourhood(
          somChoice({Tr::tr("Discrete"), Tr::tr("Gaussian"), Tr::tr("Mexican hat"), Tr::tr("French hat")},
                    int(SomSettings().neighbourhood))),
      m_pattern(
          somChoice({Tr::tr("128 Hz, ends faded"), Tr::tr("128 Hz"), Tr::tr("512 Hz, as published")}, 1)),
      m_epochs(somCount(1, SomSettings::mostEpochs, quickEpochs, Tr::tr("Epochs, at most"))),
      m_purity(
          somCount(50, 100, 100, Tr::tr("The share of a neuron's patterns that one class needs to name it"))),
      m_seed(somCount(1, 9999, 1, Tr::tr("The seed of the first weights and of the patterns' order"))),
      m_stopError(somNumber(0, 1, SomSettings().stopAtError, 3,
                            Tr::tr("The topographic error at which training stops"))),
      m_firstRate(somNumber(0.001, 1, SomSettings().firstRate, 3, Tr::tr("The first learning rate"))),
      m_lastRate(somNumber(0.001, 1, SomSettings().lastRate, 3, Tr::tr("The last learning rate"))),
      m_lastRadius(somNumber(0.1, 10, SomSettings().lastRadius, 2,
                             Tr::tr("In neurons; the first one reaches across the map"))),
      m_mergeNoise(new QCheckBox(Tr::tr("Count noise as background"))),
      m_withDecisions(new QCheckBox(Tr::tr("Add this recording's reviewed spikes"))),
      m_train(new QPushButton), m_dataset(new QPushButton(Tr::tr("Other patterns…"))),
      m_status(elidingLabel({}, "muted")), m_errors(new Chart) {
    m_size->setAccessibleName(Tr::tr("Map"));
    m_lattice->setAccessibleName(Tr::tr("Lattice"));
    m_epochs->setObjectName("epochs");
    m_withDecisions->setObjectName("withDecisions");
    m_train->setObjectName("trainMap");
    m_train->setProperty("role", "primary");
    m_dataset->setToolTip(Tr::tr("Draw the training and test patterns from a folder of recordings"));
    m_purity->setSuffix(" %");
    m_mergeNoise->setChecked(true);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 8, 0, 0);
    layout->setSpacing(4);
    layout->addLayout(createForm());
    layout->addWidget(m_mergeNoise);
    layout->addWidget(m_withDecisions);
    layout->addLayout(sideBySide(m_train, m_dataset));
    layout->addWidget(m_status);
    layout->addWidget(new FigureFrame(Tr::tr("Errors"), m_errors), 1);

    connect(m_train, &QPushButton::clicked, this,
            [this] { m_session.busy() ? m_session.cancel() : m_session.train(request()); });
    connect(m_dataset, &QPushButton::clicked, this, [this] {
        if (const QString path = QFileDialog::getExistingDirectory(this, Tr::tr("A folder of recordings"));
            !path.isEmpty())
            m_session.loadPatterns(path);
    });
    connect(&session, &SomSession::statusChanged, m_status, &QLabel::setText);
    connect(&session, &SomSession::modelChanged, this, &SomTrainingPanel::showState);
    connect(&session, &SomSession::mapChanged, this, &SomTrainingPanel::showErrors);
    showState();
    showErrors();
}

QFormLayout* SomTrainingPanel::createForm() {
    auto* form = new QFormLayout;
    form->setVerticalSpacing(4);
    form->addRow(Tr::tr("Map"), sideBySide(m_size, m_lattice));
    form->addRow(Tr::tr("Neighbourhood"), m_neighbourhood);
    form->addRow(Tr::tr("Epochs, error"), sideBySide(m_epochs, m_stopError));
    form->addRow(Tr::tr("Rate: first, last"), sideBySide(m_firstRate, m_lastRate));
    form->addRow(Tr::tr("Last radius, seed"), sideBySide(m_lastRadius, m_seed));
    form->addRow(Tr::tr("Patterns"), m_pattern);
    form->addRow(Tr::tr("Purity"), m_purity);
    return form;
}

SomRequest SomTrainingPanel::request() const {
    return {.settings = {.grid = {thesisSides[m_size->currentIndex()], SomLattice(m_lattice->currentIndex())},
                         .neighbourhood = SomNeighbourhood(m_neighbourhood->currentIndex()),
                         .epochs = m_epochs->value(),
                         .stopAtError = m_stopError->value(),
                         .firstRate = m_firstRate->value(),
                         .lastRate = m_lastRate->value(),
                         .lastRadius = m_lastRadius->value(),
                         .seed = std::uint64_t(m_seed->value())},
            .format = {m_pattern->currentIndex() == 2 ? 512 : standardRateHz, m_pattern->currentIndex() == 0},
            .purity = m_purity->value() / 100.0,
            .mergeNoise = m_mergeNoise->isChecked(),
            .withDecisions = m_withDecisions->isChecked()};
}

void SomTrainingPanel::showState() {
    const SpikeModel* model = m_session.model();
    m_train->setEnabled(model != nullptr);
    m_dataset->setEnabled(model != nullptr && !m_session.busy());
    m_train->setText(!model             ? Tr::tr("Train")
                     : m_session.busy() ? Tr::tr("Cancel")
                                        : Tr::tr("Train (%1 patterns)").arg(model->trainingExamples.count()));
}

void SomTrainingPanel::showErrors() {
    if (m_session.errors().empty()) {
        m_errors->setMessage(Tr::tr("Train a map to see its errors fall."));
        return;
    }
    ChartSeries topographic{.name = Tr::tr("Topographic")};
    ChartSeries quantisation{.kind = SeriesKind::DashedLine, .name = Tr::tr("Quantisation")};
    for (const SomErrors& errors : m_session.errors()) {
        topographic.y.push_back(errors.topographic);
        quantisation.y.push_back(errors.quantisation);
        topographic.x.push_back(double(topographic.y.size()));
    }
    quantisation.x = topographic.x;
    m_errors->setChart({.x = {.title = Tr::tr("Epoch"), .scale = AxisScale::Whole},
                        .y = {.title = Tr::tr("Error"), .minimum = 0},
                        .series = {std::move(topographic), std::move(quantisation)}});
}

} // namespace nasion
