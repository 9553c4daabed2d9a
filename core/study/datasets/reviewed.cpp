#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/recording/labels/meaning.h"
#include "core/recording/open_recording.h"
#include "core/review/review_store.h"
#include "core/review/reviewed_index.h"
#include "core/study/datasets/layouts.h"

namespace nasion {
namespace {

bool isAbnormalLabel(const QString& label) {
    return meaningOf(label).says(ConceptKind::Abnormality);
}

/// Nothing is called normal before someone has finished reading it.
QString classOfReview(const Review& review) {
    if (std::ranges::any_of(reviewEvents(review), isAbnormalLabel, &Event::label))
        return "abnormal";
    return review.status() == ReviewStatus::Complete ? "normal" : "";
}

/// EDF+ gives a code, the sex, the birth date and the name, with X for what is unknown.
QString personInHeader(const Recording& recording) {
    const QStringList fields = recording.patient.split(' ', Qt::SkipEmptyParts);
    if (!recording.format.contains('+') || fields.size() < 4)
        return fields.count("X") == fields.size() ? QString() : fields.join(' ');
    return fields[0] != "X" ? fields[0] : fields[3] != "X" ? fields[3] + ' ' + fields[2] : QString();
}

} // namespace

Dataset readReviewed() {
    Dataset dataset{Tr::tr("reviewed recordings"), Tr::tr("reviews"), {}};
    for (const QString& path : reviewedRecordingPaths()) {
        try {
            const Recording recording = openRecordingHeader(path);
            const StoredReview stored = ReviewStore(recording).load();
            if (stored.review.status() != ReviewStatus::NotStarted || !stored.problems.isEmpty())
                dataset.items.push_back({path, personInHeader(recording), classOfReview(stored.review)});
        } catch (const Error& problem) {
            dataset.skip(path, problem.message());
        }
    }
    if (dataset.items.empty())
        throw Error(Tr::tr("no reviewed recording was found: accept, reject or mark something in one first"));
    dataset.notes.append(
        Tr::tr("A reviewed recording is abnormal when an abnormality was marked or accepted in it, "
               "and normal when its review is complete with none."));
    return dataset;
}

} // namespace nasion
