#include "ui/lab/significance_page.h"

#include "core/base/tr.h"
#include "ui/common/figures/chart.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/common/labels.h"
#include "ui/lab/critical_difference.h"
#include "ui/lab/result_charts.h"
#include "ui/lab/sortable_table.h"

#include <QBoxLayout>
#include <QComboBox>

namespace nasion {
namespace {

constexpr int drawnLevelLimit = 14;

QStringList levelNames(const Comparison& comparison) {
    QStringList names;
    for (const QString& level : comparison.levels)
        names.append(settingText(comparison.axis, level));
    return names;
}

DataTable pairTable(const Comparison& comparison) {
    const QStringList names = levelNames(comparison);
    DataTable table{{Tr::tr("Better"), Tr::tr("Worse"), Tr::tr("By"), Tr::tr("Wilcoxon p"), Tr::tr("Holm p"),
                     Tr::tr("Nemenyi p")},
                    {},
                    {3}};
    for (const Comparison::Pair& pair : comparison.pairs) {
        const double lead =
            finiteMean(comparison.scores[pair.first]) - finiteMean(comparison.scores[pair.second]);
        table.rows.push_back({names[lead >= 0 ? pair.first : pair.second],
                              names[lead >= 0 ? pair.second : pair.first], std::abs(lead), pair.wilcoxonP,
                              pair.holmP, pair.nemenyiP});
    }
    return table;
}

} // namespace

SignificancePage::SignificancePage()
    : m_axis(new QComboBox), m_verdict(paragraphLabel()), m_diagram(new CriticalDifferenceDiagram),
      m_diagramFrame(new FigureFrame(Tr::tr("Critical-difference diagram"), m_diagram)), m_boxes(new Chart),
      m_pairs(new SortableTable) {
    m_axis->setObjectName("comparedAxis");
    m_axis->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_verdict->setObjectName("verdict");
    m_diagram->setObjectName("criticalDifference");
    connect(m_axis, &QComboBox::currentIndexChanged, this, [this] { showComparison(); });
    QLabel* label = plainLabel(Tr::tr("Compare"), "heading");
    label->setBuddy(m_axis);
    auto* top = new QHBoxLayout;
    top->addWidget(label);
    top->addWidget(m_axis);
    top->addWidget(m_verdict, 1);
    auto* figures = new QHBoxLayout;
    figures->addWidget(m_diagramFrame, 3);
    figures->addWidget(new FigureFrame(Tr::tr("From fold to fold"), m_boxes), 2);
    auto* pairs = new FigureFrame(Tr::tr("Pair by pair"), m_pairs);
    pairs->setNote(
        Tr::tr("Folds share training data, so these p-values are somewhat too small. Holm's corrects "
               "Wilcoxon's for the number of pairs."));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 10, 10, 10);
    layout->setSpacing(8);
    layout->addLayout(top);
    layout->addLayout(figures, 3);
    layout->addWidget(pairs, 2);
}

void SignificancePage::setRun(std::shared_ptr<const SweepRun> run) {
    m_axis->clear();
    m_run = std::move(run);
    for (const Comparison& comparison : m_run->result.comparisons)
        m_axis->addItem(axisHeading(comparison.axis));
}

void SignificancePage::showComparison() {
    if (m_axis->currentIndex() < 0)
        return;
    const Comparison& comparison = m_run->result.comparisons[m_axis->currentIndex()];
    const FriedmanResult& friedman = comparison.friedman;
    const QString measure = figureTitle(m_run->result.rankBy);
    m_verdict->setText((friedman.test.p < 0.05 ? Tr::tr("%1 differs between them.")
                                               : Tr::tr("%1 differs no more than chance would explain."))
                           .arg(measure) +
                       ' ' +
                       Tr::tr("Friedman's test over %1 folds: χ² %2, p %3.")
                           .arg(QString::number(friedman.blockCount), shortNumber(friedman.test.statistic),
                                pValueText(friedman.test.p)));

    const int levelCount = int(comparison.levels.size());
    std::vector<int> best = indicesBelow(levelCount);
    std::ranges::stable_sort(best, {}, [&](int level) { return friedman.meanRanks[level]; });
    best.resize(std::min(levelCount, drawnLevelLimit));
    const QStringList names = levelNames(comparison);
    std::vector<CriticalDifferenceDiagram::Method> methods;
    QStringList boxNames;
    for (const int level : best) {
        methods.push_back({names[level], friedman.meanRanks[level]});
        boxNames.append(fontMetrics().elidedText(names[level], Qt::ElideMiddle, 190));
    }
    m_diagram->setRanks(methods, levelCount, friedman.criticalDifference);
    QString note =
        Tr::tr("Mean ranks, the best on the left. A bar joins those that Nemenyi's test cannot tell apart.");
    if (levelCount > drawnLevelLimit)
        note += ' ' + Tr::tr("The best %1 of %2 are shown.").arg(drawnLevelLimit).arg(levelCount);
    m_diagramFrame->setNote(note);
    m_boxes->setChart(boxChart(boxNames, pickValues(comparison.scores, best), measure));
    m_pairs->setTable(pairTable(comparison), 3);
    m_pairs->sortByColumn(3, Qt::AscendingOrder);
}

} // namespace nasion
