#include "core/base/time_text.h"
#include "core/recording/open_recording.h"
#include "core/recording/page.h"
#include "core/review/export_recording.h"
#include "core/review/review_store.h"
#include "core/review/reviewed_recording.h"
#include "tests/fuzz/fuzzer.h"
#include "tests/fuzz/mutations.h"
#include "tests/support/edf_builder.h"

namespace nasion::fuzz {
namespace {

const QString& recordingPath() {
    static const QString path = [] {
        test::EdfBuilder file;
        file.signalList = {{"Fp1", 8}, {"F7", 8}, {"ECG", 4}, {"-", 0}};
        return file.write(scratchPath("a.edf"));
    }();
    return path;
}

void showAndExport(const ReviewedRecording& reviewed) {
    const Recording& recording = reviewed.recording;
    for (const Event& event : allEvents(recording, reviewed.review)) {
        formatElapsed(event.span.onsetSeconds, 3);
        formatDuration(event.span.durationSeconds);
    }
    accepts(
        [&] { readPage(recording, pageDerivations(recording, doubleBanana()), recording.span(), {}, 100); });
    accepts([&] { exportEvents(scratchPath("export.tsv"), reviewed, {.anonymize = true}); });
    const QString copy = scratchPath("export.edf");
    if (accepts([&] { exportRecording(copy, reviewed, {}); }))
        promise(openRecording(copy).warnings.filter("Malformed").isEmpty(), "exported marks can be read");
}

} // namespace

QByteArrayList seeds() {
    const QString time = "2024-01-31T09:00:00Z";
    const Review review{
        {{{{1, 2}, "sz", {"Fp1-F7"}, 0.5, "one\ntwo", "A"}, "m1", time, "B", time},
         {{{3, 0}, "é"}, "m2", time}},
        {{"d1", Verdict::Accepted, "", "A", time, "spike", {2, 0.1}, {"F7"}, 0.9, "pointed", "spike", "1"},
         {"d2", Verdict::Rejected, "blink", "A", time, "sz", {3, 1}, {}, 0.6, "", "seizure", "2"}},
        {{0, "mV", "C3", false}, {2, {}, "Fp1-F7", true}},
        {{"A", time, "Normal."}},
        {{"A", time}}};
    Review base = review;
    base.marks.front().comment = "one";
    base.decisions.pop_back();
    const QString fingerprint = openReviewed(recordingPath()).recording.fingerprint;
    return {reviewFileBytes({fingerprint, "a.edf", review}),
            reviewFileBytes({fingerprint, "a.edf", review, base})};
}

QByteArray mutate(const QByteArray& input, Random& random) {
    return random.chance(0.2) ? withNumberChanged(input, random) : withJsonChanged(input, random);
}

void exercise(const QByteArray& input) {
    const QString path = writeScratchFile("a.edf" + reviewFileSuffix, input);
    peekReviewSummary(path, {});
    const ReviewFile file = readReviewFile(path);
    const ReviewedRecording reviewed = openWithSoundReview(recordingPath());
    showAndExport(reviewed);

    // The difference from the base is merged in from both sides, as another program's work would be.
    const ReviewEdit edit = editBetween(file.base.value_or(Review()), file.review);
    const std::vector<ReviewEdit> edits{edit.inverted(), edit, edit};
    const StoredReview saved = ReviewStore(reviewed.recording).save(edits);
    const StoredReview loaded = ReviewStore(reviewed.recording).load();
    promise(saved.path == path && loaded.problems.isEmpty(), "a review that was saved loads");
    promise(loaded.review == saved.review, "a review loads as it was saved");
    promise(reviewSummary(reviewed.recording).markCount == std::ssize(saved.review.marks),
            "the summary is true");
}

} // namespace nasion::fuzz
