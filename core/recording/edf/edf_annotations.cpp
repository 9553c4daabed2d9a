#include "core/recording/edf/edf_annotations.h"

#include "core/base/text_encoding.h"
#include "core/recording/edf/edf_fields.h"
#include "core/recording/edf/edf_limits.h"

namespace nasion {
namespace {

constexpr char fieldEnd = '\x14';
constexpr char durationStart = '\x15';

/// Removes and returns what stands before the next `separator`.
std::string_view takeUntil(std::string_view& bytes, char separator) {
    const std::string_view taken = bytes.substr(0, bytes.find(separator));
    bytes.remove_prefix(std::min(bytes.size(), taken.size() + 1));
    return taken;
}

std::optional<TimeSpan> parseTiming(std::string_view field) {
    const auto onset = edfNumber(takeUntil(field, durationStart));
    const auto duration = field.empty() ? std::optional(0.0) : edfNumber(field);
    if (!onset || !duration || *duration < 0 || std::abs(*onset) + *duration > edfLimits::annotationSeconds)
        return std::nullopt;
    return TimeSpan{*onset, *duration};
}

FileAnnotation annotationOf(const TimeSpan& span, std::string_view bytes) {
    const QString text = decodeUtf8OrWindows1252(bytes);
    const qsizetype marker = text.lastIndexOf("@@");
    if (marker <= 0 || marker + 2 == text.size())
        return {span, text};
    return {span, text.first(marker), text.sliced(marker + 2).trimmed()};
}

} // namespace

ParsedAnnotationLists parseAnnotationLists(std::string_view bytes,
                                           const std::function<void(FileAnnotation)>& found) {
    ParsedAnnotationLists parsed;
    for (bool firstList = true;; firstList = false) {
        bytes.remove_prefix(std::min(bytes.size(), bytes.find_first_not_of(std::string_view("\0 ", 2))));
        if (bytes.empty())
            return parsed;
        std::string_view list = takeUntil(bytes, '\0');
        const bool hasFields = list.find(fieldEnd) != std::string_view::npos;
        auto span = parseTiming(takeUntil(list, fieldEnd));
        if (!span || !hasFields) {
            ++parsed.malformedCount;
            continue;
        }
        const bool isStamp = firstList && (list.empty() || list.front() == fieldEnd);
        if (isStamp)
            parsed.stampSeconds = span->onsetSeconds;
        while (!list.empty()) {
            const std::string_view text = takeUntil(list, fieldEnd);
            // Nihon Kohden leaves out the NUL after the stamp, so the next list's onset looks like a text.
            if (isStamp && !list.empty() && (text.starts_with('+') || text.starts_with('-'))) {
                if (const auto next = parseTiming(text)) {
                    span = next;
                    continue;
                }
            }
            if (!text.empty())
                found(annotationOf(*span, text));
        }
    }
}

} // namespace nasion
