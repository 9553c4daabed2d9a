#include "core/review/vocabulary.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/review/event.h"

#include <QFileInfo>

#include <array>

namespace nasion {
namespace {

const JsonFormat vocabularyFormat{"nasion-vocabulary", 1, 1 << 20};

QString vocabularyPath() {
    return userDataFolder("vocabulary.json");
}

constexpr unsigned ictalColour = 0xE0562B, dischargeColour = 0x8E4EC6, slowColour = 0xD99A00,
                   artefactColour = 0x6B7A8C, stateColour = 0x2F9E6E, procedureColour = 0x2B7FD4;

/// Built once, since a list asks for every row. The language is chosen before any window opens.
const std::vector<LabelTerm>& knownTerms() {
    static const std::vector<LabelTerm> terms = standardTerms();
    return terms;
}

} // namespace

std::vector<LabelTerm> standardTerms() {
    return {
        {"sz", Tr::tr("Seizure"), ictalColour},
        {"spike", Tr::tr("Spike"), dischargeColour},
        {"sharp wave", Tr::tr("Sharp wave"), dischargeColour},
        {"spike-and-slow-wave", Tr::tr("Spike-and-slow-wave"), dischargeColour},
        {"slowing", Tr::tr("Slowing"), slowColour},
        {"blink", Tr::tr("Blink"), artefactColour},
        {"muscle", Tr::tr("Muscle"), artefactColour},
        {"electrode artefact", Tr::tr("Electrode artefact"), artefactColour},
        {"eyes open", Tr::tr("Eyes open"), stateColour},
        {"eyes closed", Tr::tr("Eyes closed"), stateColour},
        {"hyperventilation", Tr::tr("Hyperventilation"), procedureColour},
        {"photic", Tr::tr("Photic stimulation"), procedureColour},
        {"polyspike", Tr::tr("Polyspike"), dischargeColour},
        {"periodic discharges", Tr::tr("Periodic discharges"), dischargeColour},
        {"rhythmic delta", Tr::tr("Rhythmic delta"), slowColour},
        {"suppression", Tr::tr("Suppression"), slowColour},
        {"burst suppression", Tr::tr("Burst suppression"), slowColour},
        {"normal variant", Tr::tr("Normal variant"), stateColour},
        {"drowsy", Tr::tr("Drowsy"), stateColour},
        {"asleep", Tr::tr("Asleep"), stateColour},
        {"awake", Tr::tr("Awake"), stateColour},
        {"artefact", Tr::tr("Artefact"), artefactColour},
        {"calibration", Tr::tr("Calibration"), procedureColour},
        {"eye movement", Tr::tr("Eye movement"), artefactColour},
        {"movement", Tr::tr("Movement"), artefactColour},
        {"chewing", Tr::tr("Chewing"), artefactColour},
        {"clinical event", Tr::tr("Clinical event"), ictalColour},
        {"medication", Tr::tr("Medication"), procedureColour},
        {"note", Tr::tr("Note"), procedureColour},
    };
}

LabelTerm termFor(const QString& label) {
    for (const LabelTerm& term : knownTerms()) {
        if (term.label == label)
            return term;
    }
    constexpr std::array colours{0x1F8A9EU, 0xB5529BU, 0x7A8F1FU, 0x4A63C9U, 0xA8683AU};
    return {label, label,
            isSeizureLabel(label) ? ictalColour : colours[qChecksum(label.toUtf8()) % colours.size()]};
}

QString labelFromName(const QString& name) {
    for (const LabelTerm& term : knownTerms()) {
        if (term.name.compare(name.trimmed(), Qt::CaseInsensitive) == 0)
            return term.label;
    }
    return name.trimmed();
}

QStringList standardVocabulary() {
    QStringList labels;
    for (const LabelTerm& term : knownTerms())
        labels.append(term.label);
    return labels;
}

QStringList loadVocabulary() {
    if (!QFile::exists(vocabularyPath()))
        return standardVocabulary();
    return requireStrings(readJsonFile(vocabularyPath(), vocabularyFormat), "labels");
}

void saveVocabulary(const QStringList& labels) {
    // Throws for a damaged or newer file, which must not be replaced.
    loadVocabulary();
    makeFolder(QFileInfo(vocabularyPath()).path());
    writeJsonFile(vocabularyPath(), vocabularyFormat, {{"labels", toJsonArray(labels)}});
}

} // namespace nasion
