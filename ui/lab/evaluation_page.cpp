#include "ui/lab/evaluation_page.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/study/evaluation_output.h"
#include "ui/common/figures/chart.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/common/identity.h"
#include "ui/common/labels.h"
#include "ui/document/workspace.h"
#include "ui/lab/result_charts.h"
#include "ui/lab/result_header.h"
#include "ui/lab/sortable_table.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QJsonDocument>
#include <QPushButton>

#include <map>

namespace nasion {
namespace {

struct RecordingTally {
    int tests = 0;
    int wrong = 0;
    double trueScoreSum = 0;
    /// The case whose own class scored least.
    int hardest = 0;
    float lowestScore = INFINITY;
};

std::map<int, RecordingTally> tallyRecordings(const Evaluation& evaluation) {
    std::map<int, RecordingTally> tallies;
    for (const FoldResult& result : evaluation.folds) {
        for (int row = 0; row < std::ssize(result.fold.test); ++row) {
            const Case& tested = evaluation.cases.list[result.fold.test[row]];
            RecordingTally& tally = tallies[tested.item];
            const float score = result.scored.scores(row, tested.label);
            tally.wrong += result.scored.decisions[row] == tested.label ? 0 : 1;
            tally.trueScoreSum += score;
            if (tally.tests++ == 0 || score < tally.lowestScore) {
                tally.lowestScore = score;
                tally.hardest = result.fold.test[row];
            }
        }
    }
    return tallies;
}

} // namespace

EvaluationPage::EvaluationPage(Workspace& workspace)
    : m_workspace(workspace), m_header(new ResultHeader), m_figures(new SortableTable),
      m_recordings(new SortableTable), m_roc(new Chart), m_confusion(new Chart), m_boxes(new Chart) {
    m_figures->setObjectName("figures");
    m_recordings->setObjectName("recordings");
    m_roc->setObjectName("roc");
    m_confusion->setObjectName("confusion");
    connect(m_header->addButton(Tr::tr("Save figures…"), "saveFigures"), &QPushButton::clicked, this,
            [this] { save(false); });
    connect(m_header->addButton(Tr::tr("Save model…"), "saveModel"), &QPushButton::clicked, this,
            [this] { save(true); });
    connect(m_header->addButton(Tr::tr("Use this model"), "useModel", true), &QPushButton::clicked, this,
            [this] { emit installRequested(m_run->model); });
    connect(m_recordings, &SortableTable::rowActivated, this,
            [this](int row) { emit caseChosen(m_openedCases[row]); });

    auto* recordings = new FigureFrame(Tr::tr("Recordings, when held out"), m_recordings);
    recordings->setNote(Tr::tr("The score is that of the true class. Double-click a row to open it."));
    auto* charts = new QHBoxLayout;
    charts->addWidget(new FigureFrame(Tr::tr("ROC curve"), m_roc), 1);
    charts->addWidget(new FigureFrame(Tr::tr("Confusion matrix"), m_confusion), 1);
    charts->addWidget(new FigureFrame(Tr::tr("From fold to fold"), m_boxes), 1);
    auto* tables = new QHBoxLayout;
    tables->addWidget(new FigureFrame(Tr::tr("Figures, with 95 % intervals over people"), m_figures), 1);
    tables->addWidget(recordings, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 10, 10, 10);
    layout->setSpacing(8);
    layout->addWidget(m_header);
    layout->addLayout(charts, 1);
    layout->addLayout(tables, 1);
}

void EvaluationPage::setRun(std::shared_ptr<const TrainingRun> run) {
    m_run = std::move(run);
    const std::vector<Figure>& figures = m_run->evaluation.figures;
    m_header->setResult(figures.front().title + ' ' + withLocalDecimals(figureText(figures.front())),
                        m_run->study, m_run->evaluation.validation);
    showFigures();
    showCharts();
    showRecordings();
}

void EvaluationPage::showFigures() {
    const auto folds = m_run->evaluation.foldFigures();
    DataTable table{
        {Tr::tr("Figure"), Tr::tr("Value"), Tr::tr("From"), Tr::tr("To"), Tr::tr("SD of folds")}, {}, {3}};
    for (const Figure& figure : m_run->evaluation.figures) {
        const Interval interval = figure.interval.value_or(Interval{NAN, NAN});
        table.rows.push_back({figure.title, figure.value, interval.low, interval.high,
                              finiteDeviation(figureValues(folds, figure.key))});
    }
    m_figures->setTable(table);
}

void EvaluationPage::showCharts() {
    const Evaluation& evaluation = m_run->evaluation;
    const QStringList& classes = evaluation.cases.classes;
    ChartSpec roc = emptyRocChart();
    for (int curve = 0; curve < std::ssize(evaluation.rocCurves); ++curve)
        roc.series.push_back(
            rocSeries(classes[classes.size() == 2 ? 1 : curve], evaluation.rocCurves[curve], curve));
    if (classes.size() == 2)
        roc.series.back().tint = &Theme::accent;
    m_roc->setChart(roc);
    m_confusion->setChart(confusionChart(evaluation.confusion, classes));

    QStringList titles;
    std::vector<std::vector<double>> samples;
    for (const char* key : {"auc", "accuracy", "sensitivity", "specificity", "macro_f1"}) {
        if (std::isnan(figureValue(evaluation.figures, key)))
            continue;
        titles.append(figureTitle(key));
        samples.push_back(figureValues(evaluation.foldFigures(), key));
    }
    ChartSpec boxes = boxChart(titles, samples, Tr::tr("Value in each fold"));
    boxes.y.minimum = -0.02;
    boxes.y.maximum = 1.02;
    m_boxes->setChart(boxes);
}

void EvaluationPage::showRecordings() {
    DataTable table{
        {Tr::tr("Recording"), Tr::tr("Person"), Tr::tr("Class"), Tr::tr("Wrong (%)"), Tr::tr("Score")},
        {},
        {0, 0, 0, 0, 2}};
    m_openedCases.clear();
    for (const auto& [index, tally] : tallyRecordings(m_run->evaluation)) {
        const DatasetItem& item = m_run->study.dataset.items[index];
        table.rows.push_back({unlessIdentityHidden(QFileInfo(item.path).fileName()),
                              unlessIdentityHidden(item.subject), item.label.isEmpty() ? "–" : item.label,
                              100.0 * tally.wrong / tally.tests, tally.trueScoreSum / tally.tests});
        m_openedCases.push_back(tally.hardest);
    }
    m_recordings->setTable(table);
    m_recordings->sortByColumn(4, Qt::AscendingOrder);
}

void EvaluationPage::save(bool model) {
    const QString path = askExportPath(this, m_run->study.task, model ? modelFileSuffix.mid(1) : "json");
    m_workspace.attempt([&] {
        if (!path.isEmpty() && model)
            saveModel(path, m_run->model);
        else if (!path.isEmpty())
            writeFileAtomically(path,
                                QJsonDocument(evaluationToJson(m_run->study, m_run->evaluation)).toJson());
    });
}

} // namespace nasion
