#include "ui/review/findings/findings_model.h"

#include "core/analysis/analysis_kinds.h"
#include "core/base/tr.h"
#include "core/review/vocabulary.h"
#include "ui/common/labels.h"

#include <QSet>

namespace nasion {
namespace {

QString analysisStatusText(const AnalysisResult& result, int listedCount) {
    switch (result.state) {
    case AnalysisState::NotAnalysed:
        return Tr::tr("Not analysed, because %1.").arg(result.whyNot);
    case AnalysisState::Stopped:
        return Tr::tr("Stopped before the end, so findings may be missing.");
    case AnalysisState::Running:
        return Tr::tr("Analysing…");
    case AnalysisState::Complete:
        break;
    }
    if (!result.headline.isEmpty())
        return result.headline;
    if (listedCount > 0)
        return listedCount == 1 ? Tr::tr("1 finding") : Tr::tr("%L1 findings").arg(listedCount);
    if (!result.findings.empty())
        return Tr::tr("Analysed; nothing at this sensitivity");
    return raisesFindings(result.info) ? Tr::tr("Analysed; nothing found") : Tr::tr("Measured");
}

} // namespace

QString verdictText(const Decision& decision) {
    if (decision.verdict == Verdict::Rejected)
        return Tr::tr("Rejected");
    return decision.label.isEmpty() ? Tr::tr("Accepted")
                                    : Tr::tr("Relabelled as %1").arg(termFor(decision.label).name);
}

FindingsModel::FindingsModel(Workspace& workspace, QObject* parent)
    : QAbstractItemModel(parent), m_workspace(workspace) {
    connect(&workspace.review, &ReviewDocument::decisionsChanged, this, &FindingsModel::rebuild);
    rebuild();
}

std::vector<FindingsNode> FindingsModel::groupNodes() const {
    const std::vector<FindingType> types = findingTypes();
    const std::vector<FindingRef>& findings = m_workspace.document.findings().all();
    std::map<std::tuple<qsizetype, QString, QString>, FindingsNode> groups;
    for (int index = 0; index < std::ssize(findings); ++index) {
        const FindingRef& finding = findings[index];
        const QString group = finding->details[u"group"].toString();
        const auto rank = std::ranges::find(types, finding->type, &FindingType::type) - types.begin();
        FindingsNode& node = groups[{rank, finding->type, group}];
        if (node.findings.empty()) {
            const FindingType type = findingType(finding->type);
            node.key = finding->type + '/' + group;
            node.title = group.isEmpty() ? type.groupName : type.groupName + ", " + group;
            node.colour = type.colour;
            node.result = finding.result;
        }
        node.findings.push_back(index);
        node.reviewedCount += int(m_workspace.review.decisionOf(*finding) != nullptr);
    }
    std::vector<FindingsNode> nodes;
    nodes.reserve(groups.size());
    for (auto& [order, node] : groups)
        nodes.push_back(std::move(node));
    return nodes;
}

FindingsNode FindingsModel::earlierNode() const {
    QSet<const Decision*> listed;
    for (const FindingRef& finding : m_workspace.document.findings().all())
        listed.insert(m_workspace.review.decisionOf(*finding));
    FindingsNode node{FindingsNode::Kind::Earlier, "earlier", Tr::tr("Accepted, not listed now")};
    for (const Decision& decision : m_workspace.review.content().decisions) {
        if (decision.verdict == Verdict::Accepted && !listed.contains(&decision))
            node.decisions.push_back(decision);
    }
    return node;
}

void FindingsModel::rebuild() {
    const FindingList& list = m_workspace.document.findings();
    std::vector<FindingsNode> nodes = groupNodes();
    if (FindingsNode earlier = earlierNode(); earlier.childCount() > 0)
        nodes.push_back(std::move(earlier));
    for (const SharedResult& result : list.results()) {
        const bool warns =
            result->state == AnalysisState::NotAnalysed || result->state == AnalysisState::Stopped;
        const QString status =
            analysisStatusText(*result, int(std::ranges::count(list.all(), result, &FindingRef::result)));
        // Analyses that failed for one cause share a row.
        const auto same = std::ranges::find(nodes, status, &FindingsNode::status);
        if (warns && same != nodes.end())
            same->title += ", " + result->info.title;
        else
            nodes.push_back({warns ? FindingsNode::Kind::Warning : FindingsNode::Kind::Analysis,
                             result->info.id, result->info.title, status, 0, result});
    }
    std::ranges::stable_sort(nodes, {}, &FindingsNode::kind);

    // A decision alone keeps the tree as it stands, with its scrolling and its open groups.
    const bool sameShape =
        std::ranges::equal(nodes, m_nodes, [](const FindingsNode& now, const FindingsNode& old) {
            return now.key == old.key && now.status == old.status && now.findings == old.findings &&
                   now.decisions == old.decisions;
        });
    if (!sameShape)
        beginResetModel();
    m_nodes = std::move(nodes);
    if (!sameShape)
        endResetModel();
    else if (!m_nodes.empty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, 0));
}

