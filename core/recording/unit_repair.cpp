#include "core/recording/unit_repair.h"

#include "core/base/order_statistics.h"
#include "core/base/tr.h"

#include <algorithm>

namespace nasion {
namespace {

/// EEG strays some 5 to 50 µV from its median, so this lies well between the right reading and the wrong one.
constexpr float impossibleSpreadMicrovolts = 1000;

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
        SignalBlock block = recording.read({&channel, 1}, segment, first, count);
        const float median = middleValue(block.values);
        for (float& value : block.values)
            value = std::abs(value - median);
        spreads.push_back(middleValue(block.values));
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

bool hasReinterpretedUnit(const Channel& channel) {
    return channel.isVoltage() && microvoltsPer(channel.declaredUnit) != channel.unitFactor;
}

} // namespace nasion
