#include "core/analysis/context/ages.h"

#include "core/base/tr.h"

namespace nasion {

QString whyNotAtAge(const Recording& recording, const AnalysisInfo& info) {
    const AgeRange& ages = info.card.ages;
    if (!recording.ageYears || ages.contains(*recording.ageYears))
        return {};
    return Tr::tr("its model does not speak for the patient's age");
}

} // namespace nasion
