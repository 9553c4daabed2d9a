#include "core/analysis/coma/scalp_grid.h"

#include "core/analysis/coma/patient_stretches.h"
#include "core/base/error.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

QString scalpGridLayout(int side) {
    if (side == 5)
        return ".  Fp1 .  Fp2 .  "
               "F7 F3  Fz F4  F8 "
               "T7 C3  Cz C4  T8 "
               "P7 P3  Pz P4  P8 "
               ".  O1  Oz O2  .  ";
    if (side == 7)
        return ".  .  Fp1 .  Fp2 .  .  "
               "F7 .  F3  Fz F4  .  F8 "
               ".  .  .   .  .   .  .  "
               "T7 .  C3  Cz C4  .  T8 "
               ".  .  .   .  .   .  .  "
               "P7 .  P3  Pz P4  .  P8 "
               ".  .  O1  Oz O2  .  .  ";
    throw Error(Tr::tr("a grid has 5 or 7 cells on a side, not %1").arg(side));
}

} // namespace

ScalpGrid::ScalpGrid(int side, bool filled) {
    const QStringList cells = scalpGridLayout(side).split(' ', Qt::SkipEmptyParts);
    for (int cell = 0; cell < cells.size(); ++cell) {
        std::vector<int>& sources = m_sources.emplace_back();
        const auto take = [&](int down, int right) {
            const int row = cell / side + down;
            const int column = cell % side + right;
            if (row >= 0 && row < side && column >= 0 && column < side && cells[row * side + column] != ".")
                sources.push_back(int(stretchElectrodes().indexOf(cells[row * side + column])));
        };
        take(0, 0);
        if (sources.empty() && filled)
            for (const auto& [down, right] : {std::pair(-1, 0), {1, 0}, {0, -1}, {0, 1}})
                take(down, right);
    }
}

void ScalpGrid::place(std::span<const float> stretch, int firstSample, std::span<float> volume) const {
    const std::size_t samples = volume.size() / m_sources.size();
    std::ranges::fill(volume, 0.0F);
    for (std::size_t cell = 0; cell < m_sources.size(); ++cell) {
        for (const int electrode : m_sources[cell]) {
            const float share = 1.0F / float(m_sources[cell].size());
            for (std::size_t sample = 0; sample < samples; ++sample)
                volume[cell * samples + sample] +=
                    share * stretch[electrode * stretchSamples + firstSample + sample];
        }
    }
}

} // namespace nasion
