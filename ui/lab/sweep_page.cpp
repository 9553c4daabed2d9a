#include "ui/lab/sweep_page.h"

#include "core/base/tr.h"
#include "core/study/sweep/sweep_output.h"
#include "ui/common/figures/chart.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/document/workspace.h"
#include "ui/lab/result_charts.h"
#include "ui/lab/result_header.h"
#include "ui/lab/sortable_table.h"

#include <QBoxLayout>
#include <QDateTime>
#include <QFileDialog>
#include <QLocale>
#include <QPushButton>

namespace nasion {
namespace {

constexpr int drawnCurveLimit = 6;

QString rankingText(const SweepResult& result, const SweepRow& row) {
    return QLocale().toString(figureValue(row.figures, result.rankBy), 'f', 3);
}

QString rowName(const SweepResult& result, const SweepRow& row) {
    QStringList parts;
    for (int axis = 0; axis < result.axes.size(); ++axis) {
        const auto same = [&](const SweepRow& other) { return other.settings[axis] == row.settings[axis]; };
        if (!std::ranges::all_of(result.rows, same) && settingApplies(row.settings[axis]))
            parts.append(settingText(result.axes[axis], row.settings[axis]));
    }
    return parts.join(" · ");
}

bool holdsNumbers(const SweepResult& result, int axis) {
    return std::ranges::all_of(result.rows, [&](const SweepRow& row) {
        return !settingApplies(row.settings[axis]) || row.settings[axis].toDouble() > 0;
    });
}

} // namespace

SweepPage::SweepPage(Workspace& workspace)
    : m_workspace(workspace), m_header(new ResultHeader), m_table(new SortableTable),
      m_tableFrame(new FigureFrame(Tr::tr("Every setting: means over the folds"), m_table)), m_roc(new Chart),
      m_confusion(new Chart) {
    m_table->setObjectName("sweepTable");
    m_roc->setObjectName("sweepRoc");
    connect(m_header->addButton(Tr::tr("Save tables…"), "saveTables"), &QPushButton::clicked, this, [this] {
        const QString folder =
            QFileDialog::getExistingDirectory(this, Tr::tr("Where to put a folder of tables"));
        if (!folder.isEmpty())
            saveTables(folder + "/sweep " + QDateTime::currentDateTime().toString("yyyy-MM-dd hh.mm.ss"));
    });
    m_train = m_header->addButton(Tr::tr("Train this row"), "trainRow", true);
    connect(m_train, &QPushButton::clicked, this, &SweepPage::trainCurrentRow);
    connect(m_table, &SortableTable::rowsChosen, this, &SweepPage::showChosenRows);
    m_saving.onError = [this](const QString& message) { m_workspace.tell(message, NoticeKind::Problem); };

    auto* charts = new QHBoxLayout;
    charts->addWidget(new FigureFrame(Tr::tr("Mean ROC curves of the selected rows"), m_roc), 3);
    charts->addWidget(new FigureFrame(Tr::tr("Confusion matrix of the current row"), m_confusion), 2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 10, 10, 10);
    layout->setSpacing(8);
    layout->addWidget(m_header);
    layout->addWidget(m_tableFrame, 1);
    layout->addLayout(charts, 1);
}

void SweepPage::setRun(std::shared_ptr<const SweepRun> run) {
    m_run = std::move(run);
    const SweepResult& result = m_run->result;
    const QString best = rankingText(result, result.rows[result.winner]);
    const QString count = QString::number(result.rows.size());
    if (result.nested) {
        m_header->setResult(
            Tr::tr("%1 %2 nested; %3 for the best of %4")
                .arg(figureTitle(result.rankBy), rankingText(result, result.nested->result), best, count),
            m_run->study, result.validation);
        m_tableFrame->setNote(
            Tr::tr("The best of many tries is partly luck. Quote the nested estimate, which chooses "
                   "again in each fold and tests on people who had no part in the choice."));
    } else {
        m_header->setResult(Tr::tr("%1 %2 for the best of %3").arg(figureTitle(result.rankBy), best, count),
                            m_run->study, result.validation);
        m_tableFrame->setNote(Tr::tr("The best of many tries is partly luck."));
    }
    showTable();
}

void SweepPage::showTable() {
    const SweepResult& result = m_run->result;
    std::vector<Figure> columns = sweepColumns(result);
    std::stable_partition(columns.begin(), columns.end(),
                          [&](const Figure& column) { return column.key == result.rankBy; });
    const bool anyFailed =
        std::ranges::any_of(result.rows, [](const SweepRow& row) { return row.folds.empty(); });

    DataTable table;
    std::vector<bool> numeric;
    for (int axis = 0; axis < result.axes.size(); ++axis) {
        table.headings.append(axisHeading(result.axes[axis]));
        table.decimals.push_back(result.axes[axis] == testShareAxis ? 2 : 0);
        numeric.push_back(holdsNumbers(result, axis));
    }
    table.decimals.push_back(3);
    for (const Figure& column : columns)
        table.headings.append(column.title);
    table.headings.insert(result.axes.size() + 1, Tr::tr("± SD"));
    if (anyFailed)
        table.headings.append(Tr::tr("Why it failed"));
    for (const SweepRow& row : result.rows) {
        std::vector<TableCell>& cells = table.rows.emplace_back();
        for (int axis = 0; axis < result.axes.size(); ++axis)
            cells.push_back(
                numeric[axis]
                    ? TableCell(settingApplies(row.settings[axis]) ? row.settings[axis].toDouble() : NAN)
                    : settingText(result.axes[axis], row.settings[axis]));
        for (const Figure& column : columns)
            cells.emplace_back(figureValue(row.figures, column.key));
        cells.emplace(cells.begin() + result.axes.size() + 1,
                      finiteDeviation(figureValues(row.folds, result.rankBy)));
        if (anyFailed)
            cells.emplace_back(row.problem);
    }
    m_table->setTable(std::move(table));
    m_table->sortByColumn(int(result.axes.size()), Qt::DescendingOrder);
    m_table->setCurrentRow(result.winner);
}

void SweepPage::showChosenRows() {
    const SweepResult& result = m_run->result;
    ChartSpec roc = emptyRocChart();
    for (const int index : m_table->selectedRows()) {
        const SweepRow& row = result.rows[index];
        if (!row.roc.empty() && std::ssize(roc.series) <= drawnCurveLimit)
            roc.series.push_back(rocSeries(rowName(result, row), row.roc, int(roc.series.size()) - 1));
    }
    m_roc->setChart(roc);
    const int current = m_table->currentRow();
    m_train->setEnabled(current >= 0 && requestForRow(*m_run, current));
    if (current < 0 || result.rows[current].folds.empty())
        m_confusion->setMessage(current < 0 ? QString() : result.rows[current].problem);
    else
        m_confusion->setChart(confusionChart(result.rows[current].confusion, result.cases.classes));
}

void SweepPage::trainCurrentRow() {
    const SweepResult& result = m_run->result;
    QString note =
        Tr::tr("These settings were picked from %1 tried on the same people, which flatters the figures.")
            .arg(result.rows.size());
    if (result.nested)
        note += ' ' + Tr::tr("The sweep's nested estimate was: %1 %2.")
                          .arg(figureTitle(result.rankBy), rankingText(result, result.nested->result));
    if (const std::optional<StudyRequest> request = requestForRow(*m_run, m_table->currentRow()))
        emit trainingRequested(*request, note);
}

void SweepPage::saveTables(const QString& folder) {
    m_saving.start(
        [run = m_run, folder](const Progress&) {
            writeSweep(folder, run->study, run->result);
            return folder;
        },
        [this](const QString& written) { m_workspace.tell(Tr::tr("The tables are in %1").arg(written)); });
}

} // namespace nasion
