#include "core/review/event.h"

#include <cmath>

namespace nasion {

bool isSeizureLabel(const QString& label) {
    static const QStringList codes{"sz",   "seizure", "seiz", "fnsz", "gnsz", "spsz", "cpsz",
                                   "absz", "tnsz",    "cnsz", "tcsz", "atsz", "mysz"};
    const QString code = label.trimmed().toLower();
    return codes.contains(code) || code.startsWith("sz_") || code.startsWith("sz-");
}

double roundedEventSeconds(double seconds) {
    return std::round(seconds * 1e7) / 1e7;
}

} // namespace nasion
