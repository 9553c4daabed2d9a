#pragma once

#include "core/analysis/spectra/spectral_measures.h"

#include <QJsonArray>
#include <QJsonObject>

namespace nasion {

QJsonArray bandsToJson(const FrequencyBands& bands);

/// What `nasion-cli spectra --json` prints. A value that is not defined is null.
QJsonObject spectraToJson(const Spectra& spectra, const FrequencyBands& bands);

} // namespace nasion
