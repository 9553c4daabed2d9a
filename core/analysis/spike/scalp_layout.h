#pragma once

#include "core/analysis/chunk.h"
#include "core/base/matrix.h"

namespace nasion {

/// The electrodes on which the spike detector works, and how their potentials come from a chunk.
struct ScalpLayout {
    static constexpr int fewestElectrodes = 6;

    /// For each row of the potentials, its index in tenTwentyElectrodes().
    std::vector<int> electrodes;
    /// The potentials are estimated from the double banana, because nothing shares a reference.
    bool fromBipolar = false;
    /// From the rows of Chunk::bipolar() or Chunk::referential() to the potentials.
    Matrix fromChunk;
    /// From true potentials at all 19 electrodes to what these rows would show of them.
    Matrix fromTruth;
    /// For each row, the rows around it: its 10-20 neighbours, and at least the two nearest.
    std::vector<std::vector<int>> neighbours;
    /// For each row, the smooth fields that peak near it, one in each row of the matrix.
    std::vector<Matrix> sourceFields;
    /// A row for each electrode: the field of a source right beneath it. And the pseudo-inverse of that.
    Matrix ownSources;
    Matrix fromOwnSources;

    int count() const { return int(electrodes.size()); }
    const Electrode& electrode(int row) const;
    /// -1 when the electrode is not there.
    int rowOf(const QString& name) const;
};

/// Referential where the recording allows it. It is empty with fewer than `fewestElectrodes`.
ScalpLayout scalpLayout(const StandardSignals& standard);

/// Without the electrodes `leftOut`, and from the double banana if asked: how training sees other set-ups.
ScalpLayout scalpLayout(const StandardSignals& standard, bool fromBipolar, const QStringList& leftOut);

/// A row for each electrode of the layout, against their average, in the standard band.
SignalBlock scalpPotentials(const Chunk& chunk, const ScalpLayout& layout);

} // namespace nasion
