#pragma once

#include "core/recording/excerpt.h"
#include "core/study/dataset.h"

namespace nasion {

/// A whole recording, opened with the channel corrections of its review.
Excerpt excerptOfFile(const QString& path, const QString& label = {});

/// Every recording of a data set, class after class in the order of Dataset::classNames.
std::vector<Excerpt> excerptsOf(const Dataset& dataset);

} // namespace nasion
