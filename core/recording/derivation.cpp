#include "core/recording/derivation.h"

#include "core/base/tr.h"
#include "core/recording/reference_graph.h"

#include <algorithm>

namespace nasion {
namespace {

Side sideOfInputs(const MontageRow& inputs) {
    const Electrode* first = findElectrode(inputs.first);
    const Electrode* second = findElectrode(inputs.second);
    if (!first)
        return Side::Midline;
    if (!second || !second->onScalp || second->side() == Side::Midline || second->side() == first->side())
        return first->side();
    return first->side() == Side::Midline ? second->side() : Side::Midline;
}

void setTerms(Derivation& derivation, const Recording& recording, const ChannelWeights& weights) {
    for (const auto& [index, weight] : weights) {
        if (std::abs(weight) < 1e-9)
            continue;
        const Channel& channel = recording.channels[index];
        if (!derivation.terms.empty() && channel.unit != derivation.unit) {
            derivation.terms.clear();
            derivation.whyMissing = Tr::tr("its channels have different or unknown units");
            return;
        }
        derivation.terms.push_back({index, float(weight)});
        derivation.unit = channel.unit;
        derivation.rateHz = std::max(derivation.rateHz, channel.rateHz);
        derivation.bad = derivation.bad || channel.bad;
    }
}

class MontageDeriver {
public:
    MontageDeriver(const Recording& recording, const QStringList& averageOver)
        : m_recording(recording), m_graph(recording.channels), m_earsJoined(m_graph.withEarsJoined()),
          m_averaged(m_earsJoined.averageable(averageOver)) {}

    Derivation derive(const MontageRow& row) const {
        if (row.second.isEmpty())
            return asRecorded(row.first);
        Derivation derivation;
        derivation.inputs = {recordedName(row.first), recordedName(row.second)};
        const auto& [first, second] = derivation.inputs;
        derivation.name = first + "-" + second;
        derivation.side = sideOfInputs(derivation.inputs);

        const bool computedReference = second == averageInput || second == laplacianInput;
        if (!m_graph.has(first) || (!computedReference && !m_graph.has(second))) {
            derivation.whyMissing = Tr::tr("%1 was not recorded").arg(m_graph.has(first) ? second : first);
            return derivation;
        }
        const QStringList references = second == averageInput     ? m_averaged
                                       : second == laplacianInput ? surroundOf(first)
                                                                  : QStringList{second};
        if (const auto weights = againstMeanOf(computedReference ? m_earsJoined : m_graph, first, references))
            setTerms(derivation, m_recording, *weights);
        if (derivation.missing() && derivation.whyMissing.isEmpty())
            derivation.whyMissing = computedReference
                                        ? Tr::tr("too few electrodes share a reference with %1").arg(first)
                                        : Tr::tr("%1 and %2 share no reference").arg(first, second);
        return derivation;
    }

private:
    /// The channel with this label, or else the first of this electrode.
    Derivation asRecorded(const QString& name) const {
        const std::vector<Channel>& channels = m_recording.channels;
        auto found = std::ranges::find_if(channels, [&](const Channel& channel) {
            return channel.label.compare(name, Qt::CaseInsensitive) == 0;
        });
        if (found == channels.end() && !name.isEmpty())
            found = std::ranges::find(channels, recordedName(name), &Channel::electrode);
        if (found != channels.end())
            return deriveChannel(m_recording, int(found - channels.begin()));
        Derivation missing;
        missing.name = missing.inputs.first = name;
        missing.whyMissing = Tr::tr("%1 was not recorded").arg(name);
        return missing;
    }

    /// The modern name; a mastoid stands in for an ear that was not recorded, under its own name.
    QString recordedName(const QString& input) const {
        const Electrode* electrode = findElectrode(input);
        if (!electrode)
            return input;
        const QString mastoid = "M" + electrode->name.sliced(1);
        const bool earless = !electrode->onScalp && !m_graph.has(electrode->name) && m_graph.has(mastoid);
        return earless ? mastoid : electrode->name;
    }

    /// Hjorth's source derivation. At the edge of the recorded electrodes, one neighbour may be absent.
    QStringList surroundOf(const QString& electrode) const {
        const QStringList neighbours = tenTwentyNeighbours(electrode);
        QStringList surround = neighbours;
        surround.removeIf([this](const QString& neighbour) { return !m_averaged.contains(neighbour); });
        return 2 * surround.size() > neighbours.size() ? surround : QStringList();
    }

