#include "core/study/coma/coma_cohort.h"

#include "core/analysis/coma/patient_stretches.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/study/item_features.h"
#include "core/study/open_item.h"

namespace nasion {
namespace {

ItemFeatures stretchesOfItem(const DatasetItem& item, double highHz, const Progress& progress) {
    const Recording recording = openItem(item, progress.silent());
    std::vector<TimeSpan> marks = stretchMarksIn(recording);
    for (const MarkedEvent& event : item.events)
        if (!event.rejected && marksStretch(event.text))
            marks.push_back(event.span);
    PatientStretches patient = patientStretches(recording, marks, highHz, progress);
    QJsonArray onsets;
    for (const TimeSpan& span : patient.spans)
        onsets.append(span.onsetSeconds);
    return {{std::move(patient.microvolts)},
            {{"onsets_s", onsets},
             {"marked", patient.markedCount},
             {"interpolated", toJsonArray(patient.interpolated)},
             {"notes", toJsonArray(patient.notes)}}};
}

} // namespace

Matrix ComaCohort::stretchesOf(std::span<const int> chosen) const {
    Matrix stretches(std::ssize(chosen) * stretchesPerPatient, stretchElectrodeCount * stretchSamples);
    for (int index = 0; index < std::ssize(chosen); ++index)
        stretches.middleRows(index * stretchesPerPatient, stretchesPerPatient) = microvolts[chosen[index]];
    return stretches;
}

std::shared_ptr<const ComaCohort> loadComaCohort(Study& study, double highHz, const Progress& progress) {
    auto cohort = std::make_shared<ComaCohort>();
    cohort->cases = {keepLabelledItems(study), {}, Tr::tr("recordings")};
    const auto extract = [highHz](const DatasetItem& item, const Progress& part) {
        return stretchesOfItem(item, highHz, part);
    };
    QMap<QString, int> noted;
    for (ItemFeatures& features :
         extractFeatures(study, QString("stretches/1 high=%1").arg(highHz), extract, progress)) {
        const DatasetItem& item = study.dataset.items[features.item];
        cohort->cases.list.push_back({features.item, int(cohort->cases.classes.indexOf(item.label)),
                                      features.info.value("onsets_s").toArray().at(0).toDouble()});
        cohort->microvolts.push_back(std::move(features.matrices.front()));
        for (const QString& note : requireStrings(features.info, "notes"))
            ++noted[note];
        features.info["path"] = item.path;
        cohort->details.append(features.info);
    }
    // Counts, since notes go on a model's card, and a file's name may be a patient's.
    for (auto note = noted.cbegin(); note != noted.cend(); ++note)
        study.addNote(Tr::tr("In %1 of %2 recordings: %3")
                          .arg(note.value())
                          .arg(cohort->cases.count())
                          .arg(note.key()));
    requireTwoClasses(cohort->cases);
    cohort->people = cohort->cases.people(study.dataset);
    return cohort;
}

} // namespace nasion
