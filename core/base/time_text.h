#pragma once

#include <QString>

#include <optional>

namespace nasion {

/// hh:mm:ss, with as many decimals as asked for; the hours go on past 24.
QString formatElapsed(double seconds, int decimals = 0);

/// A length in the units that suit it: "80 ms", "42 s", "2 min 55 s", "24 h 0 min".
QString formatDuration(double seconds);

/// Seconds from "95.5", "1:35.5" or "00:01:35,5".
std::optional<double> parseElapsed(const QString& text);

} // namespace nasion
