#pragma once

#include <QStringList>

#include <vector>

namespace nasion {

/// Neighbouring channels that are the contacts of one depth electrode, strip or connector.
struct Shaft {
    int first = 0;
    int count = 0;
};

/// Finds the shafts that have contacts named like electrodes of the scalp, as C1 to C8 are. `names` has each
/// channel's input 1, in capitals.
std::vector<Shaft> findShafts(const QStringList& names);

} // namespace nasion
