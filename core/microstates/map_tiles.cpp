#include "core/microstates/map_tiles.h"

namespace nasion {

MapTiles::MapTiles(const MatrixView& microvolts)
    : m_electrodes(int(microvolts.rows())), m_count(int(microvolts.cols())),
      m_energies(Eigen::RowVectorXf::Zero(m_count)) {
    constexpr std::size_t lineBytes = 64;
    const std::size_t tileSize = std::size_t(m_electrodes) * tileSamples;
    m_storage = std::make_unique<float[]>(tileSize * tileCount() + lineBytes / sizeof(float));
    m_first =
        m_storage.get() + (-reinterpret_cast<std::uintptr_t>(m_storage.get()) % lineBytes) / sizeof(float);

    for (int index = 0; index < tileCount(); ++index) {
        const int first = index * tileSamples;
        const int count = std::min(tileSamples, m_count - first);
        Eigen::Map<Matrix> values(m_first + index * tileSize, m_electrodes, tileSamples);
        values.leftCols(count) = microvolts.middleCols(first, count);
        Eigen::Matrix<float, 1, tileSamples> mean = values.row(0);
        for (int electrode = 1; electrode < m_electrodes; ++electrode)
            mean += values.row(electrode);
        mean /= float(m_electrodes);
        for (int electrode = 0; electrode < m_electrodes; ++electrode) {
            values.row(electrode) -= mean;
            m_energies.segment(first, count) += values.row(electrode).head(count).cwiseAbs2();
        }
    }
}

Matrix MapTiles::project(const Matrix& maps) const {
    Matrix projections(maps.rows(), m_count);
    Matrix ofTile(maps.rows(), tileSamples);
    for (int index = 0; index < tileCount(); ++index) {
        const int count = std::min(tileSamples, m_count - index * tileSamples);
        projectTile(tile(index), m_electrodes, maps.data(), int(maps.rows()), ofTile.data());
        projections.middleCols(index * tileSamples, count) = ofTile.leftCols(count);
    }
    return projections;
}

} // namespace nasion
