#include "app/cli/age_option.h"

#include "core/base/tr.h"
#include "core/recording/patient.h"

namespace nasion::cli {

Argument ageArgument(QString& text) {
    return {"--age", &text, Tr::tr("The patient's age in years, in place of the header's")};
}

std::optional<double> parseAgeOption(const QString& text) {
    const auto years = parseAge(text);
    if (!years && !text.isEmpty())
        throw UsageError(Tr::tr("--age needs an age in years, from 0 to %1").arg(oldestAgeYears));
    return years;
}

} // namespace nasion::cli
