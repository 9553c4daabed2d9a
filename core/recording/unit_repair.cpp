#include "core/recording/unit_repair.h"

#include "core/base/order_statistics.h"
#include "core/base/tr.h"

#include <algorithm>

namespace nasion {
namespace {

/// EEG strays some 5 to 50 µV from its median, so this lies well between the right reading and the wrong one.
constexpr float impossibleSpreadMicrovolts = 1000;

/// Electrocerebral inactivity still has the amplifier's noise, of 1 to 2 µV from peak to peak.
constexpr float smallestSpreadMicrovolts = 0.12F;

float medianDeviation(std::span<const float> values) {
    const float median = middleValue(values);
    std::vector<float> deviations(values.size());
    std::ranges::transform(values, deviations.begin(),
                           [median](float value) { return std::abs(value - median); });
    return middleValue(deviations);
}

/// Of the rows that are not flat; 0 when all are.
float usualSpread(std::span<const SignalBlock> blocks) {
    std::vector<float> spreads;
    for (const SignalBlock& block : blocks) {
        for (int row = 0; row < block.channelCount; ++row) {
            if (const float spread = medianDeviation(block.channel(row)); spread > 0)
                spreads.push_back(spread);
        }
    }
    return middleValue(spreads);
}

QString unitDoubt(bool tooSmall) {
    return tooSmall
               ? Tr::tr(
                     "The unit is doubtful: the EEG is about 1,000 times too small, or more. If the values "
                     "are in mV or V, set that in the recording's details.")
               : Tr::tr(
                     "The unit is doubtful: the EEG is about 1,000 times too large, or more. If the values "
                     "are in a smaller unit, such as nV, set that in the recording's details.");
}

/// The median absolute deviation within a second, typical of five places in the recording.
float typicalSpread(const Recording& recording, int channel) {
    constexpr int places = 5;
    const Segment& segment = recording.segments.front();
    const qint64 available = segment.recordCount * recording.channels[channel].samplesPerRecord;
    const auto count =
        int(std::clamp<qint64>(std::llround(recording.channels[channel].rateHz), 1, available));
    std::vector<float> spreads;
    for (int place = 0; place < places; ++place) {
        const qint64 first = (available - count) * (2 * place + 1) / (2 * places);
        spreads.push_back(medianDeviation(recording.read({&channel, 1}, segment, first, count).values));
    }
    return middleValue(spreads);
}

} // namespace

void repairUnits(Recording& recording) {
    const auto declaredLarge = [](const Channel& channel) {
        return channel.isVoltage() && channel.unitFactor > 1;
    };
    const auto rightOnScalp = [&](const Channel& channel) {
        return channel.type == ChannelType::Eeg && channel.isVoltage() && !declaredLarge(channel);
    };
    if (recording.segments.empty() || std::ranges::any_of(recording.channels, rightOnScalp))
        return;

    std::vector<int> misdeclared;
    QString wrongUnit;
    for (int index = 0; index < std::ssize(recording.channels); ++index) {
        const Channel& channel = recording.channels[index];
        if (!declaredLarge(channel) || channel.samplesPerRecord == 0)
            continue;
        const bool onScalp = channel.type == ChannelType::Eeg;
        const float spread = typicalSpread(recording, index);
        const bool tooLarge = spread > impossibleSpreadMicrovolts * float(channel.unitFactor / 1000);
        if (onScalp && !tooLarge && spread > 0)
            return;
        if (onScalp && tooLarge)
            wrongUnit = channel.declaredUnit;
        if (onScalp || tooLarge)
            misdeclared.push_back(index);
    }
    if (wrongUnit.isEmpty())
        return;
    for (const int index : misdeclared)
        recording.channels[index].readAs(microvoltUnit);
    recording.warnings.append(
        Tr::tr("The header says %1, but the scalp channels are far too large for that; read as µV.")
            .arg(wrongUnit));
}

void doubtUnits(Recording& recording, const EegProbe& probe) {
    const float spread = usualSpread(probe.recorded);
    if (spread > 0 && spread < smallestSpreadMicrovolts)
        recording.warnings.append(unitDoubt(true));
    else if (usualSpread(probe.banded) > impossibleSpreadMicrovolts)
        recording.warnings.append(unitDoubt(false));
}

void withdrawUnitDoubt(Recording& recording) {
    for (const bool tooSmall : {true, false})
        recording.warnings.removeAll(unitDoubt(tooSmall));
}

bool hasReinterpretedUnit(const Channel& channel) {
    return channel.isVoltage() && microvoltsPer(channel.declaredUnit) != channel.unitFactor;
}

} // namespace nasion
