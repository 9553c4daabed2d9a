#pragma once

#include "core/recording/recording.h"
#include "core/review/event.h"

namespace nasion {

/// A table with exactly SzCORE's seven columns. With no events it has one "bckg" row for the whole recording.
void writeSzcoreEvents(const QString& path, std::span<const Event> events, const Recording& recording);

enum class EventFormat {
    /// SzCORE's columns, then trial_type, comment and author.
    Bids,
    /// Seizures alone, as SzCORE's scoring takes them.
    Szcore,
    Csv,
    MneText,
};

/// By the suffix: .tsv, .csv or .txt.
std::optional<EventFormat> eventFormatFor(const QString& path);

/// Returns, in whole sentences, what the format could not hold. The recording's file is never replaced.
QStringList writeEvents(const QString& path, EventFormat format, std::span<const Event> events,
                        const Recording& recording);

} // namespace nasion
