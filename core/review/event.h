#pragma once

#include "core/base/time_span.h"

#include <QStringList>

#include <optional>

namespace nasion {

/// Something labelled in a recording, as annotation files hold it.
struct Event {
    TimeSpan span;
    /// As its file has it: "sz", "fnsz", "Eyes closed", ...
    QString label;
    /// Derivations ("F7-T7") or electrodes ("F8"). Empty means all.
    QStringList channels = {};
    std::optional<double> confidence = {};
    QString comment = {};
    QString author = {};

    /// The label, then the comment, for formats that have one text.
    QString fullText() const { return comment.isEmpty() ? label : label + ": " + comment; }
    bool operator==(const Event&) const = default;
};

/// Whether a label says that there is a seizure; see meaningOf.
bool isSeizureLabel(const QString& label);

/// To 100 ns, as in EDF+, so that an end minus an onset equals the duration that was meant.
double roundedEventSeconds(double seconds);

} // namespace nasion
