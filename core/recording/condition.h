#pragma once

#include "core/base/time_span.h"

#include <QStringList>

#include <span>

namespace nasion {

/// What people write down about a stretch, and a reader allows for.
enum class Condition {
    Artefact,
    /// Also an impedance check, and any other stretch in which the machine does not record the patient.
    Calibration,
    Hyperventilation,
    Photic,
    EyesOpen,
    EyesClosed,
    Awake,
    Drowsy,
    Asleep,
};

/// From the file's annotations or a reviewer's marks. An instant, such as "eyes closed", has been given the
/// duration for which it holds.
struct StatedCondition {
    Condition condition = Condition::Artefact;
    TimeSpan span;
    /// Labels, electrodes or derivations. Empty means all.
    QStringList channels = {};
    bool byReviewer = false;

    bool operator==(const StatedCondition&) const = default;
};

/// Whether the condition is stated for any part of `span`.
bool isStated(std::span<const StatedCondition> conditions, Condition condition, const TimeSpan& span);

} // namespace nasion
