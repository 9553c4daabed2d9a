#include "core/microstates/agglomeration.h"

#include "core/microstates/field_power.h"
#include "core/microstates/map_kernels.h"

namespace nasion {
namespace {

class Agglomeration {
public:
    Agglomeration(const Matrix& peaks, bool topographic)
        : m_peaks(peaks), m_topographic(topographic),
          m_tiles(Matrix::Zero((peaks.rows() / tileSamples + 1) * peaks.cols(), tileSamples)) {
        for (int peak = 0; peak < peaks.rows(); ++peak) {
            m_members.push_back({peak});
            mapOf(peak) = peaks.row(peak).normalized().transpose();
            m_worth.push_back(topographic ? 1 : peaks.row(peak).squaredNorm());
        }
        // All single peaks are equally good to T-AAHC, so the most typical go first: those with a near twin.
        for (int peak = 0; topographic && peak < peaks.rows(); ++peak)
            m_worth[peak] -= 0.01 * bestCluster(peak, peak).second / peaks.row(peak).norm();
    }

    int count() const { return int(m_members.size()); }

    Matrix maps() {
        Matrix maps(count(), m_peaks.cols());
        for (int cluster = 0; cluster < count(); ++cluster)
            maps.row(cluster) = mapOf(cluster).transpose();
        return maps;
    }

    void dissolveWorst() {
        const int worst = int(std::ranges::min_element(m_worth) - m_worth.begin());
        const int last = count() - 1;
        const std::vector<int> freed = std::exchange(m_members[worst], m_members[last]);
        m_worth[worst] = m_worth[last];
        mapOf(worst) = mapOf(last);
        mapOf(last).setZero();
        m_members.pop_back();
        m_worth.pop_back();

        std::vector<int> grown;
        for (const int peak : freed) {
            grown.push_back(bestCluster(peak, -1).first);
            m_members[grown.back()].push_back(peak);
        }
        std::ranges::sort(grown);
        grown.erase(std::unique(grown.begin(), grown.end()), grown.end());
        for (const int cluster : grown)
            refit(cluster);
    }

private:
    /// The maps are kept as the kernels' tiles, so that one peak is compared with all of them quickly.
    Eigen::Block<Matrix> mapOf(int cluster) {
        return m_tiles.block(cluster / tileSamples * m_peaks.cols(), cluster % tileSamples, m_peaks.cols(),
                             1);
    }

    std::pair<int, float> bestCluster(int peak, int except) const {
        std::pair<int, float> best{0, -1};
        Eigen::Array<float, tileSamples, 1> projections;
        for (int first = 0; first < count(); first += tileSamples) {
            projectTile(m_tiles.data() + first * m_peaks.cols(), int(m_peaks.cols()),
                        m_peaks.row(peak).data(), 1, projections.data());
            projections = projections.abs();
            if (except >= first && except < first + tileSamples)
                projections[except - first] = 0;
            if (const float largest = projections.maxCoeff(); largest > best.second)
                best = {first + int(std::ranges::find(projections, largest) - projections.begin()), largest};
        }
        return best;
    }

    void refit(int cluster) {
        const Eigen::RowVectorXf map = principalMap(m_peaks, m_members[cluster], mapOf(cluster).transpose());
        mapOf(cluster) = map.transpose();
        m_worth[cluster] = 0;
        for (const int peak : m_members[cluster]) {
            const double projection = map.dot(m_peaks.row(peak));
            m_worth[cluster] +=
                m_topographic ? std::abs(projection) / m_peaks.row(peak).norm() : projection * projection;
        }
    }

    const Matrix& m_peaks;
    bool m_topographic;
    Matrix m_tiles;
    std::vector<std::vector<int>> m_members;
    std::vector<double> m_worth;
};

} // namespace

Eigen::RowVectorXf principalMap(const Matrix& peaks, std::span<const int> members, Eigen::RowVectorXf guess) {
    guess.normalize();
    Eigen::RowVectorXf next(guess.size());
    for (int round = 0; round < 100; ++round) {
        next.setZero();
        for (const int peak : members)
            next += guess.dot(peaks.row(peak)) * peaks.row(peak);
        next.stableNormalize();
        guess.swap(next);
        if ((guess - next).squaredNorm() < 1e-8F)
            break;
    }
    return guess;
}

std::vector<Matrix> agglomerate(const Matrix& peaks, int fewest, int most, bool topographic,
                                const Progress& progress) {
    std::vector<Matrix> maps(most - fewest + 1);
    for (Agglomeration clusters(peaks, topographic);; clusters.dissolveWorst()) {
        if (clusters.count() <= most)
            maps[clusters.count() - fewest] = clusters.maps();
        if (clusters.count() == fewest)
            return maps;
        if (clusters.count() % 64 == 0)
            progress.report(1 - double(clusters.count()) / double(peaks.rows()));
    }
}

} // namespace nasion
