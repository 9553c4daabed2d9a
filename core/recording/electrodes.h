#pragma once

#include <QStringList>

#include <span>

namespace nasion {

enum class Side { Left, Midline, Right };

/// A place of the 10-10 system on a unit sphere whose equator runs through Fpz, T8, Oz and T7.
struct Electrode {
    /// The modern name: T7, never T3.
    QString name;
    /// Towards the right ear, the nose and the vertex.
    double x = 0, y = 0, z = 0;
    /// False for the ears and the mastoids.
    bool onScalp = true;

    Side side() const;
};

std::span<const Electrode> allElectrodes();

/// By any spelling, in any case, old names included. Null when it is no electrode.
const Electrode* findElectrode(const QString& name);
/// The same, but it throws.
const Electrode& requireElectrode(const QString& name);

/// T3 for T7, and so on; other names are unchanged.
QString oldElectrodeName(const QString& name);

/// Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2.
const QStringList& tenTwentyElectrodes();

/// The adjacent electrodes of the 10-20 system.
QStringList tenTwentyNeighbours(const QString& name);

/// The electrode at the same place on the other side; a midline electrode is its own.
QString homologousElectrode(const QString& name);

} // namespace nasion
