#include "core/engine/archive.h"

#include "core/analysis/coma/stretches.h"
#include "core/analysis/run_analyses.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/base/version.h"
#include "core/engine/result_cache.h"
#include "core/engine/result_files.h"
#include "core/recording/find_recordings.h"
#include "core/recording/patient.h"
#include "core/review/reviewed_recording.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QDir>
#include <QSet>

#include <mutex>

namespace nasion {
namespace {

/// Puts as many folder names before each repeated stem as it takes to tell them apart. Files that differ
/// only in their suffix or their case get a number.
void makeStemsUnique(std::vector<ArchiveItem>& items) {
    std::map<QString, std::vector<ArchiveItem*>> byStem;
    for (ArchiveItem& item : items)
        byStem[item.stem.toLower()].push_back(&item);
    for (const auto& [stem, namesakes] : byStem) {
        const auto foldersOf = [](const ArchiveItem* item, int depth) {
            return QFileInfo(item->path).absolutePath().section('/', -depth).replace('/', '_');
        };
        const auto distinctAt = [&group = namesakes, foldersOf](int depth) {
            QSet<QString> prefixes;
            for (const ArchiveItem* item : group)
                prefixes.insert(foldersOf(item, depth));
            return prefixes.size();
        };
        constexpr int deepest = 8;
        const auto most = namesakes.size() > 1 ? distinctAt(deepest) : 1;
        if (most == 1)
            continue;
        int depth = 1;
        while (distinctAt(depth) < most)
            ++depth;
        for (ArchiveItem* item : namesakes)
            item->stem.prepend(foldersOf(item, depth) + "_");
    }
    QSet<QString> taken;
    for (ArchiveItem& item : items) {
        const QString wanted = item.stem;
        for (int number = 2; taken.contains(item.stem.toLower()); ++number)
            item.stem = wanted + "-" + QString::number(number);
        taken.insert(item.stem.toLower());
    }
}

QString runKeyOf(const Recording& recording, const Analyses& analyses, const Review& review) {
    QByteArray facts;
    QDataStream stream(&facts, QIODevice::WriteOnly);
    stream << programVersion() << analysedIdentityOf(recording)
           << QFileInfo(recording.path).lastModified().toMSecsSinceEpoch();
    for (const TimeSpan& stretch : stretchMarksIn(recording))
        stream << stretch.onsetSeconds << stretch.durationSeconds;
    for (const auto& analysis : analyses) {
        const AnalysisInfo info = analysis->info();
        stream << info.id << info.version << info.card.ages.youngestYears << info.card.ages.oldestYears;
    }
    for (const Decision& decision : review.decisions)
        stream << decision.id << int(decision.verdict) << decision.label;
    return QCryptographicHash::hash(facts, QCryptographicHash::Md5).toHex();
}

} // namespace

std::vector<ArchiveItem> listArchive(const QStringList& inputs) {
    std::vector<ArchiveItem> items;
    QSet<QString> seen;
    for (const QString& input : inputs) {
        const QStringList paths = QFileInfo(input).isDir() ? findRecordings(input) : QStringList{input};
        if (paths.isEmpty())
            throw Error(input, Tr::tr("there is no EDF or BDF file in this folder"));
        const auto ages = QFileInfo(input).isDir() ? listedAges(input) : QHash<QString, ListedAge>();
        for (const QString& path : paths) {
            const QFileInfo file(path);
            if (!seen.contains(file.absoluteFilePath()))
                items.push_back(
                    {path, file.completeBaseName(), ages.value(file.canonicalFilePath(), ages.value({}))});
            seen.insert(file.absoluteFilePath());
        }
    }
    makeStemsUnique(items);
    return items;
}

ArchiveOutcome ArchiveRun::analyse(const ArchiveItem& item, const Progress& progress) const {
    ArchiveOutcome outcome{item};
    const ResultFiles files(QDir(outFolder).filePath(item.stem));
    try {
        const ReviewedRecording reviewed = openReviewed(item.path, progress.silent());
        Recording recording = withStretchMarks(reviewed.recording, reviewed.review);
        recording.warnings += reviewed.warnings;
        if (ageYears)
            recording.ageYears = ageYears;
        else if (!ageIn(reviewed.review))
            useListedAge(recording, item.listedAge);
        outcome.ageNote = assumedAgeNote(recording);
        const QString runKey = runKeyOf(recording, analyses, reviewed.review);
        outcome.warnings = recording.warnings;
        outcome.skipped = !redoFinished && files.isComplete(runKey);
        if (outcome.skipped)
            return outcome;
        files.requireReplaceable();
        outcome.results = runAnalyses(recording, analyses, progress);
        makeFolder(outFolder);
        files.write(recording, outcome.results, runKey, reviewed.review.decisions);
        outcome.decisions = reviewed.review.decisions;
    } catch (const Error& problem) {
        outcome.error = problem.message();
    } catch (const std::bad_alloc&) {
        outcome.error = item.path + ": " + Tr::tr("there is not enough memory");
    }
    try {
        if (!outcome.error.isEmpty() && recordFailures)
            files.writeFailure(item.path, outcome.error);
    } catch (const Error&) {
        // The first error is the one to report.
    }
    return outcome;
}

void ArchiveRun::run(std::span<const ArchiveItem> items, const Progress& progress) const {
    if (recordFailures)
        makeFolder(outFolder);
    // A long recording has chunks enough for all threads; short ones run side by side instead.
    constexpr qint64 longRecordingBytes = 16 << 20;
    std::vector<ArchiveItem> shortOnes;
    int doneCount = 0;
    const auto fraction = [&](int count) { return double(count) / double(items.size()); };
    for (const ArchiveItem& item : items) {
        if (items.size() > 1 && QFileInfo(item.path).size() < longRecordingBytes) {
            shortOnes.push_back(item);
            continue;
        }
        onOutcome(analyse(item, progress.part(fraction(doneCount), fraction(doneCount + 1))));
        ++doneCount;
    }
    std::mutex mutex;
    parallelFor(int(shortOnes.size()), [&](int index) {
        const ArchiveOutcome outcome = analyse(shortOnes[index], progress.silent());
        const std::scoped_lock lock(mutex);
        onOutcome(outcome);
        progress.report(fraction(++doneCount));
    });
}

} // namespace nasion
