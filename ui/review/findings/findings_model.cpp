#include "ui/review/findings/findings_model.h"

#include "core/analysis/analysis_kinds.h"
#include "core/analysis/result_text.h"
#include "core/base/tr.h"
#include "core/review/vocabulary.h"
#include "ui/common/labels.h"

#include <QSet>

namespace nasion {
namespace {

QString analysisStatusText(const AnalysisResult& result, const QString& listed) {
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
    if (!listed.isEmpty())
        return listed;
    if (!result.findings.empty() && raisesFindings(result.info))
        return Tr::tr("Analysed; nothing at this sensitivity");
    return raisesFindings(result.info) ? Tr::tr("Analysed; nothing found") : Tr::tr("Measured");
}

FindingsNode::Kind kindOfAnalysisRow(const AnalysisResult& result, const FindingList& list) {
    // That nobody has looked for seizures is a warning, whatever the cause.
    const SharedResult seizures = list.shownResult("seizure");
    if (result.withheld && !(seizures && seizures->whyNot == result.whyNot))
        return FindingsNode::Kind::Withheld;
    if (result.state == AnalysisState::NotAnalysed || result.state == AnalysisState::Stopped)
        return FindingsNode::Kind::Warning;
    return isContext(result.info) && result.state == AnalysisState::Complete && !result.headline.isEmpty()
               ? FindingsNode::Kind::Context
               : FindingsNode::Kind::Analysis;
}

auto rankOfNode(const FindingsNode& node) {
    using Kind = FindingsNode::Kind;
    static constexpr std::array order{Kind::Context, Kind::Warning, Kind::Withheld,
                                      Kind::Group,   Kind::Earlier, Kind::Analysis};
    return std::ranges::find(order, node.kind) - order.begin();
}

} // namespace

std::vector<FindingRef> decidedTogether(const Workspace& workspace, int index) {
    const FindingList& list = workspace.document.findings();
    const std::vector<ListedFinding>& folded = list.reconciled().rows[index].folded;
    const Decision* own = workspace.review.decisionOf(*list.all()[index]);
    std::vector<FindingRef> together{list.all()[index]};
    for (std::size_t place = 0; place < folded.size(); ++place) {
        const Decision* other = workspace.review.decisionOf(*folded[place].finding);
        const bool agrees = !other || (own && own->verdict == other->verdict && own->label == other->label);
        if (folded[place].folding() == Folding::Same && agrees)
            together.push_back(list.foldedUnder(index)[place]);
    }
    return together;
}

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
        const QString group = finding.shown().details[u"group"].toString();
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
        node.foldedCounts.push_back(int(m_workspace.document.findings().foldedUnder(index).size()));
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
    for (const FindingRow& row : m_workspace.document.findings().reconciled().rows) {
        listed.insert(m_workspace.review.decisionOf(*row.finding));
        for (const ListedFinding& folded : row.folded)
            listed.insert(m_workspace.review.decisionOf(*folded.finding));
    }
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
    for (int place = 0; place < std::ssize(list.results()); ++place) {
        const SharedResult& result = list.results()[place];
        const FindingsNode::Kind kind = kindOfAnalysisRow(*result, list);
        const QString status = kind == FindingsNode::Kind::Withheld
                                   ? Tr::tr("Not judged, because %1.").arg(result->whyNot)
                                   : analysisStatusText(*result, listedCountText(list.reconciled(), place));
        // Analyses that did not run for one cause share a row.
        const auto same = std::ranges::find(nodes, status, &FindingsNode::status);
        if ((kind == FindingsNode::Kind::Warning || kind == FindingsNode::Kind::Withheld) &&
            same != nodes.end())
            same->title += ", " + result->info.title;
        else
            nodes.push_back({kind, result->info.id, result->info.title, status, 0, result});
    }
    std::ranges::stable_sort(nodes, {}, rankOfNode);

    // A decision alone keeps the tree as it stands, with its scrolling and its open groups.
    const bool sameShape =
        std::ranges::equal(nodes, m_nodes, [](const FindingsNode& now, const FindingsNode& old) {
            return now.key == old.key && now.status == old.status && now.findings == old.findings &&
                   now.decisions == old.decisions && now.foldedCounts == old.foldedCounts;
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
    return m_nodes.at(index.internalId() == 0 ? index.row() : index.internalId() % idStride() - 1);
}

int FindingsModel::findingAt(const QModelIndex& index) const {
    if (!index.parent().isValid() || nodeOf(index).findings.empty())
        return -1;
    const int finding = nodeOf(index).findings[foldedAt(index) < 0 ? index.row() : index.parent().row()];
    return finding < std::ssize(m_workspace.document.findings().all()) ? finding : -1;
}

int FindingsModel::foldedAt(const QModelIndex& index) const {
    return index.internalId() >= idStride() ? index.row() : -1;
}

const FindingRef* FindingsModel::refAt(const QModelIndex& index) const {
    const FindingList& list = m_workspace.document.findings();
    const int finding = findingAt(index);
    const int folded = foldedAt(index);
    if (finding < 0 || folded >= std::ssize(list.foldedUnder(finding)))
        return nullptr;
    return folded < 0 ? &list.all()[finding] : &list.foldedUnder(finding)[folded];
}

QString FindingsModel::foldedTextAt(const QModelIndex& index, Folding folding) const {
    const int finding = foldedAt(index) < 0 ? findingAt(index) : -1;
    return finding < 0 ? QString()
                       : foldedText(m_workspace.document.findings().reconciled().rows[finding], folding);
}

const Decision* FindingsModel::decisionAt(const QModelIndex& index) const {
    if (const FindingRef* finding = refAt(index))
        return m_workspace.review.decisionOf(**finding);
    return index.parent().isValid() && !nodeOf(index).decisions.empty()
               ? &nodeOf(index).decisions[index.row()]
               : nullptr;
}

Finding FindingsModel::shownAt(const QModelIndex& index) const {
    if (const FindingRef* finding = refAt(index))
        return finding->shown();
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
    if (!hasIndex(row, column, parent))
        return {};
    const auto parentRow = quintptr(parent.row() + 1);
    return createIndex(row, column,
                       parent.internalId() == 0 ? parentRow : parent.internalId() + parentRow * idStride());
}

QModelIndex FindingsModel::parent(const QModelIndex& child) const {
    const quintptr id = child.internalId();
    if (id >= idStride())
        return createIndex(int(id / idStride()) - 1, 0, id % idStride());
    return id == 0 ? QModelIndex() : createIndex(int(id) - 1, 0, quintptr(0));
}

int FindingsModel::rowCount(const QModelIndex& parent) const {
    if (!parent.isValid())
        return int(m_nodes.size());
    const FindingsNode& node = nodeOf(parent);
    if (parent.internalId() == 0)
        return node.childCount();
    return foldedAt(parent) < 0 && !node.foldedCounts.empty() ? node.foldedCounts[parent.row()] : 0;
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
        if (const QString parts = foldedTextAt(index, Folding::Part); !parts.isEmpty())
            text += '\n' + Tr::tr("Within it: %1").arg(parts);
    }
    return role == Qt::ToolTipRole ? plainToolTip(text) : text;
}

} // namespace nasion
