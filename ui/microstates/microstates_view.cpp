#include "ui/microstates/microstates_view.h"

#include "core/base/tr.h"
#include "ui/common/preferences.h"
#include "ui/microstates/microstate_figures.h"
#include "ui/microstates/time_course_tab.h"

#include <QComboBox>
#include <QSpinBox>
#include <QTabWidget>

namespace nasion {

MicrostatesView::MicrostatesView(Workspace& workspace, MicrostateSession& session)
    : MeasureView(
          workspace,
          Tr::tr(
              "This view finds the few scalp maps that a recording's field dwells in, and measures them.")),
      m_session(session) {
    setUp(session.scope(), createFigures());
    addControls();
    addMapsMenu();
    addLvqMenu();
    connect(&session, &MicrostateSession::resultChanged, this, &MicrostatesView::present);
    connect(&PreferenceStore::instance(), &PreferenceStore::changed, this, &MicrostatesView::present);
    connect(&session, &MicrostateSession::criteriaChanged, this, &MicrostatesView::presentCriteria);
    connect(&session, &MicrostateSession::progressed, this,
            [this](double fraction) { showProgress(fraction); });
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] {
        m_session.setWanted(MicrostateSession::Criteria, m_tabs->currentWidget()->isAncestorOf(m_criteria));
    });
    m_criteria->onClick = [this](const ChartHit& hit) {
        if (m_k->isEnabled())
            m_k->setValue(qRound(hit.x));
    };
}

QWidget* MicrostatesView::createFigures() {
    m_tabs = new QTabWidget;
    m_tabs->setDocumentMode(true);
    const auto addTab = [this](const QString& name, FigureFrame* frame, const QString& title) {
        auto* page = new QWidget;
        frame->setTitle(title);
        fillTab(*page, frame);
        m_tabs->addTab(page, name);
    };
    m_tabs->addTab(new TimeCourseTab(m_workspace.document, m_session), Tr::tr("Time course"));
    addTab(Tr::tr("Statistics"), new FigureFrame({}, m_bars), Tr::tr("Statistics by state"));
    addTab(Tr::tr("Transitions"), new FigureFrame({}, m_transitions),
           Tr::tr("Probability of the next state"));
    addTab(Tr::tr("Number of maps"), m_criteriaFrame, Tr::tr("Criteria against k"));
    addTab("LVQ", m_lvqFrame, Tr::tr("Maps before and after LVQ"));
    m_tableFrame->setTitle(Tr::tr("Statistics"));
    QWidget* figures = figureColumn({{figureRow({{m_mapsFrame, 62}, {m_tableFrame, 38}}), 47}, {m_tabs, 53}});
    figures->setContentsMargins(0, 6, 0, 0);
    return figures;
}

void MicrostatesView::showEvent(QShowEvent* event) {
    MeasureView::showEvent(event);
    m_session.setWanted(MicrostateSession::View, true);
    present();
}

void MicrostatesView::hideEvent(QHideEvent* event) {
    MeasureView::hideEvent(event);
    m_session.setWanted(MicrostateSession::View, false);
}

void MicrostatesView::present() {
    const std::optional<MapSource>& source = m_session.source();
    m_k->setEnabled(!source || !source->maps);
    m_method->setEnabled(m_k->isEnabled() && m_session.lvqStart() != LvqStart::Random);
    showProgress(m_session.busy() ? std::optional(0.0) : std::nullopt);
    if (showIfScopeIsEmpty())
        return;
    const auto result = m_session.result();
    if (!result) {
        if (m_session.problem().isEmpty())
            showBusy(Tr::tr("Finding the maps…"), source ? source->name : m_session.scope().describe());
        else
            showProblem(Tr::tr("Not analysed"), m_session.problem());
        return;
    }

    const Microstates& microstates = result->microstates;
    m_mapsFrame->setTitle(source ? Tr::tr("Maps from %1").arg(source->name) : Tr::tr("Microstate maps"));
    const bool allNamed = !microstates.maps.names.contains(QString());
    m_mapsFrame->setNote(Tr::tr("They explain %L1 % of the variance at %L2 peaks. Polarity has no meaning.")
                             .arg(100 * microstates.gevAtPeaks, 0, 'f', 1)
                             .arg(microstates.pool.peaks.rows()) +
                         (allNamed ? "" : " " + Tr::tr("A numbered map matches no free template.")));
    m_maps->setMaps(stateMaps(microstates));
    presentStatistics(microstates);
    presentCriteria();
    presentLvq(result->tuned);
    QStringList facts{m_session.scope().describe()};
    if (result->hasStatistics())
        facts[0] += ": " + describeCoverage(microstates.statistics.seconds, microstates.leftOutSeconds,
                                            microstates.leftOutFor)
                               .join(", ");
    showContent(facts + describeMicrostateMethod(microstates),
                microstates.scalp.warnings + result->groupWarnings);
}

void MicrostatesView::presentStatistics(const Microstates& microstates) {
    m_table->setTable(stateTable(microstates));
    if (microstates.statistics.gev.empty()) {
        const QString waiting = Tr::tr("Fitting the maps to every sample…");
        m_tableFrame->setNote(waiting);
        m_bars->setMessage(waiting);
        m_transitions->setMessage(waiting);
        return;
    }
    m_tableFrame->setNote(Tr::tr("Total GEV: %L1 %").arg(100 * microstates.statistics.totalGev(), 0, 'f', 1));
    m_bars->setCharts(stateBars(microstates), 4);
    m_transitions->setCharts(transitionCharts(microstates), 3);
}

void MicrostatesView::presentCriteria() {
    if (!m_session.busy())
        showProgress(std::nullopt);
    const auto& criteria = m_session.criteria();
    if (!criteria || criteria->empty()) {
        m_criteria->setMessage(criteria ? Tr::tr("These peaks cannot be clustered over a range of k.")
                                        : Tr::tr("Clustering for each k…"));
        m_criteriaFrame->setNote({});
        return;
    }
    m_criteria->setCharts(criteriaCharts(*criteria, m_k->value()), 6);
    m_criteriaFrame->setNote(
        Tr::tr("Suggested: k = %1, which ranks best over the five criteria. Click a point to use its k.")
            .arg(suggestedK(*criteria)));
}

void MicrostatesView::presentLvq(const std::optional<TunedMaps>& tuned) {
    if (!tuned) {
        m_lvq->setMessage(Tr::tr(
            "LVQ moves the maps so that they tell classes apart. Choose the classes in the LVQ menu above."));
        m_lvqFrame->setNote({});
        return;
    }
    std::vector<ScalpMap> maps;
    const std::vector<ScalpMap> before = stateMaps(tuned->before);
    const std::vector<ScalpMap> after = stateMaps(tuned->after);
    for (int state = 0; state < std::ssize(before); ++state) {
        maps.emplace_back(before[state]).caption = Tr::tr("before");
        maps.emplace_back(after[state]).caption = Tr::tr("after: %1").arg(tuned->classes[state]);
    }
    m_lvq->setMaps(maps, maps.size() <= 10 ? int(maps.size()) : 2 * ((int(before.size()) + 1) / 2));
    m_lvqFrame->setNote(Tr::tr("Held-out peaks nearest to a map of another class: %L1 % before, %L2 % after "
                               "epoch %3. They come from the same "
                               "recordings, so this is no estimate for new people.")
                            .arg(100 * tuned->errorBefore, 0, 'f', 1)
                            .arg(100 * tuned->errorAfter, 0, 'f', 1)
                            .arg(tuned->epochs));
}

} // namespace nasion
