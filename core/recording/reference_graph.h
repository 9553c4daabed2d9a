#pragma once

#include "core/recording/channel.h"

#include <QHash>
#include <QStringList>

#include <map>
#include <span>
#include <vector>

namespace nasion {

/// A weight for each channel index.
using ChannelWeights = std::map<int, double>;

/// Which voltages a recording determines. Electrodes and references are nodes, and each channel is an edge:
/// two electrodes can be subtracted exactly when a path joins them.
class ReferenceGraph {
public:
    explicit ReferenceGraph(std::span<const Channel> channels);

    bool has(const QString& electrode) const { return m_edges.contains(electrode); }
    /// The fewest channels that add up to `first` minus `second`, good ones preferred.
    std::optional<ChannelWeights> difference(const QString& first, const QString& second) const;

    /// True when each side of the head is recorded against its own ear, and no channel joins the two.
    bool hasSeparateEars() const { return separateEars().has_value(); }
    /// With such ears taken as equal. That is close enough for an average, but makes no exact pair.
    ReferenceGraph withEarsJoined() const;

    /// Those of `electrodes` that one average can span: the largest joined group, if it is most of them.
    QStringList averageable(const QStringList& electrodes) const;
    /// True when channels run from scalp to scalp in chains, with no common reference.
    bool isBipolarOnly() const;

private:
    struct Edge {
        QString to;
        /// -1 for a voltage that is taken as zero.
        int channel;
        double sign;
        bool usable;
    };

    std::optional<std::pair<QString, QString>> separateEars() const;
    QHash<QString, ChannelWeights> pathsFrom(const QString& node, bool usableOnly) const;

    QHash<QString, std::vector<Edge>> m_edges;
};

} // namespace nasion
