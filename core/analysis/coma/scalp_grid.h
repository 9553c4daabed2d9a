#pragma once

#include <span>
#include <vector>

namespace nasion {

/// Lays the 20 electrodes of a stretch on a square of cells, nose up, for a convolutional net.
class ScalpGrid {
public:
    /// `side` is 5 or 7. With `filled`, an empty cell is the mean of the electrodes beside, above and below
    /// it.
    ScalpGrid(int side, bool filled);

    /// Writes [row][column][time] from the samples of each electrode that start at `firstSample`.
    void place(std::span<const float> stretch, int firstSample, std::span<float> volume) const;

private:
    /// For each cell, the electrodes whose mean it is.
    std::vector<std::vector<int>> m_sources;
};

} // namespace nasion
