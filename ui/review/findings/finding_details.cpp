#include "ui/review/findings/finding_details.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "ui/common/labels.h"
#include "ui/common/model_card.h"
#include "ui/common/preferences.h"

#include <QBoxLayout>
#include <QPushButton>

namespace nasion {
namespace {

/// A click leaves the focus, and so the keys, with the traces.
QPushButton* detailsButton(const char* name, const char* role = "") {
    auto* button = new QPushButton;
    button->setObjectName(name);
    button->setProperty("role", role);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace

FindingDetails::FindingDetails(Workspace& workspace, const FindingsModel& model)
    : m_workspace(workspace), m_model(model), m_title(paragraphLabel({}, "heading")),
      m_facts(paragraphLabel({}, "muted")), m_body(paragraphLabel()), m_decision(paragraphLabel({}, "muted")),
      m_card(detailsButton("showModelCard", "link")), m_accept(detailsButton("acceptFinding", "primary")),
      m_reject(detailsButton("rejectFinding")), m_relabel(detailsButton("relabelFinding")),
      m_clear(detailsButton("clearDecision", "link")) {
    m_body->setObjectName("findingReason");
    m_card->setText(Tr::tr("Model card"));
    m_relabel->setText(Tr::tr("Relabel (L)"));
    m_clear->setText(Tr::tr("Clear (U)"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 9, 12, 9);
    layout->setSpacing(4);
    const auto addLine = [layout](QLabel* label, QPushButton* link) {
        auto* line = new QHBoxLayout;
        line->addWidget(label, 1);
        line->addWidget(link, 0, Qt::AlignTop);
        layout->addLayout(line);
    };
    addLine(m_title, m_card);
    layout->addWidget(m_facts);
    layout->addWidget(m_body);
    addLine(m_decision, m_clear);
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(0, 3, 0, 0);
    buttons->setSpacing(6);
    for (QPushButton* button : {m_accept, m_reject, m_relabel})
        buttons->addWidget(button);
    layout->addLayout(buttons);

    connect(m_accept, &QPushButton::clicked, this, [this] { decide(Verdict::Accepted); });
    connect(m_reject, &QPushButton::clicked, this, [this] { decide(Verdict::Rejected); });
    connect(m_relabel, &QPushButton::clicked, workspace.actions["finding.relabel"], &QAction::trigger);
    connect(m_clear, &QPushButton::clicked, this, [this] {
        if (m_model.findingAt(m_index) >= 0)
            m_workspace.actions["finding.clear"]->trigger();
        else if (const Decision* decision = m_model.decisionAt(m_index))
            m_workspace.review.removeDecision(*decision);
    });
    connect(m_card, &QPushButton::clicked, this, [this] { showModelCard(shownResult()->info, window()); });
    showRow({});
}

SharedResult FindingDetails::shownResult() const {
    const FindingRef* finding = m_model.refAt(m_index);
    return finding ? finding->result : m_index.isValid() ? m_model.nodeOf(m_index).result : nullptr;
}

void FindingDetails::decide(Verdict verdict) {
    if (m_index.parent().isValid()) {
        m_workspace.actions[verdict == Verdict::Accepted ? "finding.accept" : "finding.reject"]->trigger();
        return;
    }
    std::vector<FindingRef> unreviewed;
    for (const int index : m_model.nodeOf(m_index).findings) {
        if (!m_workspace.review.decisionOf(*m_workspace.document.findings().all()[index]))
            std::ranges::move(decidedTogether(m_workspace, index), std::back_inserter(unreviewed));
    }
    m_workspace.review.decide(unreviewed, verdict);
}

void FindingDetails::setTexts(const QString& title, const QString& facts, const QString& body) {
    for (const auto& [label, text] : {std::pair(m_title, title), {m_facts, facts}, {m_body, body}}) {
        label->setText(withPreferredNames(text));
        label->setVisible(!text.isEmpty());
    }
}

void FindingDetails::showRow(const QModelIndex& index) {
    m_index = index;
    const FindingsNode* node = index.isValid() ? &m_model.nodeOf(index) : nullptr;
    const bool listed = m_model.findingAt(index) >= 0;
    const bool openGroup =
        node && !index.parent().isValid() && node->reviewedCount < std::ssize(node->findings);
    const Decision* decision = m_model.decisionAt(index);
    m_card->setVisible(shownResult() && !shownResult()->info.card.summary.isEmpty());
    m_accept->setVisible(listed || openGroup);
    m_reject->setVisible(listed || openGroup);
    m_relabel->setVisible(listed);
    m_decision->setVisible(decision != nullptr);
    m_clear->setVisible(decision != nullptr);
    if (decision) {
        m_decision->setText(Tr::tr("%1 by %2").arg(verdictText(*decision), decision->author));
        m_decision->setToolTip(formatReviewTime(decision->time));
    }

    if (!node)
        setTexts({},
                 m_workspace.document.findings().all().empty()
                     ? Tr::tr("Findings are suggestions, and their absence does not make a recording normal.")
                     : Tr::tr("Findings are suggestions. Press N for the next one, then A to accept or R to "
                              "reject it."),
                 {});
    else if (index.parent().isValid())
        showFinding(index);
    else if (node->childCount() > 0)
        showGroup(*node);
    else
        setTexts(node->title, node->status, node->result->notes.join('\n'));
}

void FindingDetails::showFinding(const QModelIndex& index) {
    constexpr int mostChannels = 3;
    const Finding finding = m_model.shownAt(index);
    QStringList facts{m_workspace.document.timeText(finding.span.onsetSeconds, 1)};
    if (!finding.span.empty())
        facts.append(formatDuration(finding.span.durationSeconds));
    if (!finding.channels.isEmpty())
        facts.append(finding.channels.mid(0, mostChannels).join(", ") +
                     (finding.channels.size() > mostChannels ? "…" : ""));
    QString body = finding.reason;
    if (const QString parts = m_model.foldedTextAt(index, Folding::Part); !parts.isEmpty())
        body += '\n' + Tr::tr("Within it: %1").arg(parts);
    setTexts(
        Tr::tr("%1, confidence %L2").arg(findingType(finding.type).name).arg(finding.confidence, 0, 'f', 2),
        facts.join("  ·  "), body);
    m_accept->setText(Tr::tr("Accept (A)"));
    m_reject->setText(Tr::tr("Reject (R)"));
}

void FindingDetails::showGroup(const FindingsNode& node) {
    if (node.kind == FindingsNode::Kind::Earlier) {
        setTexts(node.title,
                 Tr::tr("The present analyses do not list these at this sensitivity. They stay accepted, in "
                        "exports and in the report."),
                 {});
        return;
    }
    const int openCount = node.childCount() - node.reviewedCount;
    setTexts(node.title, Tr::tr("%L1 of %L2 reviewed").arg(node.reviewedCount).arg(node.childCount()), {});
    m_accept->setText(Tr::tr("Accept %L1 unreviewed").arg(openCount));
    m_reject->setText(Tr::tr("Reject %L1").arg(openCount));
}

} // namespace nasion
