#pragma once

#include "ui/document/workspace.h"

#include <QAbstractTableModel>

namespace nasion {

/// The open recording's channels. An edit becomes an override in the review, and can be undone.
class ChannelModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Label, Electrode, Unit, Rate, Bad, ColumnCount };

    explicit ChannelModel(Workspace& workspace, QObject* parent = nullptr);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// Whether channels are read in another unit than the file declares, by our repair.
    bool hasUnitRepair() const;
    void undoUnitRepair();

private:
    Workspace& m_workspace;
    std::shared_ptr<const Recording> m_recording;
};

} // namespace nasion
