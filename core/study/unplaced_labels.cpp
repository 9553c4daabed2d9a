#include "core/study/unplaced_labels.h"

#include "core/base/error.h"
#include "core/recording/open_recording.h"
#include "core/review/event_meanings.h"

namespace nasion {

QStringList unplacedLabelsIn(const Dataset& dataset, bool withAnnotations) {
    QStringList labels;
    for (const DatasetItem& item : dataset.items) {
        for (const MarkedEvent& event : item.events)
            labels.append(event.text);
        if (!withAnnotations)
            continue;
        try {
            const Recording recording = indexRecording(openRecordingHeader(item.path, UnitRepair::Off));
            for (const FileAnnotation& annotation : recording.annotations) {
                if (!takesItemsClass(item, annotation.text))
                    labels.append(annotation.text);
            }
        } catch (const Error&) {
            // It is reported when its features are computed.
            continue;
        }
    }
    return unplacedAmong(labels);
}

bool takesItemsClass(const DatasetItem& item, const QString& label) {
    return !item.label.isEmpty() && label.startsWith("Marker: Annotation");
}

} // namespace nasion
