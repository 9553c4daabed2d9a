#pragma once

#include "app/cli/command.h"

namespace nasion::cli {

Argument ageArgument(QString& text);
/// Empty when the option was not given. Throws a UsageError for what is no age.
std::optional<double> parseAgeOption(const QString& text);

} // namespace nasion::cli
