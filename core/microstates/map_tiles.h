#pragma once

#include "core/base/matrix.h"
#include "core/microstates/map_kernels.h"

namespace nasion {

/// Average-referenced topographies in the layout of the vector kernels. The last tile is padded with zeros.
class MapTiles {
public:
    /// From a row for each electrode.
    explicit MapTiles(const MatrixView& microvolts);

    int tileCount() const { return (m_count + tileSamples - 1) / tileSamples; }
    const float* tile(int index) const { return m_first + std::size_t(index) * m_electrodes * tileSamples; }

    /// The squared length of each topography.
    const Eigen::RowVectorXf& energies() const { return m_energies; }
    /// A row for each map and a column for each topography.
    Matrix project(const Matrix& maps) const;

private:
    int m_electrodes;
    int m_count;
    std::unique_ptr<float[]> m_storage;
    /// At the start of a cache line, since a vector that straddles two loads at half the speed.
    float* m_first;
    Eigen::RowVectorXf m_energies;
};

} // namespace nasion
