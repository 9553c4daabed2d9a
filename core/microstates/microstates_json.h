#pragma once

#include "core/microstates/criteria.h"
#include "core/microstates/group_maps.h"
#include "core/microstates/microstates.h"

#include <QJsonObject>

// The parts of what `nasion-cli microstates --json` prints. A value that is not defined is null.
namespace nasion {

QJsonObject microstatesToJson(const Microstates& microstates);
QJsonObject tunedMapsToJson(const TunedMaps& tuned);
QJsonArray mapCriteriaToJson(std::span<const MapCriteria> criteria);

} // namespace nasion
