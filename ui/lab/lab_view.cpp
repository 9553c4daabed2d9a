#include "ui/lab/lab_view.h"

#include "core/base/tr.h"
#include "ui/common/empty_state.h"
#include "ui/common/labels.h"
#include "ui/document/workspace.h"
#include "ui/lab/check_form.h"
#include "ui/lab/check_page.h"
#include "ui/lab/dataset_picker.h"
#include "ui/lab/evaluation_page.h"
#include "ui/lab/feature_page.h"
#include "ui/lab/models_page.h"
#include "ui/lab/setup_panel.h"
#include "ui/lab/significance_page.h"
#include "ui/lab/sweep_page.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>

namespace nasion {

LabView::LabView(Workspace& workspace)
    : m_workspace(workspace), m_setup(new SetupPanel), m_tabs(new QTabWidget), m_result(new QStackedWidget),
      m_message(new EmptyState), m_evaluation(new EvaluationPage(workspace)),
      m_check(new CheckPage(workspace)), m_features(new FeaturePage), m_sweep(new SweepPage(workspace)),
      m_significance(new SignificancePage), m_models(new ModelsPage(workspace)) {
    createResultTab();
    m_tabs->setObjectName("labTabs");
    m_tabs->addTab(m_result, Tr::tr("Result"));
    m_tabs->addTab(m_features, Tr::tr("Features"));
    m_tabs->addTab(m_sweep, Tr::tr("Comparison"));
    m_tabs->addTab(m_significance, Tr::tr("Significance"));
    m_tabs->addTab(m_models, Tr::tr("Model library"));
    for (QWidget* page : std::array<QWidget*, 3>{m_features, m_sweep, m_significance})
        setTabShown(page, false);
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_setup);
    splitter->addWidget(m_tabs);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitter);

    connect(m_setup, &SetupPanel::runRequested, this, [this] {
        if (m_setup->checking())
            check(m_setup->checkForm().request(m_setup->datasets().paths()));
        else if (m_setup->sweeping())
            sweep(m_setup->request());
        else
            train(m_setup->request(), {});
    });
    connect(m_setup, &SetupPanel::cancelRequested, this, [this] {
        m_job.cancel();
        m_setup->setRunning(false);
        showMessage(Tr::tr("Cancelled"),
                    m_setup->checking()
                        ? QString()
                        : Tr::tr("What was finished is kept, so the same run will resume from there."));
        showLastResult();
    });
    connect(&m_setup->datasets(), &DatasetPicker::changed, this, [this] {
        if (m_result->currentWidget() == m_message && !m_job.running())
            showIntroduction();
    });
    connect(m_sweep, &SweepPage::trainingRequested, this, &LabView::train);
    connect(m_evaluation, &EvaluationPage::caseChosen, this, &LabView::openCase);
    connect(m_features, &FeaturePage::caseChosen, this, &LabView::openCase);
    connect(m_evaluation, &EvaluationPage::installRequested, this, [this](const Model& model) {
        m_models->install(model);
        m_tabs->setCurrentWidget(m_models);
    });
    connect(m_models, &ModelsPage::libraryChanged, &m_setup->checkForm(), &CheckForm::reload);
    m_job.onProgress = [this](double fraction, const QString& step) {
        m_setup->showProgress(fraction, step);
    };
    m_job.onError = [this](const QString& message) {
        m_setup->setRunning(false);
        showMessage(Tr::tr("This cannot be run"), capitalised(message));
        m_tabs->setCurrentWidget(m_result);
    };
    showIntroduction();
}

void LabView::createResultTab() {
    QPushButton* simulate = m_message->addButton(Tr::tr("Try a simulated cohort"));
    QPushButton* choose = m_message->addButton(Tr::tr("Choose a folder…"));
    simulate->setObjectName("simulateCohort");
    connect(simulate, &QPushButton::clicked, this, [this] { m_setup->datasets().useSimulatedCohort(); });
    connect(choose, &QPushButton::clicked, this, [this] { m_setup->datasets().askForFolder(); });
    m_dataButtons = {simulate, choose};
    m_message->setObjectName("labMessage");
    m_result->addWidget(m_message);
    m_result->addWidget(m_evaluation);
    m_result->addWidget(m_check);
}

void LabView::train(const StudyRequest& request, const QString& note) {
    beginRun();
    m_job.start(
        [request, note](const Progress& progress) { return validateAndTrain(request, note, progress); },
        [this](std::shared_ptr<const TrainingRun> run) {
            m_setup->setRunning(false);
            m_trained = std::move(run);
            m_evaluation->setRun(m_trained);
            m_features->setRun(m_trained);
            setTabShown(m_features, m_trained->evaluation.features.values.size() > 0);
            m_lastResult = m_evaluation;
            showLastResult();
            m_tabs->setCurrentWidget(m_result);
        });
}

void LabView::sweep(const StudyRequest& request) {
    beginRun();
    m_job.start([request](const Progress& progress) { return runLabSweep(request, progress); },
                [this](const std::shared_ptr<const SweepRun>& run) {
                    m_setup->setRunning(false);
                    showIntroduction();
                    showLastResult();
                    m_sweep->setRun(run);
                    m_significance->setRun(run);
                    setTabShown(m_sweep, true);
                    setTabShown(m_significance, !run->result.comparisons.empty());
                    m_tabs->setCurrentWidget(m_sweep);
                });
}

void LabView::check(const CheckRequest& request) {
    beginRun();
    m_job.start(
        [request](const Progress& progress) {
            return std::make_shared<const ModelCheck>(runModelCheck(request, progress));
        },
        [this](std::shared_ptr<const ModelCheck> checked) {
            m_setup->setRunning(false);
            m_check->setCheck(std::move(checked));
            setTabShown(m_features, false);
            m_lastResult = m_check;
            showLastResult();
            m_tabs->setCurrentWidget(m_result);
        });
}

void LabView::showLastResult() {
    if (m_lastResult != nullptr)
        m_result->setCurrentWidget(m_lastResult);
}

void LabView::beginRun() {
    m_setup->setRunning(true);
    showMessage(Tr::tr("Working"), Tr::tr("You can go on reading recordings meanwhile."));
    m_tabs->setCurrentWidget(m_result);
}

void LabView::showIntroduction() {
    if (m_setup->datasets().paths().isEmpty())
        showMessage(
            Tr::tr("Train your own models, or check ours"),
            Tr::tr(
                "Choose a manifest, a folder for each class, a copy of TUAB, NMT, CHB-MIT or a BIDS data "
                "set, or the recordings that you have reviewed. With no data at hand, try simulated people."),
            true);
    else
        showMessage(Tr::tr("Ready"),
                    Tr::tr("Choose the task and the kind of run on the left, then start it beneath them. "
                           "A model should be tested on people whom it has not seen."));
}

void LabView::showMessage(const QString& title, const QString& text, bool offerData) {
    m_message->setMessage(title, text);
    for (QWidget* button : m_dataButtons)
        button->setVisible(offerData);
    m_result->setCurrentWidget(m_message);
}

void LabView::openCase(int index) {
    const Case& chosen = m_trained->evaluation.cases.list[index];
    m_workspace.document.open(m_trained->study.dataset.items[chosen.item].path, chosen.seconds);
    m_workspace.showView("review");
}

void LabView::setTabShown(QWidget* page, bool shown) {
    m_tabs->setTabVisible(m_tabs->indexOf(page), shown);
}

} // namespace nasion
