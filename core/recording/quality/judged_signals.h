#pragma once

#include "core/base/order_kernels.h"
#include "core/recording/quality/quality_map.h"

// What the parts of judgeSignal share. Each adds its own faults to the map.
namespace nasion::quality {

/// Below an amplifier's own noise, so that suppressed EEG still counts as a signal.
constexpr float flatMicrovolts = 0.3F;

/// One second of one channel in the standard band, in microvolts.
struct SecondLevels {
    ValueRange range;
    /// The root mean square of the fourth and the second difference, both with a gain of 1 at 32 Hz.
    float fastRms = 0;
    float middleRms = 0;

    float height() const { return range.greatest - range.least; }
};

/// A row for each channel, as in the map.
class JudgedSignals {
public:
    JudgedSignals(const Recording& recording, std::span<const int> channels, const SignalBlock& recorded,
                  const SignalBlock& banded);

    const Recording& recording;
    const std::span<const int> channels;
    const SignalBlock& recorded;
    const SignalBlock& banded;

    int rowCount() const { return int(channels.size()); }
    int firstSecond() const { return m_firstSecond; }
    int endSecond() const { return m_firstSecond + m_secondCount; }
    const Channel& channel(int row) const { return recording.channels[channels[row]]; }

    /// The rows that have one reference, when they are enough to tell its signal from their own.
    const std::vector<int>& sharingRows() const { return m_sharingRows; }
    /// The electrodes whose own signal a row shows: two for a bipolar channel, none for an unknown label.
    const std::vector<const Electrode*>& electrodesOf(int row) const { return m_electrodes[row]; }
    /// `banded`, less what the sharing rows have in common.
    const SignalBlock& local() const { return m_local; }
    /// Of `local()`. Outside the block, the nearest second's.
    const SecondLevels& levels(int row, int second) const {
        return m_levels[std::size_t(row) * m_secondCount +
                        std::clamp(second - m_firstSecond, 0, m_secondCount - 1)];
    }

    /// A row of `banded` for each pair; empty for one that the channels cannot give.
    std::vector<std::vector<float>> pairs(const std::vector<MontageRow>& inputs) const;

private:
    int m_firstSecond;
    int m_secondCount;
    std::vector<int> m_sharingRows;
    std::vector<std::vector<const Electrode*>> m_electrodes;
    SignalBlock m_local;
    std::vector<SecondLevels> m_levels;
};

std::span<const float> samplesOfSecond(const SignalBlock& block, int row, int second);

/// Flat, saturated, mains and unplugged.
void judgeContact(const JudgedSignals& judged, QualityMap& map);
/// Calibration, impedance checks and impossible amplitudes.
void judgeMachineSignals(const JudgedSignals& judged, QualityMap& map);
/// Muscle, pops and movement.
void judgeBody(const JudgedSignals& judged, QualityMap& map);
void judgeEyes(const JudgedSignals& judged, QualityMap& map);
void judgeHeartbeat(const JudgedSignals& judged, const SignalBlock& ecg, QualityMap& map);
void addStatedConditions(const JudgedSignals& judged, QualityMap& map);

void addToAllRows(QualityMap& map, int second, Faults faults);

} // namespace nasion::quality
