#include "core/analysis/spectra/bands.h"

#include "core/base/error.h"
#include "core/base/tr.h"

namespace nasion {

QString FrequencyBand::title() const {
    const QHash<QString, QString> titles{{"delta", Tr::tr("Delta")},
                                         {"theta", Tr::tr("Theta")},
                                         {"alpha", Tr::tr("Alpha")},
                                         {"beta", Tr::tr("Beta")},
                                         {"gamma", Tr::tr("Gamma")}};
    return titles.value(name, name);
}

FrequencyBands standardBands() {
    return {{"delta", 0.5, 4}, {"theta", 4, 8}, {"alpha", 8, 13}, {"beta", 13, 30}, {"gamma", 30, 45}};
}

void checkBands(const FrequencyBands& bands) {
    if (bands.empty() || bands.size() > 12)
        throw Error(Tr::tr("there must be 1 to 12 bands"));
    for (const FrequencyBand& band : bands) {
        if (band.name.isEmpty() || band.name.contains(',') ||
            std::ranges::count(bands, band.name, &FrequencyBand::name) > 1)
            throw Error(Tr::tr("each band needs a name of its own, with no comma in it"));
        if (!(band.lowHz >= 0 && band.lowHz < band.highHz && band.highHz <= 1024))
            throw Error(Tr::tr("the band \"%1\" must run upwards, between 0 and 1024 Hz").arg(band.name));
    }
}

FrequencyBands parseBands(const QString& text) {
    FrequencyBands bands;
    for (const QString& part : text.split(',', Qt::SkipEmptyParts)) {
        const QString edges = part.section(':', -1);
        bool lowValid = false, highValid = false;
        bands.push_back({part.section(':', 0, -2).trimmed(), edges.section('-', 0, 0).toDouble(&lowValid),
                         edges.section('-', 1).toDouble(&highValid)});
        if (!lowValid || !highValid || !part.contains(':'))
            throw Error(Tr::tr("\"%1\" is no band; write one as alpha:8-13").arg(part));
    }
    checkBands(bands);
    return bands;
}

QString formatBands(const FrequencyBands& bands) {
    QStringList parts;
    for (const FrequencyBand& band : bands)
        parts << band.name + QString(":%1-%2").arg(band.lowHz).arg(band.highHz);
    return parts.join(',');
}

} // namespace nasion
