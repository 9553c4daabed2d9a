#include "core/study/spike/marks.h"

#include "core/recording/labels/meaning.h"
#include "core/review/event.h"
#include "core/study/unplaced_labels.h"

#include <QHash>

namespace nasion {
namespace {

/// A table of classes may answer with a bare "yes", or with a diagnosis.
bool isEpileptiformClass(const QString& name) {
    static const QStringList answers{"yes", "true",      "1",        "positive",
                                     "sim", "epileptic", "epilepsy", "epilepsia"};
    return answers.contains(name.trimmed(), Qt::CaseInsensitive) ||
           meaningOf(name).says(Concept::Epileptiform);
}

} // namespace

std::optional<PatternClass> classOfMark(const QString& text) {
    const Meaning meaning = meaningOf(text);
    if (meaning.says(Concept::Seizure))
        return std::nullopt;
    if (meaning.says(Concept::NormalVariant) || meaning.says(Concept::SleepTransient))
        return BackgroundPattern;
    if (meaning.says(Concept::Epileptiform) || meaning.says(Concept::PeriodicDischarges))
        return EpileptiformPattern;
    if (meaning.says(Concept::Blink) || meaning.says(Concept::EyeMovement))
        return BlinkPattern;
    if (meaning.says(ConceptKind::Artefact))
        return NoisePattern;
    if (meaning.has(Concept::Epileptiform, Mention::Denied))
        return BackgroundPattern;
    return std::nullopt;
}

RecordingMarks readPatternMarks(const DatasetItem& item, const Recording& recording) {
    std::vector<MarkedEvent> events = item.events;
    for (const FileAnnotation& annotation : recording.annotations) {
        if (!annotation.outsideRecording)
            events.push_back({annotation.span, annotation.text});
    }
    RecordingMarks found;
    found.freeOfDischarges = !isEpileptiformClass(item.label);
    QHash<QString, std::optional<PatternClass>> classes;
    for (const MarkedEvent& event : events) {
        if (!classes.contains(event.text))
            classes[event.text] = classOfMark(event.text);
        std::optional<PatternClass> patternClass = classes[event.text];
        if (takesItemsClass(item, event.text))
            patternClass = isEpileptiformClass(item.label) ? EpileptiformPattern : BackgroundPattern;
        if (patternClass == EpileptiformPattern) {
            found.freeOfDischarges = false;
            found.marks.push_back({event.span, event.rejected ? BackgroundPattern : EpileptiformPattern});
        } else if (patternClass && !event.rejected) {
            found.marks.push_back({event.span, *patternClass});
        } else if (!event.rejected && isSeizureLabel(event.text)) {
            found.freeOfDischarges = false;
            found.seizures.push_back(event.span);
        }
    }
    return found;
}

} // namespace nasion
