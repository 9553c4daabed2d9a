#include "core/analysis/context/ages.h"

#include "core/base/tr.h"
#include "core/recording/patient.h"

namespace nasion {

QString whyNotAtAge(const Recording& recording, const AnalysisInfo& info) {
    const AgeRange& ages = info.card.ages;
    if (!recording.ageYears) {
        if (ages.oldestYears >= adultFromYears)
            return {};
        return Tr::tr("its model speaks for patients %1, and with no age an adult is assumed")
            .arg(ageRangeText(ages));
    }
    const double years = *recording.ageYears;
    // These measure the signal, and compare it with no norm.
    static const QStringList ageless{"trends", "quality", "quantifiers"};
    if (years < newbornUntilYears && !ageless.contains(info.id))
        return Tr::tr("the patient is a newborn (%1), whose EEG has norms of its own").arg(ageText(years));
    // Someone is 12 until their thirteenth birthday.
    if (ages.contains(years) || (years >= 2 && ages.contains(std::floor(years))))
        return {};
    return Tr::tr("its model speaks for patients %1, and this patient's age is %2")
        .arg(ageRangeText(ages), ageText(years));
}

QString ageRangeText(const AgeRange& ages) {
    if (std::isinf(ages.oldestYears))
        return ages.youngestYears > 0 ? Tr::tr("aged %1 or more").arg(ageText(ages.youngestYears))
                                      : QString();
    if (ages.youngestYears <= 0)
        return Tr::tr("aged up to %1").arg(ageText(ages.oldestYears));
    return Tr::tr("aged from %1 to %2").arg(ageText(ages.youngestYears), ageText(ages.oldestYears));
}

AgeRange agesSpokenFor(std::span<const double> trainedOnYears) {
    if (trainedOnYears.empty())
        return {};
    const auto [youngest, oldest] = std::ranges::minmax(trainedOnYears);
    // The EEG changes with the ratio of ages in childhood, and little after it.
    constexpr double margin = 1.25;
    const double from = std::min(youngest / margin, adultFromYears);
    return {from < 2 ? std::floor(from * 12) / 12 : std::floor(from),
            oldest * margin >= adultFromYears ? INFINITY : std::ceil(oldest * margin)};
}

} // namespace nasion
