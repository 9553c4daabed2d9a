#include "ui/som/test_panel.h"

#include "core/base/tr.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/common/labels.h"

#include <QBoxLayout>
#include <QHeaderView>

namespace nasion {
namespace {

DataTable contingencyTable(const Contingency& test) {
    return {{Tr::tr("Pattern"), Tr::tr("Correct"), Tr::tr("Wrong")},
            {{Tr::tr("Epileptiform"), double(test.truePositives), double(test.falseNegatives)},
             {Tr::tr("Other"), double(test.trueNegatives), double(test.falsePositives)}},
            {0}};
}

DataTable somMetricsTable(const Contingency& test) {
    return {{Tr::tr("Metric"), Tr::tr("%")},
            {{Tr::tr("Sensitivity"), 100 * test.sensitivity()},
             {Tr::tr("Specificity"), 100 * test.specificity()},
             {Tr::tr("Positive predictive value"), 100 * test.positivePredictiveValue()},
             {Tr::tr("Negative predictive value"), 100 * test.negativePredictiveValue()},
             {Tr::tr("Efficiency"), 100 * test.efficiency()}},
            {1}};
}

QString somTestNote(const SomSession& session) {
    const std::optional<Contingency>& test = session.test();
    if (!test)
        return Tr::tr("This model holds no test patterns. Draw some with Train, Other patterns.");
    QString note =
        Tr::tr("The map alone, without the detector's checks of field and surroundings. Patterns that fell "
               "on heterogeneous neurons (%1) count as wrong. The test patterns are of other people than the "
               "training patterns.")
            .arg(test->uncertain);
    if (session.model()->simulated)
        note +=
            "\n\n" +
            Tr::tr("Their discharges are simulated and the other patterns model-labelled, so these are no "
                   "clinical figures.");
    return note;
}

} // namespace

QWidget* createSomTestPanel(SomSession& session) {
    auto* panel = new QWidget;
    auto* counts = new DataTableView;
    auto* metrics = new DataTableView;
    QLabel* note = paragraphLabel({}, "muted");
    counts->setObjectName("contingency");
    metrics->setObjectName("metrics");
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(0, 8, 0, 0);
    layout->addWidget(new FigureFrame(Tr::tr("Contingency table"), counts));
    layout->addWidget(new FigureFrame(Tr::tr("Metrics"), metrics));
    layout->addWidget(note);
    layout->addStretch(1);
    const auto show = [=, &session] {
        const Contingency test = session.test().value_or(Contingency());
        counts->setTable(contingencyTable(test));
        metrics->setTable(somMetricsTable(test));
        for (DataTableView* table : {counts, metrics})
            table->setFixedHeight(table->horizontalHeader()->sizeHint().height() +
                                  table->verticalHeader()->length() + 4);
        note->setText(somTestNote(session));
    };
    QObject::connect(&session, &SomSession::spikesChanged, panel, show);
    show();
    return panel;
}

} // namespace nasion
