#pragma once

#include <QString>

#include <vector>

namespace nasion {

/// From `lowHz` up to, but without, `highHz`.
struct FrequencyBand {
    /// As data files have it.
    QString name;
    double lowHz = 0;
    double highHz = 0;

    /// For people: a standard band's name is translated.
    QString title() const;
    bool operator==(const FrequencyBand&) const = default;
};

using FrequencyBands = std::vector<FrequencyBand>;

/// Delta 0.5-4 Hz, theta 4-8, alpha 8-13, beta 13-30 and gamma 30-45.
FrequencyBands standardBands();

/// Throws unless there are 1 to 12 bands, each with a name of its own and rising edges.
void checkBands(const FrequencyBands& bands);

/// As "delta:0.5-4,theta:4-8". Parsing throws an Error that names what is wrong.
FrequencyBands parseBands(const QString& text);
QString formatBands(const FrequencyBands& bands);

} // namespace nasion
