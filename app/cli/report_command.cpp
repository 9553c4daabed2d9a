#include "app/cli/age_option.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/analysis/coma/stretches.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/engine/cached_analysis.h"
#include "core/engine/create_analyses.h"
#include "core/recording/derivation.h"
#include "core/review/export_recording.h"
#include "ui/report/write_report.h"

namespace nasion::cli {
namespace {

struct ReportOptions {
    QString file;
    QString out;
    QString age;
    int mostTracePages = defaultMostTracePages;
    bool clockTime = false;
};

int runReport(const ReportOptions& options) {
    if (options.mostTracePages < 0)
        throw UsageError(Tr::tr("--trace-pages must be 0 or more"));
    const std::optional<double> ageYears = parseAgeOption(options.age);
    const Progress progress = consoleProgress(options.file);
    ReviewedRecording reviewed = openWithSoundReview(options.file, progress.part(0, 0.1));
    if (ageYears)
        reviewed.recording.ageYears = ageYears;
    requireExportTarget(options.out, reviewed.recording);
    // A folder that cannot be written is better found before a day of EEG is analysed.
    { const PendingFile probe(options.out); }

    ReportContent content{reviewed.recording, reviewed.review, {}, {}};
    content.settings.montage = firstMontageFor(reviewed.recording);
    content.settings.clockTime = options.clockTime;
    content.mostTracePages = options.mostTracePages;
    for (AnalysisResult& result :
         runAnalysesCached(withStretchMarks(reviewed.recording, reviewed.review),
                           createAnalyses(defaultAnalysisIds()), progress.part(0.1, 1)))
        content.results.push_back(std::make_shared<const AnalysisResult>(std::move(result)));

    writeReport(options.out, content);
    return 0;
}

} // namespace

Command reportCommand() {
    const auto options = std::make_shared<ReportOptions>();
    return {"report",
            Tr::tr("Write a PDF of a recording's review and findings"),
            {{"FILE", &options->file, Tr::tr("An EDF or BDF recording"), true},
             {"--out", &options->out, Tr::tr("The PDF"), true},
             {"--trace-pages", &options->mostTracePages,
              Tr::tr("How many accepted findings get a page of trace at most (default: %1)")
                  .arg(defaultMostTracePages)},
             ageArgument(options->age),
             {"--clock", &options->clockTime, Tr::tr("Give times by the clock")}},
            [options] { return runReport(*options); },
            true};
}

} // namespace nasion::cli
