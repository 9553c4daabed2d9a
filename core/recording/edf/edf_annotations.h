#pragma once

#include "core/recording/recording.h"

#include <functional>
#include <string_view>

namespace nasion {

struct ParsedAnnotationLists {
    /// When the record starts, in seconds after the header's time.
    std::optional<double> stampSeconds;
    int malformedCount = 0;
};

/// Reads the time-stamped annotation lists of one annotation signal in one record. The onsets that `found`
/// receives count from the header's time.
ParsedAnnotationLists parseAnnotationLists(std::string_view bytes,
                                           const std::function<void(FileAnnotation)>& found);

} // namespace nasion
