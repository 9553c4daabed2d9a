#include "core/recording/channel_labels.h"

#include "core/base/tr.h"
#include "core/recording/electrodes.h"
#include "core/recording/shafts.h"

#include <QRegularExpression>
#include <QSet>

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

/// Input 1 and, if there is one, input 2, without the kind, the unit and the punctuation around them.
QStringList inputsNamedIn(const QString& label) {
    static const QRegularExpression separators(R"([\s._:/=,;()\[\]"\p{Pd}\x{2212}]+)");
    static const QRegularExpression kind(R"(^(POL|E|RAW|CH(AN|ANNEL)?\d*)$)");
    static const QRegularExpression unit(R"(^[UM\x{39C}]V$)");
    static const QRegularExpression glued(R"(^([A-Z]+(?:\d+|Z))(REF|LE|AVG?|[A-Z]{1,2}(?:\d+|Z))$)");
    QStringList words = label.normalized(QString::NormalizationForm_KC)
                            .toUpper()
                            .replace("EEG", " ")
                            .split(separators, Qt::SkipEmptyParts);
    if (words.size() > 1 && words.first().contains(kind))
        words.removeFirst();
    if (words.size() > 1 && words.last().contains(unit))
        words.removeLast();
    if (words.size() > 1 && !findElectrode(words[0]) && words[0][0].isLetter() &&
        findElectrode(words[0] + words[1]))
        words = QStringList{words[0] + words[1]} + words.mid(2);
    // A last "-0" or "-1" only tells repeats apart.
    if (words.size() > 1 && words.last().size() == 1 && words.last()[0].isDigit())
        words.removeLast();
    if (const auto match = glued.match(words.value(0)); words.size() == 1 && match.hasMatch())
        words = {match.captured(1), match.captured(2)};
    // "T3/T7" gives both names of one electrode.
    if (words.size() > 1 && words[0] != words[1] && findElectrode(words[0]) &&
        findElectrode(words[0]) == findElectrode(words[1]))
        words.removeAt(1);
    const auto isEar = [](const QString& name) {
        return findElectrode(name) && !findElectrode(name)->onScalp;
    };
    if (words.size() == 3 && isEar(words[1]) && isEar(words[2]))
        words = {words[0], words[1] + '+' + words[2]};
    return words;
}

/// Some systems put each channel's number first. Only the whole list tells "01-Fp1" from O1 minus Fp1.
QStringList labelsWithoutNumbers(std::span<const Channel> channels) {
    static const QRegularExpression number(R"(^(EEG\W*)?#?\d{1,3}[ ._:)-]+(?=[A-Za-z]))");
    QStringList labels;
    for (const Channel& channel : channels)
        labels.append(channel.label);
    if (2 * labels.filter(number).size() > labels.size())
        labels.replaceInStrings(number, "\\1");
    return labels;
}

void makeContact(Channel& channel) {
    channel.type = ChannelType::Eeg;
    channel.electrode.clear();
    channel.reference.clear();
}

bool areConnectors(std::span<const Channel> channels) {
    constexpr int enoughToTell = 8;
    const auto unknownConnectors = std::ranges::count_if(channels, [](const Channel& channel) {
        return channel.electrode.isEmpty() && looksLikeConnector(channel);
    });
    // A cap that names Cz or Fp1 uses electrode names, whatever else it has plugged in.
    const auto namedElectrodes = std::ranges::count_if(channels, [](const Channel& channel) {
        return !channel.electrode.isEmpty() && !looksLikeConnector(channel);
    });
    return unknownConnectors >= enoughToTell && namedElectrodes < enoughToTell &&
           std::ranges::count(channels, QString("Cz"), &Channel::electrode) == 0;
}

/// Bipolar montages often repeat a pair, and mean the same signal by it.
QStringList electrodesRecordedTwice(std::span<const Channel> channels) {
    QSet<QString> seen;
    QStringList twice;
    for (const Channel& channel : channels) {
        const QString inputs = channel.electrode + '-' + channel.reference;
        if (channel.electrode.isEmpty() || findElectrode(channel.reference))
            continue;
        if (seen.contains(inputs) && !twice.contains(channel.electrode))
            twice.append(channel.electrode);
        seen.insert(inputs);
    }
    return twice;
}

} // namespace

void identifyChannel(Channel& channel, const QString& label) {
    channel.type = typeNamedIn(label.simplified().toUpper());
    channel.electrode.clear();
    channel.reference.clear();
    if (channel.type != ChannelType::Eeg && channel.type != ChannelType::Other)
        return;
    const QStringList inputs = inputsNamedIn(label);
    const Electrode* electrode = findElectrode(inputs.value(0));
    if (!electrode || inputs.size() > 2)
        return;
    channel.type = ChannelType::Eeg;
    channel.electrode = electrode->name;
    if (inputs.size() == 2)
        channel.reference = referenceNamed(inputs[1]);
}

QStringList identifyChannels(std::span<Channel> channels) {
    const QStringList labels = labelsWithoutNumbers(channels);
    QStringList names;
    for (int index = 0; index < labels.size(); ++index) {
        identifyChannel(channels[index], labels[index]);
        names.append(inputsNamedIn(labels[index]).value(0));
    }
    const bool connectors = areConnectors(channels);
    for (Channel& channel : channels) {
        if (connectors && looksLikeConnector(channel))
            makeContact(channel);
    }
    QStringList shafts;
    for (const auto& [first, count] : findShafts(names)) {
        std::ranges::for_each(channels.subspan(first, count), makeContact);
        shafts.append(names[first] + "–" + names[first + count - 1]);
    }

    QStringList warnings;
    if (!shafts.isEmpty() &&
        std::ranges::count(channels, QString(), &Channel::electrode) < std::ssize(channels))
        warnings.append(
            Tr::tr("Numbered like the contacts of a depth electrode, so not taken for electrodes of the "
                   "scalp: %1.")
                .arg(shafts.join(", ")));
    if (const QStringList twice = electrodesRecordedTwice(channels); !twice.isEmpty())
        warnings.append(
            Tr::tr("Electrodes with more than one channel, of which montages and analyses use the first "
                   "good one: %1.")
                .arg(twice.join(", ")));
    return warnings;
}

} // namespace nasion
