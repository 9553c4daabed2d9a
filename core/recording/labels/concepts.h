#pragma once

#include <QString>

#include <optional>
#include <span>

namespace nasion {

/// What a label can mean. docs/guide/labels.md lists them with their ids.
enum class Concept {
    Seizure,
    Epileptiform,
    PeriodicDischarges,
    RhythmicDelta,
    Slowing,
    Asymmetry,
    BurstSuppression,
    Suppression,
    Abnormal,
    Postictal,
    NonEpilepticSeizure,
    ClinicalEvent,
    Background,
    NormalVariant,
    SleepTransient,
    Artefact,
    Blink,
    EyeMovement,
    Muscle,
    Movement,
    Chewing,
    ElectrodeArtefact,
    EcgArtefact,
    Calibration,
    ImpedanceCheck,
    Hyperventilation,
    Photic,
    EyesOpen,
    EyesClosed,
    Awake,
    Drowsy,
    Asleep,
    Arousal,
    Medication,
    /// Chosen for the coma models.
    Stretch,
    /// Understood, and of no consequence.
    Note,
};

enum class ConceptKind { Abnormality, Episode, Normal, Artefact, Procedure, State, Other };

struct ConceptInfo {
    Concept what;
    /// Stable and never translated; SCORE's term where it has one.
    const char* id;
    ConceptKind kind;
};

/// In the order of the enumeration.
std::span<const ConceptInfo> allConcepts();
QString conceptId(Concept what);
ConceptKind conceptKind(Concept what);
/// For people.
QString conceptName(Concept what);
/// In any case.
std::optional<Concept> conceptWithId(const QString& id);

} // namespace nasion
