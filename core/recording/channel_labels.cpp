#include "core/recording/channel_labels.h"

#include "core/recording/electrodes.h"

#include <QRegularExpression>

#include <algorithm>

namespace nasion {
namespace {

ChannelType typeNamedIn(const QString& upperLabel) {
    static const QRegularExpression placeholder(R"(^[-. ]*\d*$)");
    static const QRegularExpression eye(R"(EOG|\b[LR]OC\b|^E[12]\b[-_:][AM][12])");
    if (upperLabel.isEmpty() || (!upperLabel[0].isDigit() && upperLabel.contains(placeholder)))
        return ChannelType::Placeholder;
    if (upperLabel.contains("ECG") || upperLabel.contains("EKG"))
        return ChannelType::Ecg;
    if (upperLabel.contains(eye))
        return ChannelType::Eog;
    if (upperLabel.contains("EMG") || upperLabel.contains("CHIN"))
        return ChannelType::Emg;
    if (upperLabel == "STATUS" || upperLabel.startsWith("TRIG"))
        return ChannelType::Trigger;
    return upperLabel.startsWith("EEG") ? ChannelType::Eeg : ChannelType::Other;
}

QString referenceNamed(const QString& upperName) {
    if (const Electrode* electrode = findElectrode(upperName))
        return electrode->name;
    if (upperName == "REF")
        return {};
    return upperName == "AV" || upperName == "AVE" || upperName == "AVR" ? "AVG" : upperName;
}

bool looksLikeConnector(const Channel& channel) {
    static const QRegularExpression connector(R"(^(EEG )?(\d-)?[A-I]\d{1,2}$)");
    return channel.label.contains(connector);
}

} // namespace

void identifyChannel(Channel& channel, const QString& label) {
    const QString upperLabel = label.simplified().toUpper();
    channel.type = typeNamedIn(upperLabel);
    channel.electrode.clear();
    channel.reference.clear();
    if (channel.type != ChannelType::Eeg && channel.type != ChannelType::Other)
        return;

    // An optional kind, input 1, and an optional input 2; a last "-0" or "-1" only tells repeats apart.
    static const QRegularExpression parts(
        R"(^(?:EEG[ _:-]*|(?:POL|E) )?([A-Z0-9]+)\.*(?:(?: ?[-_:/] ?| )([A-Z0-9+]+)\.*)?(?:-\d)?$)");
    const auto match = parts.match(upperLabel);
    const Electrode* electrode = findElectrode(match.captured(1));
    if (!electrode)
        return;
    channel.type = ChannelType::Eeg;
    channel.electrode = electrode->name;
    const QString second = match.captured(2);
    if (second.size() > 1 || (second.size() == 1 && !second[0].isDigit()))
        channel.reference = referenceNamed(second);
}

void identifyChannels(std::span<Channel> channels) {
    for (Channel& channel : channels)
        identifyChannel(channel, channel.label);

    constexpr int enoughToTell = 8;
    const auto unknownConnectors = std::ranges::count_if(channels, [](const Channel& channel) {
        return channel.electrode.isEmpty() && looksLikeConnector(channel);
    });
    // A cap that names Cz or Fp1 uses electrode names, whatever else it has plugged in.
    const auto namedElectrodes = std::ranges::count_if(channels, [](const Channel& channel) {
        return !channel.electrode.isEmpty() && !looksLikeConnector(channel);
    });
    if (unknownConnectors < enoughToTell || namedElectrodes >= enoughToTell)
        return;
    for (Channel& channel : channels) {
        if (looksLikeConnector(channel)) {
            channel.type = ChannelType::Eeg;
            channel.electrode.clear();
            channel.reference.clear();
        }
    }
}

} // namespace nasion
