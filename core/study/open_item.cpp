#include "core/study/open_item.h"

#include "core/review/reviewed_recording.h"

namespace nasion {

Recording openItem(const DatasetItem& item, const Progress& progress) {
    Recording recording = openWithSoundReview(item.path, progress).recording;
    if (item.ageYears)
        recording.ageYears = item.ageYears;
    return recording;
}

} // namespace nasion
