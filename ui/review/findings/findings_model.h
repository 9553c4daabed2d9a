#pragma once

#include "ui/document/workspace.h"

#include <QAbstractItemModel>

namespace nasion {

/// A top-level row of the findings' tree.
struct FindingsNode {
    enum class Kind {
        /// An analysis that did not run, or not to the end. These stand above the findings, so that none is
        /// overlooked.
        Warning,
        Group,
        /// Accepted findings that the list does not hold now, after a new model or at a low sensitivity.
        Earlier,
        Analysis,
        /// Sleep or signal quality, which say how all the rest is to be read.
        Context,
        /// An analysis that does not hold for this age or state. It is neither a failure nor an all-clear.
        Withheld,
    };

    Kind kind = Kind::Group;
    /// The same from one set of results to the next.
    QString key;
    QString title;
    /// An analysis's state, in words.
    QString status = {};
    unsigned colour = 0;
    SharedResult result = {};
    /// A group's, as indices into the document's findings.
    std::vector<int> findings = {};
    int reviewedCount = 0;
    std::vector<Decision> decisions = {};
    /// For each of the findings, how many are folded under it.
    std::vector<int> foldedCounts = {};

    int childCount() const { return int(findings.size() + decisions.size()); }
};

/// Findings in groups, between the analyses that failed and those that ran. What is folded under a finding
/// is a third level.
class FindingsModel : public QAbstractItemModel {
public:
    explicit FindingsModel(Workspace& workspace, QObject* parent = nullptr);

    const std::vector<FindingsNode>& nodes() const { return m_nodes; }
    /// The row's own, or that of the group that it is in.
    const FindingsNode& nodeOf(const QModelIndex& index) const;
    /// An index into the document's findings, or -1. A folded finding gives the one that it is under.
    int findingAt(const QModelIndex& index) const;
    /// Its place among those folded under that one, or -1.
    int foldedAt(const QModelIndex& index) const;
    /// Null unless the row is a listed or a folded finding.
    const FindingRef* refAt(const QModelIndex& index) const;
    /// What is folded under the row, by type; empty when nothing is.
    QString foldedTextAt(const QModelIndex& index, Folding folding) const;
    const Decision* decisionAt(const QModelIndex& index) const;
    /// What a child row shows, listed or earlier.
    Finding shownAt(const QModelIndex& index) const;
    QModelIndex indexOfFinding(int finding) const;
    QString timeText(const Finding& finding) const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& = {}) const override { return 1; }
    QVariant data(const QModelIndex& index, int role) const override;

private:
    void rebuild();
    std::vector<FindingsNode> groupNodes() const;
    FindingsNode earlierNode() const;
    /// An internal id holds a row's group, and for a folded finding also its parent's row, each plus 1.
    quintptr idStride() const { return m_nodes.size() + 1; }

    Workspace& m_workspace;
    std::vector<FindingsNode> m_nodes;
};

/// A listed finding with those that say the same, which one decision holds for. It leaves out any that was
/// decided otherwise than that finding.
std::vector<FindingRef> decidedTogether(const Workspace& workspace, int index);

/// "Accepted", "Rejected" or "Relabelled as Blink".
QString verdictText(const Decision& decision);

} // namespace nasion
