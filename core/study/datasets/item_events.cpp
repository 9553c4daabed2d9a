#include "core/base/files.h"
#include "core/base/text_file.h"
#include "core/recording/open_recording.h"
#include "core/review/read_events.h"
#include "core/study/datasets/layouts.h"

#include <QDir>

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

} // namespace

void attachEvents(Dataset& dataset) {
    for (DatasetItem& item : dataset.items) {
        try {
            const QString path = eventFileOf(item);
            if (path.isEmpty())
                continue;
            for (const Event& event : readEvents(path, headerOrName(item.path)).events)
                item.events.push_back({event.span, event.label, event.channels});
        } catch (const Error& problem) {
            dataset.skip(item.path, problem.message());
        }
    }
    dataset = dataset.usable();
}

} // namespace nasion
