#pragma once

#include "core/engine/worklist_entry.h"
#include "ui/document/workspace.h"

#include <QAbstractTableModel>

namespace nasion {

/// The recordings of a folder, analysed one after another in the background. The open recording's own
/// analysis goes first.
class Worklist : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        Name,
        Start,
        Duration,
        Seizures,
        Spikes,
        OtherFindings,
        Abnormal,
        ReviewState,
        Remarks,
        ColumnCount
    };
    static constexpr int sortRole = Qt::UserRole;

    explicit Worklist(Workspace& workspace);

    void openFolder(const QString& folder);
    const QString& folder() const { return m_folder; }
    const WorklistEntry& entry(int row) const { return m_entries[row]; }

    bool listing() const { return m_listing.running(); }
    /// Analysed, or found unreadable.
    int finishedCount() const;
    bool paused() const { return m_paused; }
    void setPaused(bool paused);
    /// Reads the review files again, since others may have worked on them.
    void refreshReviews();

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(m_entries.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void progressChanged();

private:
    void setEntries(std::vector<WorklistEntry> entries);
    void analyseNext();
    void announceRow(int row);
    QString textOf(int row, int column) const;
    QVariant sortKeyOf(int row, int column) const;

    Workspace& m_workspace;
    QString m_folder;
    std::vector<WorklistEntry> m_entries;
    Analyses m_analyses;
    bool m_paused = false;
    int m_analysingRow = -1;
    Job m_listing;
    Job m_refreshing;
    Job m_analysing;
};

} // namespace nasion
