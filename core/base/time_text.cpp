#include "core/base/time_text.h"

#include "core/base/tr.h"

#include <QLocale>

#include <cmath>

namespace nasion {

QString formatElapsed(double seconds, int decimals) {
    const qint64 perSecond = std::llround(std::pow(10, decimals));
    const auto ticks =
        qint64(std::floor(std::abs(seconds) * double(perSecond) + (decimals > 0 ? 0.5 : 1e-6)));
    const qint64 whole = ticks / perSecond;
    QString text = QString::asprintf("%s%02lld:%02lld:%02lld", seconds < 0 && ticks > 0 ? "-" : "",
                                     whole / 3600, whole / 60 % 60, whole % 60);
    if (decimals > 0)
        text += QLocale().decimalPoint() + QString::number(ticks % perSecond).rightJustified(decimals, '0');
    return text;
}

QString formatDuration(double seconds) {
    const qint64 whole = std::llround(seconds);
    if (seconds > 0 && seconds < 0.9995)
        return Tr::tr("%1 ms").arg(std::lround(seconds * 1000));
    if (seconds < 9.95)
        return Tr::tr("%L1 s").arg(std::round(seconds * 10) / 10);
    if (whole < 120)
        return Tr::tr("%1 s").arg(whole);
    if (whole < 3600)
        return whole % 60 == 0 ? Tr::tr("%1 min").arg(whole / 60)
                               : Tr::tr("%1 min %2 s").arg(whole / 60).arg(whole % 60);
    return Tr::tr("%1 h %2 min").arg(whole / 3600).arg(whole / 60 % 60);
}

std::optional<double> parseElapsed(const QString& text) {
    const QStringList parts = text.trimmed().replace(',', '.').split(':');
    if (parts.size() > 3)
        return std::nullopt;
    double seconds = 0;
    for (qsizetype index = 0; index < parts.size(); ++index) {
        bool valid = false;
        const double value = parts[index].toDouble(&valid);
        if (!valid || !std::isfinite(value) || value < 0 || (index > 0 && value >= 60))
            return std::nullopt;
        seconds = seconds * 60 + value;
    }
    return seconds;
}

} // namespace nasion
