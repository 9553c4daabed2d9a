#pragma once

#include "core/base/matrix.h"

#include <QJsonObject>
#include <QStringList>

namespace nasion {

/// Microstate maps that know their electrodes, so that they can be drawn, saved and used on other recordings.
struct MapSet {
    QStringList electrodes;
    /// A row for each map, of zero mean and unit length.
    Matrix maps;
    /// "A", "B", ...; empty for a map that resembles no template.
    QStringList names = {};

    int count() const { return int(maps.rows()); }
    /// Its name, or else its number from 1.
    QString label(int map) const;
    QStringList labels() const;
};

/// The same maps at other electrodes, interpolated where the set lacks one.
MapSet atElectrodes(const MapSet& set, const QStringList& electrodes);

QJsonObject mapSetToJson(const MapSet& set);
void saveMapSet(const QString& path, const MapSet& set);
/// Throws an Error that names the file and the cause.
MapSet loadMapSet(const QString& path);

} // namespace nasion
