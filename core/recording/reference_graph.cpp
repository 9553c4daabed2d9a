#include "core/recording/reference_graph.h"

#include "core/recording/electrodes.h"

#include <QSet>

namespace nasion {

ReferenceGraph::ReferenceGraph(std::span<const Channel> channels) {
    for (int index = 0; index < std::ssize(channels); ++index) {
        const Channel& channel = channels[index];
        if (channel.electrode.isEmpty() || channel.electrode == channel.reference)
            continue;
        const bool usable = !channel.bad && channel.isVoltage();
        m_edges[channel.electrode].push_back({channel.reference, index, 1, usable});
        m_edges[channel.reference].push_back({channel.electrode, index, -1, usable});
    }
    // Of two channels between the same nodes, the usable one is found first.
    for (auto& edges : m_edges)
        std::stable_partition(edges.begin(), edges.end(), [](const Edge& edge) { return edge.usable; });
}

QHash<QString, ChannelWeights> ReferenceGraph::pathsFrom(const QString& node, bool usableOnly) const {
    QHash<QString, ChannelWeights> paths{{node, {}}};
    QStringList queue{node};
    for (qsizetype next = 0; next < queue.size(); ++next) {
        const QString from = queue[next];
        for (const Edge& edge : m_edges.value(from)) {
            if (paths.contains(edge.to) || (usableOnly && !edge.usable))
                continue;
            ChannelWeights path = paths[from];
            if (edge.channel >= 0)
                path[edge.channel] = edge.sign;
            paths[edge.to] = std::move(path);
            queue.append(edge.to);
        }
    }
    return paths;
}

std::optional<ChannelWeights> ReferenceGraph::difference(const QString& first, const QString& second) const {
    // A detour around a bad channel would only rebuild the same bad signal, so the shortest path stands.
    const auto paths = pathsFrom(first, false);
    const auto found = paths.find(second);
    return has(first) && found != paths.end() ? std::optional(*found) : std::nullopt;
}

std::optional<std::pair<QString, QString>> ReferenceGraph::separateEars() const {
    // A sleep study has three channels at each ear, which make no average.
    constexpr std::size_t fewestChannels = 4;
    for (const auto& [left, right] : {std::pair<QString, QString>{"A1", "A2"}, {"M1", "M2"}}) {
        if (m_edges.value(left).size() >= fewestChannels && m_edges.value(right).size() >= fewestChannels &&
            !difference(left, right))
            return std::pair(left, right);
    }
    return std::nullopt;
}

ReferenceGraph ReferenceGraph::withEarsJoined() const {
    ReferenceGraph joined = *this;
    if (const auto ears = separateEars()) {
        joined.m_edges[ears->first].push_back({ears->second, -1, 1, true});
        joined.m_edges[ears->second].push_back({ears->first, -1, -1, true});
    }
    return joined;
}

QStringList ReferenceGraph::averageable(const QStringList& electrodes) const {
    QStringList present = electrodes;
    present.removeIf([this](const QString& electrode) { return !has(electrode); });
    const auto largestGroup = [&](bool usableOnly) {
        QStringList largest;
        for (const QString& electrode : present) {
            if (largest.contains(electrode))
                continue;
            const auto paths = pathsFrom(electrode, usableOnly);
            QStringList group = present;
            group.removeIf([&](const QString& other) { return !paths.contains(other); });
            if (group.size() > largest.size())
                largest = group;
        }
        return largest;
    };
    // Half a head, as two separate banana chains give, has no meaningful average.
    const QStringList joined = largestGroup(false);
    if (joined.size() < 2 || 3 * joined.size() <= 2 * present.size())
        return {};
    const QStringList usable = largestGroup(true);
    return usable.size() >= 2 ? usable : joined;
}

bool ReferenceGraph::isBipolarOnly() const {
    // No electrode of a bipolar montage has more neighbours than this; a reference has.
    constexpr int mostChainNeighbours = 5;
    bool hasChain = false;
    for (auto node = m_edges.begin(); node != m_edges.end(); ++node) {
        QSet<QString> neighbours;
        for (const Edge& edge : node.value())
            neighbours.insert(edge.to);
        if (neighbours.size() > mostChainNeighbours)
            return false;
        const Electrode* electrode = findElectrode(node.key());
        const Electrode* other = findElectrode(node->front().to);
        hasChain = hasChain || (electrode && other && electrode->onScalp && other->onScalp);
    }
    return hasChain;
}

} // namespace nasion
