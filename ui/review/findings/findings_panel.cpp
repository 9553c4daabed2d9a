#include "ui/review/findings/findings_panel.h"

#include "core/analysis/analysis_kinds.h"
#include "core/base/tr.h"
#include "ui/common/labels.h"
#include "ui/review/findings/finding_details.h"
#include "ui/review/findings/findings_tree.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QProgressBar>
#include <QSlider>

namespace nasion {

FindingsPanel::FindingsPanel(Workspace& workspace, LabelVocabulary& vocabulary)
    : m_workspace(workspace), m_progressText(plainLabel({}, "heading")), m_progressBar(new QProgressBar) {
    auto* model = new FindingsModel(workspace, this);
    auto* tree = new FindingsTree(workspace, *model);
    auto* details = new FindingDetails(workspace, *model);
    details->setProperty("role", "footer");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(createHeader());
    layout->addWidget(tree, 1);
    layout->addWidget(details);

    const auto explain = [tree, details] { details->showRow(tree->currentIndex()); };
    connect(tree, &FindingsTree::currentRowChanged, details, explain);
    connect(model, &QAbstractItemModel::dataChanged, details, explain);
    connect(&workspace.review, &ReviewDocument::decisionsChanged, this, &FindingsPanel::refreshProgress);

    const Actions& actions = workspace.actions;
    actions.on("finding.accept", this, [this] { decideCurrent(Verdict::Accepted); });
    actions.on("finding.reject", this, [this] { decideCurrent(Verdict::Rejected); });
    actions.on("finding.clear", this, [this] { decideCurrent(std::nullopt); });
    actions.on("finding.unreviewed", this, [this] { goToUnreviewed(); });
    actions.on("finding.relabel", this, [this, &vocabulary] {
        if (findingInView())
            vocabulary.popUp(mapToGlobal(QPoint(12, 0)),
                             [this](const QString& label) { decideCurrent(Verdict::Accepted, label); });
    });
    refreshProgress();
}

QWidget* FindingsPanel::createHeader() {
    m_progressText->setObjectName("reviewProgress");
    m_progressBar->setAccessibleName(Tr::tr("Share of the findings that is reviewed"));
    m_progressBar->setFixedWidth(96);
    auto* progress = new QHBoxLayout;
    progress->addWidget(m_progressText, 1);
    progress->addWidget(m_progressBar);

    auto* header = new QFrame;
    header->setProperty("role", "bar");
    auto* layout = new QVBoxLayout(header);
    layout->setContentsMargins(12, 8, 12, 7);
    layout->setSpacing(5);
    layout->addLayout(progress);
    layout->addWidget(createFilters());
    return header;
}

QWidget* FindingsPanel::createFilters() {
    constexpr int steps = 20;
    FindingList* findings = &m_workspace.document.findings();
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("findingSensitivity");
    slider->setAccessibleName(Tr::tr("Sensitivity"));
    slider->setToolTip(
        Tr::tr("To the left, only the surest findings; to the right, doubtful ones too. The middle "
               "is each model's own threshold."));
    slider->setRange(0, steps);
    slider->setPageStep(1);
    slider->setValue(int(std::lround(findings->sensitivity() * steps)));
    slider->setFocusPolicy(Qt::TabFocus);
    QLabel* name = plainLabel(Tr::tr("Sensitivity"), "muted");
    auto* value = plainLabel({}, "muted");
    value->setFixedWidth(20);
    const auto apply = [findings, value](int step) {
        const int offset = step - steps / 2;
        value->setText(offset > 0 ? "+" + QString::number(offset) : QString::number(offset));
        findings->setSensitivity(double(step) / steps);
    };
    connect(slider, &QSlider::valueChanged, this, apply);
    apply(slider->value());

    QAction* shown = m_workspace.actions["finding.artefacts"];
    auto* artefacts = new QCheckBox(Tr::tr("Extras"));
    artefacts->setToolTip(shown->toolTip());
    artefacts->setFocusPolicy(Qt::TabFocus);
    connect(artefacts, &QCheckBox::toggled, shown, &QAction::setChecked);
    connect(shown, &QAction::toggled, artefacts, &QCheckBox::setChecked);
    connect(shown, &QAction::toggled, findings, &FindingList::setShowsOnRequest);

    auto* filters = new QWidget;
    auto* layout = new QHBoxLayout(filters);
    layout->setContentsMargins({});
    layout->addWidget(name);
    layout->addWidget(slider, 1);
    layout->addWidget(value);
    layout->addWidget(artefacts);
    return filters;
}

void FindingsPanel::refreshProgress() {
    const FindingList& findings = m_workspace.document.findings();
    const auto total = int(findings.all().size());
    const auto reviewed = int(std::ranges::count_if(findings.all(), [this](const FindingRef& finding) {
        return m_workspace.review.decisionOf(*finding) != nullptr;
    }));
    int detectors = 0;
    int complete = 0;
    for (const SharedResult& result : findings.results()) {
        if (raisesFindings(result->info)) {
            ++detectors;
            complete += int(result->state == AnalysisState::Complete);
        }
    }
    if (total > 0)
        m_progressText->setText(Tr::tr("%L1 of %L2 reviewed").arg(reviewed).arg(total));
    else if (m_workspace.document.analysis().running())
        m_progressText->setText(Tr::tr("Analysing…"));
    else if (complete == 0)
        m_progressText->setText(Tr::tr("Not analysed"));
    else
        m_progressText->setText(complete < detectors ? Tr::tr("Only partly analysed")
                                                     : Tr::tr("No findings to review"));
    m_progressBar->setVisible(total > 0);
    m_progressBar->setRange(0, std::max(1, total));
    m_progressBar->setValue(reviewed);
}

const FindingRef* FindingsPanel::findingInView() {
    FindingList& findings = m_workspace.document.findings();
    const FindingRef* current = findings.current();
    if (current && current->shown().span.touches(m_workspace.document.viewport().page()))
        return current;
    if (current)
        findings.chooseFolded(findings.currentIndex(), findings.currentFolded());
    else
        m_workspace.tell(Tr::tr("Choose a finding first: press N for the next one."));
    return nullptr;
}

void FindingsPanel::decideCurrent(std::optional<Verdict> verdict, const QString& label) {
    const FindingRef* current = findingInView();
    if (!current)
        return;
    const FindingList& findings = m_workspace.document.findings();
    m_workspace.review.decide(findings.currentFolded() < 0
                                  ? decidedTogether(m_workspace, findings.currentIndex())
                                  : std::vector{*current},
                              verdict, label);
    if (verdict)
        goToUnreviewed();
}

void FindingsPanel::goToUnreviewed() {
    FindingList& findings = m_workspace.document.findings();
    // Someone who has opened a row goes on within it.
    if (const int row = findings.currentIndex(); findings.currentFolded() >= 0) {
        const std::vector<FindingRef>& folded = findings.foldedUnder(row);
        for (int place = findings.currentFolded() + 1; place < std::ssize(folded); ++place) {
            if (!m_workspace.review.decisionOf(*folded[place])) {
                findings.chooseFolded(row, place);
                return;
            }
        }
    }
    const auto count = int(findings.all().size());
    for (int step = 1; step <= count; ++step) {
        const int index = (findings.currentIndex() + step) % count;
        if (!m_workspace.review.decisionOf(*findings.all()[index])) {
            findings.choose(index);
            return;
        }
    }
    if (count > 0 && !m_workspace.document.analysis().running())
        m_workspace.tell(
            Tr::tr("Every listed finding is reviewed. Ctrl+Shift+R opens the impression and the report."));
}

} // namespace nasion
