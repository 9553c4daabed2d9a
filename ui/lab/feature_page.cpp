#include "ui/lab/feature_page.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "ui/common/figures/chart.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/common/identity.h"
#include "ui/common/labels.h"
#include "ui/lab/sortable_table.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>

namespace nasion {
namespace {

/// A logarithmic axis needs values that are nearly all positive.
AxisScale scaleFor(const std::vector<double>& values, bool logarithmic) {
    const auto positive = std::ranges::count_if(values, [](double value) { return value > 0; });
    return logarithmic && 10 * positive >= 9 * std::ssize(values) ? AxisScale::Logarithmic
                                                                  : AxisScale::Linear;
}

} // namespace

FeaturePage::FeaturePage()
    : m_x(new QComboBox), m_y(new QComboBox), m_logarithmic(new QCheckBox(Tr::tr("Log axes"))),
      m_scatter(new Chart), m_embedding(new Chart),
      m_embeddingFrame(new FigureFrame(Tr::tr("All features, by t-SNE"), m_embedding)),
      m_tests(new SortableTable), m_testsFrame(new FigureFrame(Tr::tr("Each feature alone"), m_tests)) {
    m_scatter->setObjectName("scatter");
    m_embedding->setObjectName("tsne");
    m_x->setObjectName("scatterX");
    m_logarithmic->setToolTip(Tr::tr("For each axis whose values are positive"));
    auto* controls = new QHBoxLayout;
    for (const auto& [title, box] : {std::pair(Tr::tr("Across"), m_x), std::pair(Tr::tr("Up"), m_y)}) {
        QLabel* label = plainLabel(title, "heading");
        label->setBuddy(box);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(20);
        controls->addWidget(label);
        controls->addWidget(box);
        connect(box, &QComboBox::currentIndexChanged, this, &FeaturePage::showScatter);
    }
    controls->addWidget(m_logarithmic);
    controls->addStretch();
    controls->addWidget(plainLabel(Tr::tr("Click a point to open its recording there."), "muted"));
    connect(m_logarithmic, &QCheckBox::toggled, this, &FeaturePage::showScatter);
    connect(m_tests, &SortableTable::rowActivated, m_x, &QComboBox::setCurrentIndex);
    m_job.onError = [this](const QString& message) { m_embedding->setMessage(message); };

    auto* charts = new QHBoxLayout;
    charts->addWidget(new FigureFrame(Tr::tr("Two features"), m_scatter), 1);
    charts->addWidget(m_embeddingFrame, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 10, 10, 10);
    layout->setSpacing(8);
    layout->addLayout(controls);
    layout->addLayout(charts, 2);
    layout->addWidget(m_testsFrame, 1);
}

void FeaturePage::setRun(std::shared_ptr<const TrainingRun> run) {
    m_job.cancel();
    m_views = {};
    m_run = std::move(run);
    m_x->clear();
    m_y->clear();
    m_tests->setTable({});
    for (Chart* chart : {m_scatter, m_embedding})
        chart->setMessage(Tr::tr("Computing…"));
    if (isVisible())
        compute();
}

void FeaturePage::showEvent(QShowEvent* /*event*/) {
    compute();
}

void FeaturePage::compute() {
    if (!m_run || m_run->evaluation.features.values.size() == 0 || !m_views.cases.empty() || m_job.running())
        return;
    m_job.start(
        [run = m_run](const Progress& progress) { return computeFeatureViews(run->evaluation, progress); },
        [this](FeatureViews views) { showViews(std::move(views)); });
}

void FeaturePage::showViews(FeatureViews views) {
    m_views = std::move(views);
    const Cases& cases = m_run->evaluation.cases;
    QStringList names = m_run->evaluation.features.names;
    names.resize(std::ssize(m_views.tests));
    const auto positives = double(std::ranges::count(cases.list, 1, &Case::label));
    DataTable table{{Tr::tr("Feature"), Tr::tr("AUC"), Tr::tr("Mann-Whitney U"), Tr::tr("p")}, {}, {0, 3, 0}};
    for (int feature = 0; feature < names.size(); ++feature) {
        const TestResult& test = m_views.tests[feature];
        table.rows.push_back({names[feature], test.statistic / (positives * (cases.count() - positives)),
                              test.statistic, test.p});
    }
    m_tests->setTable(table, 3);
    m_tests->sortByColumn(3, Qt::AscendingOrder);
    m_testsFrame->setNote(
        Tr::tr("\"%1\" against the rest, on all cases. The p-values are not corrected, and take one "
               "person's cases as independent.")
            .arg(cases.classes[1]));

    std::vector<int> telling = indicesBelow(int(names.size()));
    std::ranges::stable_sort(telling, {}, [&](int feature) { return m_views.tests[feature].p; });
    for (int component = 1; component <= m_views.components.cols(); ++component)
        names.append(Tr::tr("Principal component %1").arg(component));
    m_x->addItems(names);
    m_y->addItems(names);
    m_x->setCurrentIndex(telling.front());
    // One that ranks the cases just as the first does, such as its copy, would give only a line.
    const auto second = std::ranges::find_if(
        telling, [&](int feature) { return m_views.tests[feature].p > m_views.tests[telling.front()].p; });
    m_y->setCurrentIndex(second == telling.end() ? telling.back() : *second);

    const Eigen::VectorXf across = m_views.embedding.col(0);
    const Eigen::VectorXf up = m_views.embedding.col(1);
    plot(*m_embedding, toDoubles(across), toDoubles(up), Tr::tr("t-SNE 1 (no unit)"),
         Tr::tr("t-SNE 2 (no unit)"), false);
    m_embeddingFrame->setNote(std::ssize(m_views.cases) < cases.count()
                                  ? Tr::tr("Both plots show %1 of %2, drawn at random.")
                                        .arg(m_views.cases.size())
                                        .arg(cases.count())
                                  : QString());
}

std::vector<double> FeaturePage::columnValues(int column) const {
    const Matrix& features = m_run->evaluation.features.values;
    std::vector<double> values(m_views.cases.size());
    for (int row = 0; row < std::ssize(values); ++row)
        values[row] = column < features.cols() ? features(m_views.cases[row], column)
                                               : m_views.components(row, column - features.cols());
    return values;
}

void FeaturePage::showScatter() {
    if (!m_views.cases.empty() && m_x->currentIndex() >= 0 && m_y->currentIndex() >= 0)
        plot(*m_scatter, columnValues(m_x->currentIndex()), columnValues(m_y->currentIndex()),
             m_x->currentText(), m_y->currentText(), m_logarithmic->isChecked());
}

void FeaturePage::plot(Chart& chart, const std::vector<double>& x, const std::vector<double>& y,
                       const QString& xTitle, const QString& yTitle, bool logarithmic) {
    const Cases& cases = m_run->evaluation.cases;
    ChartSpec spec{.x = {.title = xTitle, .scale = scaleFor(x, logarithmic)},
                   .y = {.title = yTitle, .scale = scaleFor(y, logarithmic)}};
    for (const QString& name : cases.classes)
        spec.series.push_back(
            {.kind = SeriesKind::Points, .name = name, .width = x.size() > 300 ? 1.0 : 2.0});
    const auto fits = [](double value, const ChartAxis& axis) {
        return std::isfinite(value) && (value > 0 || axis.scale != AxisScale::Logarithmic);
    };
    std::vector<std::vector<int>> plotted(cases.classes.size());
    for (std::size_t row = 0; row < x.size(); ++row) {
        if (!fits(x[row], spec.x) || !fits(y[row], spec.y))
            continue;
        const Case& one = cases.list[m_views.cases[row]];
        ChartSeries& series = spec.series[one.label];
        series.x.push_back(x[row]);
        series.y.push_back(y[row]);
        series.notes.append(
            Tr::tr("%1 at %2")
                .arg(unlessIdentityHidden(QFileInfo(m_run->study.dataset.items[one.item].path).fileName()),
                     formatElapsed(one.seconds)));
        plotted[one.label].push_back(m_views.cases[row]);
    }
    chart.setChart(std::move(spec));
    chart.onClick = [this, plotted](const ChartHit& hit) { emit caseChosen(plotted[hit.series][hit.point]); };
}

} // namespace nasion
