#include "core/review/event.h"

namespace nasion {

bool isSeizureLabel(const QString& label) {
    static const QStringList codes{"sz",   "seizure", "seiz", "fnsz", "gnsz", "spsz", "cpsz",
                                   "absz", "tnsz",    "cnsz", "tcsz", "atsz", "mysz"};
    const QString code = label.trimmed().toLower();
    return codes.contains(code) || code.startsWith("sz_") || code.startsWith("sz-");
}

} // namespace nasion
