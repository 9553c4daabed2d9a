#pragma once

#include "core/analysis/chunk.h"

#include <array>

namespace nasion {

/// The power of some rows of Chunk::anyEeg() in a few bands, four times a second, over the chunk and its
/// context. Levels are in dB re 1 µV²/Hz, and NaN where no row holds EEG.
class BandLevels {
public:
    static constexpr int stepsPerSecond = 4;

    /// 1-3, 4-7, 5-8, 8-11, 17-20 and 31-38 Hz; then bands of 3 Hz around each frequency from 9 to 15 Hz.
    enum Band { Delta, Theta, UpperTheta, Alpha, Beta, Fast, Around9Hz, BandCount = Around9Hz + 7 };
    static constexpr Band around(int hertz) { return Band(Around9Hz + hertz - 9); }

    BandLevels(const Chunk& chunk, std::vector<int> rows);

    /// Steps count from the recording's start.
    static double secondsAt(int step) { return double(step) / stepsPerSecond; }
    static int secondOf(int step) { return int(std::floor(secondsAt(step))); }

    const std::vector<int>& rows() const { return m_rows; }
    /// Of the row at `index` in rows().
    float ofRow(int index, int step, Band band) const { return m_levels[index][step - m_firstStep][band]; }
    int liveRowCount(int step) const;
    /// A mean of decibels follows what the rows share, and hardly what one of them does.
    float mean(int step, Band band) const { return m_means[step - m_firstStep][band]; }
    /// The mean of how far each row stands above its own level in the 16 s around.
    float rise(int step, Band band) const { return m_rises[step - m_firstStep][band]; }
    /// The middle row's level, over one second.
    float typical(int second, Band band) const;

private:
    using Levels = std::array<float, BandCount>;

    std::vector<Levels> measureRow(const Chunk& chunk, int row) const;
    void pool();

    std::vector<int> m_rows;
    int m_firstStep;
    int m_stepCount;
    std::vector<std::vector<Levels>> m_levels;
    std::vector<Levels> m_means;
    std::vector<Levels> m_rises;
};

} // namespace nasion
