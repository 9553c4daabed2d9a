#pragma once

#include "core/study/item_features.h"

namespace nasion {

/// What identifies an item apart from its file's content: its person, label, events and columns.
QByteArray describeItem(const DatasetItem& item);

/// Features on disk, one file for each recording and recipe. It is only ever a shortcut: a damaged entry is
/// a miss, and a full disk no error. An empty folder name turns it off.
class FeatureCache {
public:
    explicit FeatureCache(QString folder);

    /// Throws when the recording cannot be read.
    QString keyOf(const DatasetItem& item, const QString& recipe, const Progress& progress) const;
    std::optional<ItemFeatures> find(const QString& key) const;
    void store(const QString& key, const ItemFeatures& features) const;
    /// Removes the entries that were used longest ago, until the rest fit.
    void trim(qint64 limitBytes) const;

private:
    std::optional<QByteArray> read(const QString& name) const;
    void write(const QString& name, const QByteArray& content) const;

    QString m_folder;
};

} // namespace nasion
