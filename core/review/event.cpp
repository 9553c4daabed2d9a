#include "core/review/event.h"

#include "core/recording/labels/meaning.h"

#include <cmath>

namespace nasion {

bool isSeizureLabel(const QString& label) {
    return meaningOf(label).says(Concept::Seizure);
}

double roundedEventSeconds(double seconds) {
    return std::round(seconds * 1e7) / 1e7;
}

} // namespace nasion
