#pragma once

#include "ui/document/workspace.h"

#include <QAbstractItemModel>

namespace nasion {

/// A top-level row of the findings' tree.
struct FindingsNode {
    enum class Kind {
        /// An analysis that did not run, or not to the end. These come first, so that none is overlooked.
        Warning,
        Group,
        /// Accepted findings that the list does not hold now, after a new model or at a low sensitivity.
        Earlier,
        Analysis,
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

    int childCount() const { return int(findings.size() + decisions.size()); }
};

/// Findings in groups, between the analyses that failed and those that ran.
class FindingsModel : public QAbstractItemModel {
public:
    explicit FindingsModel(Workspace& workspace, QObject* parent = nullptr);

    const std::vector<FindingsNode>& nodes() const { return m_nodes; }
    /// The row's own, or its parent's.
    const FindingsNode& nodeOf(const QModelIndex& index) const;
    /// An index into the document's findings, or -1.
    int findingAt(const QModelIndex& index) const;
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

    Workspace& m_workspace;
    std::vector<FindingsNode> m_nodes;
};

/// "Accepted", "Rejected" or "Relabelled as Blink".
QString verdictText(const Decision& decision);

} // namespace nasion
