#pragma once

#include <QFlags>
#include <QStringList>

#include <span>

namespace nasion {

/// Why a second of a channel may not show the brain at rest. docs/methods/quality.md defines each.
enum class Fault {
    /// Also values that are not numbers.
    Flat = 1 << 0,
    Saturated = 1 << 1,
    Mains = 1 << 2,
    Muscle = 1 << 3,
    /// So strong that it hides the rhythms. It comes with Muscle.
    HeavyMuscle = 1 << 4,
    Blink = 1 << 5,
    EyeMovement = 1 << 6,
    Pop = 1 << 7,
    Movement = 1 << 8,
    Ecg = 1 << 9,

    // Technical stretches, which hold for all channels.
    Calibration = 1 << 10,
    ImpedanceCheck = 1 << 11,
    Unplugged = 1 << 12,
    ImpossibleAmplitude = 1 << 13,

    // What people stated.
    Marked = 1 << 14,
    Hyperventilation = 1 << 15,
    Photic = 1 << 16,
};
Q_DECLARE_FLAGS(Faults, Fault)
Q_DECLARE_OPERATORS_FOR_FLAGS(Faults)

/// An analysis chooses how strict to be by choosing among these.
namespace faults {

constexpr Faults technical =
    Fault::Calibration | Fault::ImpedanceCheck | Fault::Unplugged | Fault::ImpossibleAmplitude;
/// There is no EEG to read. Only these may keep a seizure from being looked for.
constexpr Faults noSignal = technical | Fault::Flat;
/// The EEG is hidden.
constexpr Faults gross =
    noSignal | Fault::Saturated | Fault::HeavyMuscle | Fault::Pop | Fault::Movement | Fault::Marked;
constexpr Faults eyes = Fault::Blink | Fault::EyeMovement;
/// The EEG is sound, but is not the resting background.
constexpr Faults activation = Fault::Hyperventilation | Fault::Photic;
/// What keeps a second from being read as the resting background. Ordinary muscle, blinks and ECG stay in:
/// many recordings have little else, and the measures bear them.
constexpr Faults leftOut = gross | activation;
/// No resting patient at all, so that it would say nothing of them even with a warning.
constexpr Faults foreign = noSignal | activation | Fault::Marked;
/// Not even the voltage is the patient's.
constexpr Faults unmeasurable = noSignal | Fault::Saturated | Fault::Marked;

} // namespace faults

/// The one that explains the others comes first.
std::span<const Fault> allFaults();
/// The place in allFaults() of the first that `faults` has; -1 for none.
int leadingFaultIndex(Faults faults);
/// "flat", "eye_movement", ...: for data files, never translated.
QString faultId(Fault fault);
QStringList faultIds(Faults faults);
/// "flat signal", "eye movement", ...: for people.
QString faultName(Fault fault);
/// The names, joined by commas.
QString faultNames(Faults faults);

} // namespace nasion
