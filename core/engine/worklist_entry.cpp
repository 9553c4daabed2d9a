#include "core/engine/worklist_entry.h"

#include "core/analysis/analysis_kinds.h"
#include "core/analysis/reconcile/reconcile.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/engine/cached_analysis.h"
#include "core/recording/open_recording.h"
#include "core/review/reviewed_recording.h"

namespace nasion {

WorklistEntry surveyRecording(const QString& path) {
    WorklistEntry entry{path};
    try {
        const Recording recording = openRecordingHeader(path, UnitRepair::Off);
        entry.start = recording.start;
        entry.durationSeconds = recording.durationSeconds();
        entry.review = reviewSummary(recording).status;
    } catch (const Error& problem) {
        entry.error = problem.message();
    }
    return entry;
}

WorklistEntry analyseForWorklist(const QString& path, const Analyses& analyses, const Progress& progress) {
    WorklistEntry entry = surveyRecording(path);
    try {
        const ReviewedRecording reviewed = openReviewed(path, progress.silent());
        entry.durationSeconds = reviewed.recording.durationSeconds();
        entry.remarks = reviewed.warnings;
        const std::vector<AnalysisResult> results = runAnalysesCached(reviewed.recording, analyses, progress);
        const Reconciled reconciled = reconcile(results, {.decisions = reviewed.review.decisions});
        for (int place = 0; place < std::ssize(results); ++place) {
            const AnalysisResult& result = results[place];
            if (!raisesFindings(result.info))
                continue;
            if (result.state != AnalysisState::Complete) {
                entry.remarks.append(
                    Tr::tr("%1: not analysed, because %2.").arg(result.info.title, result.whyNot));
                continue;
            }
            auto& count = result.info.id == "seizure" ? entry.seizures
                          : result.info.id == "spike" ? entry.spikes
                                                      : entry.otherFindings;
            count = count.value_or(0) + reconciled.rowCount(place);
            if (result.info.id == "abnormal" && result.summary["probability"].isDouble())
                entry.abnormalProbability = result.summary["probability"].toDouble();
        }
        entry.analysed = true;
    } catch (const Error& problem) {
        entry.error = problem.message();
    }
    return entry;
}

} // namespace nasion
