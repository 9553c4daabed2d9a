#include "core/microstates/map_set.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/microstates/clustering.h"
#include "core/microstates/field_power.h"
#include "core/recording/spherical_spline.h"

namespace nasion {
namespace {

JsonFormat mapSetFormat() {
    return {"nasion-microstate-maps", 1, 4 << 20};
}

MapSet parseMapSet(const QJsonObject& content) {
    MapSet set{{}, {}, requireStrings(content, "names")};
    for (const QString& name : requireStrings(content, "electrodes")) {
        const Electrode* electrode = findElectrode(name);
        if (!electrode || set.electrodes.contains(electrode->name))
            throw Error(Tr::tr("the electrode \"%1\" is unknown or repeated").arg(name));
        set.electrodes << electrode->name;
    }
    const QJsonArray rows = requireArray(content, "maps");
    if (rows.size() < fewestMaps || rows.size() > mostMaps || rows.size() != set.names.size())
        throw Error(Tr::tr("it must hold %1 to %2 maps, and a name for each").arg(fewestMaps).arg(mostMaps));
    if (set.electrodes.size() < 3)
        throw Error(Tr::tr("maps need at least 3 electrodes, and there are %1").arg(set.electrodes.size()));
    set.maps.resize(rows.size(), set.electrodes.size());
    for (int map = 0; map < set.count(); ++map) {
        const QJsonArray values = rows[map].toArray();
        for (int column = 0; column < set.maps.cols(); ++column)
            set.maps(map, column) = float(values.at(column).toDouble(NAN));
        if (values.size() != set.maps.cols() || !std::isfinite(set.maps.row(map).squaredNorm()))
            throw Error(Tr::tr("map %1 does not have one number for each electrode").arg(map + 1));
        if (set.maps.row(map).minCoeff() == set.maps.row(map).maxCoeff())
            throw Error(Tr::tr("map %1 is flat").arg(map + 1));
    }
    set.maps = normalizedMaps(set.maps);
    return set;
}

} // namespace

QString MapSet::label(int map) const {
    return names.value(map).isEmpty() ? QString::number(map + 1) : names[map];
}

QStringList MapSet::labels() const {
    QStringList all;
    for (int map = 0; map < count(); ++map)
        all << label(map);
    return all;
}

MapSet atElectrodes(const MapSet& set, const QStringList& electrodes) {
    if (electrodes == set.electrodes)
        return set;
    SignalBlock known(int(set.electrodes.size()), set.count(), 1);
    asMatrix(known) = set.maps.transpose();
    const SignalBlock moved = interpolateElectrodes(known, set.electrodes, electrodes);
    return {electrodes, normalizedMaps(asMatrix(moved).transpose()), set.names};
}

QJsonObject mapSetToJson(const MapSet& set) {
    QJsonArray maps, names;
    for (int map = 0; map < set.count(); ++map) {
        maps.append(toJsonArray(rowSpan(set.maps, map)));
        names.append(set.names.value(map));
    }
    return {{"electrodes", toJsonArray(set.electrodes)}, {"maps", maps}, {"names", names}};
}

void saveMapSet(const QString& path, const MapSet& set) {
    writeJsonFile(path, mapSetFormat(), mapSetToJson(set));
}

MapSet loadMapSet(const QString& path) {
    const QJsonObject content = readJsonFile(path, mapSetFormat());
    try {
        return parseMapSet(content);
    } catch (const Error& error) {
        throw Error(path, error.message());
    }
}

} // namespace nasion
