#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/tr.h"
#include "core/review/export_recording.h"

namespace nasion::cli {
namespace {

struct ExportArguments {
    QString file;
    QString out;
    std::optional<double> fromSeconds;
    std::optional<double> toSeconds;
    bool anonymize = false;
};

int runExport(const ExportArguments& arguments) {
    const double fromSeconds = arguments.fromSeconds.value_or(0);
    if (fromSeconds < 0 || (arguments.toSeconds && *arguments.toSeconds <= fromSeconds))
        throw UsageError(Tr::tr("--from must be 0 or more, and --to must come after it"));
    const Progress progress = consoleProgress(arguments.file);
    const ReviewedRecording reviewed = openWithSoundReview(arguments.file, progress.part(0, 0.1));
    ExportOptions options{.anonymize = arguments.anonymize};
    if (arguments.fromSeconds || arguments.toSeconds)
        options.clip = TimeSpan::between(fromSeconds,
                                         arguments.toSeconds.value_or(reviewed.recording.durationSeconds()));
    std::ranges::for_each(exportRecording(arguments.out, reviewed, options, progress.part(0.1, 1)),
                          printNotice);
    return 0;
}

} // namespace

Command exportCommand() {
    const auto arguments = std::make_shared<ExportArguments>();
    return {"export",
            Tr::tr("Copy a recording or a clip, with its annotations, as EDF+ or BDF+"),
            {{"FILE", &arguments->file, Tr::tr("An EDF or BDF recording"), true},
             {"--out", &arguments->out, Tr::tr("The copy; a name that ends in .bdf gives 24 bits"), true},
             {"--from", &arguments->fromSeconds, Tr::tr("The clip's start, in seconds")},
             {"--to", &arguments->toSeconds, Tr::tr("The clip's end, in seconds")},
             {"--anonymize", &arguments->anonymize, Tr::tr("Remove names, codes, dates and free text")}},
            [arguments] { return runExport(*arguments); }};
}

} // namespace nasion::cli
