#include "core/recording/labels/concepts.h"

#include "core/base/tr.h"

#include <QStringList>

#include <array>

namespace nasion {
namespace {

constexpr auto conceptTable = std::to_array<ConceptInfo>({
    {Concept::Seizure, "epileptic-seizure", ConceptKind::Abnormality},
    {Concept::Epileptiform, "epileptiform-interictal-activity", ConceptKind::Abnormality},
    {Concept::PeriodicDischarges, "periodic-discharges", ConceptKind::Abnormality},
    {Concept::RhythmicDelta, "rhythmic-delta-activity", ConceptKind::Abnormality},
    {Concept::Slowing, "slowing", ConceptKind::Abnormality},
    {Concept::Asymmetry, "asymmetry", ConceptKind::Abnormality},
    {Concept::BurstSuppression, "background-burst-suppression", ConceptKind::Abnormality},
    {Concept::Suppression, "background-activity-suppression", ConceptKind::Abnormality},
    {Concept::Abnormal, "abnormal", ConceptKind::Abnormality},
    {Concept::Postictal, "postictal-phase", ConceptKind::Episode},
    {Concept::NonEpilepticSeizure, "seizure-pnes", ConceptKind::Episode},
    {Concept::ClinicalEvent, "episode", ConceptKind::Episode},
    {Concept::Background, "background-activity", ConceptKind::Normal},
    {Concept::NormalVariant, "normal-variant", ConceptKind::Normal},
    {Concept::SleepTransient, "sleep-transient", ConceptKind::Normal},
    {Concept::Artefact, "artifact", ConceptKind::Artefact},
    {Concept::Blink, "eye-blink-artifact", ConceptKind::Artefact},
    {Concept::EyeMovement, "eye-movement-artifact", ConceptKind::Artefact},
    {Concept::Muscle, "emg-artifact", ConceptKind::Artefact},
    {Concept::Movement, "movement-artifact", ConceptKind::Artefact},
    {Concept::Chewing, "chewing-artifact", ConceptKind::Artefact},
    {Concept::ElectrodeArtefact, "electrode-artifact", ConceptKind::Artefact},
    {Concept::EcgArtefact, "ecg-artifact", ConceptKind::Artefact},
    {Concept::Calibration, "calibration", ConceptKind::Procedure},
    {Concept::ImpedanceCheck, "impedance-check", ConceptKind::Procedure},
    {Concept::Hyperventilation, "hyperventilation", ConceptKind::Procedure},
    {Concept::Photic, "intermittent-photic-stimulation", ConceptKind::Procedure},
    {Concept::EyesOpen, "eyes-open", ConceptKind::State},
    {Concept::EyesClosed, "eyes-closed", ConceptKind::State},
    {Concept::Awake, "awake", ConceptKind::State},
    {Concept::Drowsy, "drowsy", ConceptKind::State},
    {Concept::Asleep, "asleep", ConceptKind::State},
    {Concept::Arousal, "sleep-related-arousal", ConceptKind::Other},
    {Concept::Medication, "medication", ConceptKind::Other},
    {Concept::Stretch, "stretch", ConceptKind::Other},
    {Concept::Note, "note", ConceptKind::Other},
});
static_assert(conceptTable.size() == std::size_t(Concept::Note) + 1);

} // namespace

std::span<const ConceptInfo> allConcepts() {
    return conceptTable;
}

QString conceptId(Concept what) {
    return conceptTable[std::size_t(what)].id;
}

ConceptKind conceptKind(Concept what) {
    return conceptTable[std::size_t(what)].kind;
}

QString conceptName(Concept what) {
    const QStringList names{Tr::tr("Seizure"),
                            Tr::tr("Epileptiform discharge"),
                            Tr::tr("Periodic discharges"),
                            Tr::tr("Rhythmic delta"),
                            Tr::tr("Slowing"),
                            Tr::tr("Asymmetry"),
                            Tr::tr("Burst suppression"),
                            Tr::tr("Suppression"),
                            Tr::tr("Other abnormality"),
                            Tr::tr("After a seizure"),
                            Tr::tr("Non-epileptic seizure"),
                            Tr::tr("Clinical event"),
                            Tr::tr("Normal background"),
                            Tr::tr("Normal variant"),
                            Tr::tr("Transient of sleep"),
                            Tr::tr("Artefact"),
                            Tr::tr("Blink"),
                            Tr::tr("Eye movement"),
                            Tr::tr("Muscle"),
                            Tr::tr("Movement"),
                            Tr::tr("Chewing"),
                            Tr::tr("Electrode artefact"),
                            Tr::tr("ECG artefact"),
                            Tr::tr("Calibration"),
                            Tr::tr("Impedance check"),
                            Tr::tr("Hyperventilation"),
                            Tr::tr("Photic stimulation"),
                            Tr::tr("Eyes open"),
                            Tr::tr("Eyes closed"),
                            Tr::tr("Awake"),
                            Tr::tr("Drowsy"),
                            Tr::tr("Asleep"),
                            Tr::tr("Arousal"),
                            Tr::tr("Medication"),
                            Tr::tr("Stretch for the coma models"),
                            Tr::tr("Note")};
    return names[int(what)];
}

std::optional<Concept> conceptWithId(const QString& id) {
    for (const ConceptInfo& info : conceptTable) {
        if (id.compare(QLatin1StringView(info.id), Qt::CaseInsensitive) == 0)
            return info.what;
    }
    return std::nullopt;
}

} // namespace nasion
