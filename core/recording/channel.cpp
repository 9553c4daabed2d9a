#include "core/recording/channel.h"

#include <QHash>

namespace nasion {

QString channelTypeName(ChannelType type) {
    static const QStringList names{"eeg", "ecg", "eog", "emg", "trigger", "placeholder", "other"};
    return names[int(type)];
}

std::optional<double> microvoltsPer(const QString& unit) {
    static const QHash<QString, double> factors{{"nv", 1e-3},   {"uv", 1},        {"\u00B5v", 1},
                                                {"\u03BCv", 1}, {"microvolt", 1}, {"microvol", 1},
                                                {"mv", 1e3},    {"v", 1e6},       {"volt", 1e6}};
    const auto found = factors.find(unit.trimmed().toLower());
    return found == factors.end() ? std::nullopt : std::optional(*found);
}

bool Channel::isVoltage() const {
    return unit == microvoltUnit;
}

void Channel::readAs(const QString& fileUnit) {
    const auto factor = microvoltsPer(fileUnit);
    unit = factor ? microvoltUnit : fileUnit;
    unitFactor = factor.value_or(1);
}

} // namespace nasion
