#include "core/base/files.h"
#include "core/base/text_file.h"
#include "core/recording/open_recording.h"
#include "core/review/read_events.h"
#include "core/review/review_store.h"
#include "core/review/reviewed_recording.h"
#include "core/study/datasets/layouts.h"
#include "core/study/listed_ages.h"

#include <QDir>

#include <set>

namespace nasion {
namespace {

/// Empty when the recording has none.
QString eventFileOf(const DatasetItem& item) {
    if (!item.columns.value("events").isEmpty())
        return item.columns.value("events");
    const QFileInfo recording(item.path);
    const QString stem = recording.dir().filePath(recording.completeBaseName());
    const QString bidsStem = stem.endsWith("_eeg") ? stem.chopped(4) : stem;
    const QStringList candidates{stem + "_events.tsv",   bidsStem + "_events.tsv", stem + "_events.csv",
                                 stem + ".csv_bi",       stem + ".tse_bi",         stem + ".tse",
                                 item.path + ".seizures"};
    for (const QString& path : candidates) {
        if (QFileInfo::exists(path))
            return path;
    }
    // CHB-MIT's summary of chb24 lists only the files that have seizures.
    QString summary = recording.dir().filePath(recording.fileName().left(5) + "-summary.txt");
    if (QFileInfo::exists(summary) &&
        readTextFile(summary).text.contains(recording.fileName(), Qt::CaseInsensitive))
        return summary;
    return {};
}

Recording headerOrName(const QString& path) {
    try {
        return openRecordingHeader(path);
    } catch (const Error&) {
        // It is reported when its features are computed.
        Recording named;
        named.path = path;
        return named;
    }
}

void addEvents(DatasetItem& item, const std::vector<Event>& events) {
    // A review may hold an imported copy of the event file.
    std::set<std::pair<qint64, QString>> known;
    const auto keyOf = [](const TimeSpan& span, const QString& text) {
        return std::pair(qRound64(span.onsetSeconds * 1000), text);
    };
    for (const MarkedEvent& event : item.events)
        known.insert(keyOf(event.span, event.text));
    for (const Event& event : events) {
        if (!known.contains(keyOf(event.span, event.label)))
            item.events.push_back({event.span, event.label, event.channels});
    }
}

void addReview(DatasetItem& item, const Recording& recording) {
    const StoredReview stored = ReviewStore(recording).load();
    if (!stored.problems.isEmpty())
        throw Error(stored.problems.join("; "));
    // Bad channels and corrected units change the features, and the columns are part of the cache's key.
    if (!stored.review.overrides.empty())
        item.columns["channel overrides"] =
            reviewFileBytes({{}, {}, {{}, {}, stored.review.overrides, {}, {}}});
    if (const auto years = ageIn(stored.review))
        item.ageYears = years;
    addEvents(item, reviewEvents(stored.review));
    for (const Decision& decision : stored.review.decisions) {
        if (decision.verdict == Verdict::Rejected)
            item.events.push_back({decision.span, decision.type, decision.channels, true});
    }
}

} // namespace

void attachEvents(Dataset& dataset) {
    for (DatasetItem& item : dataset.items) {
        try {
            const Recording recording = headerOrName(item.path);
            const ListedAge listed = listedAgeOf(item);
            item.ageYears = listed.years ? listed.years : recording.ageYears;
            if (!listed.problem.isEmpty() && !dataset.notes.contains(listed.problem))
                dataset.notes.append(listed.problem);
            const QString path = eventFileOf(item);
            addEvents(item, path.isEmpty() ? std::vector<Event>() : readEvents(path, recording).events);
            if (recording.source)
                addReview(item, recording);
        } catch (const Error& problem) {
            dataset.skip(item.path, problem.message());
        }
    }
    dataset = dataset.usable();
}

} // namespace nasion
