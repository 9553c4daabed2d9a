#pragma once

#include <QStringList>

#include <vector>

namespace nasion {

/// Input 1 minus input 2. Input 2 is an electrode, `averageInput` or `laplacianInput`.
struct MontageRow {
    QString first;
    QString second;

    bool operator==(const MontageRow&) const = default;
};

inline const QString averageInput = QStringLiteral("Avg");
inline const QString laplacianInput = QStringLiteral("Lap");

/// What to draw, by electrode names, whatever the recording. Chains are set apart on the page.
struct Montage {
    /// Stable and never translated.
    QString id;
    QString name;
    /// With none, the channels are shown as recorded.
    std::vector<std::vector<MontageRow>> chains;

    bool operator==(const Montage&) const = default;
};

/// "LB-18.1", "LB-18.2", "LB-18.3", "TB-18.1", "average", "ears", "cz", "laplacian" and "recorded".
std::vector<Montage> standardMontages();
Montage standardMontage(const QString& id);

/// LB-18.1: left temporal, left parasagittal, midline, right parasagittal, right temporal.
Montage doubleBanana();

} // namespace nasion