    static std::optional<ChannelWeights> againstMeanOf(const ReferenceGraph& graph, const QString& electrode,
                                                       const QStringList& references) {
        ChannelWeights sum;
        for (const QString& reference : references) {
            const auto path = graph.difference(electrode, reference);
            if (!path)
                return std::nullopt;
            for (const auto& [channel, weight] : *path)
                sum[channel] += weight / double(references.size());
        }
        return sum;
    }

    const Recording& m_recording;
    ReferenceGraph m_graph;
    ReferenceGraph m_earsJoined;
    QStringList m_averaged;
};

std::vector<Derivation> deriveAsRecorded(const Recording& recording) {
    std::vector<Derivation> derivations;
    for (int index = 0; index < std::ssize(recording.channels); ++index) {
        if (recording.channels[index].type != ChannelType::Placeholder)
            derivations.push_back(deriveChannel(recording, index));
    }
    return derivations;
}

} // namespace

Derivation deriveChannel(const Recording& recording, int channel) {
    const Channel& recorded = recording.channels.at(channel);
    Derivation derivation;
    derivation.name = recorded.label;
    derivation.inputs = {recorded.electrode, recorded.reference};
    derivation.type = recorded.type;
    derivation.side = sideOfInputs(derivation.inputs);
    if (recorded.samplesPerRecord > 0)
        setTerms(derivation, recording, {{channel, 1}});
    else
        derivation.whyMissing = Tr::tr("it has no samples");
    return derivation;
}

std::vector<Derivation> deriveMontage(const Recording& recording, const Montage& montage) {
    if (montage.chains.empty())
        return deriveAsRecorded(recording);
    const MontageDeriver deriver(recording, tenTwentyElectrodes());
    std::vector<Derivation> derivations;
    for (int chain = 0; chain < std::ssize(montage.chains); ++chain) {
        for (const MontageRow& row : montage.chains[chain])
            derivations.emplace_back(deriver.derive(row)).chain = chain;
    }
    return derivations;
}

std::optional<Derivation> deriveEcg(const Recording& recording) {
    std::vector<int> leads;
    for (int index = 0; index < std::ssize(recording.channels); ++index) {
        if (recording.channels[index].type == ChannelType::Ecg)
            leads.push_back(index);
    }
    if (leads.empty())
        return std::nullopt;
    Derivation ecg = deriveChannel(recording, leads[0]);
    ecg.name = "ECG";
    if (leads.size() > 1) {
        const Channel& first = recording.channels[leads[0]];
        const Channel& second = recording.channels[leads[1]];
        if (QString(first.label).replace('1', '2') == second.label && first.label != second.label &&
            first.unit == second.unit && first.rateHz == second.rateHz && !second.bad)
            ecg.terms.push_back({leads[1], -1});
    }
    return ecg;
}

std::vector<Derivation> deriveAverageReference(const Recording& recording, const QStringList& electrodes) {
    const MontageDeriver deriver(recording, electrodes);
    std::vector<Derivation> derivations;
    for (const QString& electrode : electrodes)
        derivations.push_back(deriver.derive({electrode, averageInput}));
    return derivations;
}

QStringList mappableElectrodes(const Recording& recording) {
    const ReferenceGraph graph(recording.channels);
    if (graph.isBipolarOnly())
        return {};
    QStringList electrodes;
    const auto addIfOnScalp = [&](const QString& name) {
        const Electrode* electrode = findElectrode(name);
        if (electrode && electrode->onScalp && !electrodes.contains(name))
            electrodes.append(name);
    };
    for (const auto input : {&Channel::electrode, &Channel::reference}) {
        for (const Channel& channel : recording.channels) {
            if (!channel.bad && channel.isVoltage())
                addIfOnScalp(channel.*input);
        }
    }
    return graph.withEarsJoined().averageable(electrodes);
}

Montage firstMontageFor(const Recording& recording) {
    const auto banana = deriveMontage(recording, doubleBanana());
    // A few pairs would hide most of a sleep study's or a research cap's channels behind empty rows.
    constexpr int enoughRows = 4;
    const auto present = std::ranges::count_if(banana, [](const Derivation& row) { return !row.missing(); });
    return present >= enoughRows ? doubleBanana() : standardMontage("recorded");
}

} // namespace nasion
