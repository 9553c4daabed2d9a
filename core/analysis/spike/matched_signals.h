#pragma once

#include "core/analysis/spike/scalp_layout.h"
#include "core/analysis/spike/tiles.h"

namespace nasion {

/// The output of filters matched to a brief pulse from a source beneath each electrode. They adapt to the
/// background band by band, so that its own fields and rhythms, such as alpha, are taken out.
class MatchedSignals {
public:
    MatchedSignals(const SignalBlock& potentials, const ScalpLayout& layout);

    /// A row for each electrode's source. Only its ratio to LocalBackground::matched has a meaning.
    const SignalBlock& output(int scale) const { return m_outputs[scale]; }
    /// The inverse covariance between electrodes of a pulse's height, as the background blurs it.
    const Matrix& precision(int tile, int scale) const { return m_precisions[tile][scale]; }

private:
    std::array<SignalBlock, scaleCount> m_outputs;
    std::vector<std::array<Matrix, scaleCount>> m_precisions;
};

} // namespace nasion