const FindingsNode& FindingsModel::nodeOf(const QModelIndex& index) const {
    return m_nodes.at(index.internalId() == 0 ? index.row() : index.internalId() - 1);
}

int FindingsModel::findingAt(const QModelIndex& index) const {
    if (!index.parent().isValid() || nodeOf(index).findings.empty())
        return -1;
    const int finding = nodeOf(index).findings[index.row()];
    return finding < std::ssize(m_workspace.document.findings().all()) ? finding : -1;
}

const Decision* FindingsModel::decisionAt(const QModelIndex& index) const {
    if (const int finding = findingAt(index); finding >= 0)
        return m_workspace.review.decisionOf(*m_workspace.document.findings().all()[finding]);
    return index.parent().isValid() && !nodeOf(index).decisions.empty()
               ? &nodeOf(index).decisions[index.row()]
               : nullptr;
}

Finding FindingsModel::shownAt(const QModelIndex& index) const {
    if (const int finding = findingAt(index); finding >= 0)
        return *m_workspace.document.findings().all()[finding];
    const Decision* decision = decisionAt(index);
    return decision ? decidedFinding(*decision) : Finding();
}

QModelIndex FindingsModel::indexOfFinding(int finding) const {
    for (int row = 0; row < rowCount(); ++row) {
        const std::vector<int>& findings = m_nodes[row].findings;
        if (const auto found = std::ranges::lower_bound(findings, finding);
            found != findings.end() && *found == finding)
            return index(int(found - findings.begin()), 0, index(row, 0));
    }
    return {};
}

QString FindingsModel::timeText(const Finding& finding) const {
    return m_workspace.document.timeText(finding.span.onsetSeconds);
}

QModelIndex FindingsModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column, quintptr(parent.row() + 1))
                                         : QModelIndex();
}

QModelIndex FindingsModel::parent(const QModelIndex& child) const {
    return child.internalId() == 0 ? QModelIndex() : createIndex(int(child.internalId()) - 1, 0, quintptr(0));
}

int FindingsModel::rowCount(const QModelIndex& parent) const {
    if (!parent.isValid())
        return int(m_nodes.size());
    return parent.internalId() == 0 ? nodeOf(parent).childCount() : 0;
}

QVariant FindingsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
        return {};
    const FindingsNode& node = nodeOf(index);
    QString text =
        node.title + '\n' + (node.childCount() > 0 ? QString::number(node.childCount()) : node.status);
    if (index.parent().isValid()) {
        const Finding finding = shownAt(index);
        const Decision* decision = decisionAt(index);
        text =
            timeText(finding) + ' ' + (decision ? verdictText(*decision) : QString()) + '\n' + finding.reason;
    }
    return role == Qt::ToolTipRole ? plainToolTip(text) : text;
}

} // namespace nasion
