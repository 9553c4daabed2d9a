#include "app/cli/measure_arguments.h"

#include "app/cli/console.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/review/reviewed_recording.h"
#include "core/study/dataset_excerpts.h"

#include <QFileInfo>

namespace nasion::cli {
namespace {

bool namesDataset(const QString& path) {
    const QFileInfo file(path);
    return file.isDir() || QStringList{"tsv", "csv", "txt"}.contains(file.suffix().toLower());
}

} // namespace

std::vector<Argument> MeasureArguments::arguments() {
    return {{"file", &paths, Tr::tr("A recording; or several, a folder or a manifest, for a group"), true},
            {"--from", &fromSeconds, Tr::tr("Start here, in seconds")},
            {"--to", &toSeconds, Tr::tr("End here, in seconds")},
            {"--artefact",
             &artefact,
             Tr::tr("Whether seconds and channels with artefact are left out"),
             false,
             {"reject", "keep"}},
            {"--json", &json, Tr::tr("Print the result as JSON")}};
}

bool MeasureArguments::isGroup() const {
    return paths.size() > 1 || namesDataset(paths.front());
}

TimeSpan MeasureArguments::span() const {
    constexpr double beyondAnyRecording = 1e9;
    const TimeSpan asked = TimeSpan::between(fromSeconds.value_or(0), toSeconds.value_or(beyondAnyRecording));
    if (asked.empty() || asked.onsetSeconds < 0)
        throw UsageError(Tr::tr("--from must be 0 or more, and less than --to"));
    return asked;
}

std::vector<Excerpt> MeasureArguments::excerpts() const {
    std::vector<Excerpt> all;
    for (const QString& path : paths) {
        if (namesDataset(path))
            std::ranges::copy(excerptsOf(openDataset(path)), std::back_inserter(all));
        else
            all.push_back(excerptOfFile(path));
    }
    for (Excerpt& excerpt : all)
        excerpt.span = span();
    return all;
}

void MeasureArguments::withRecording(
    const std::function<void(const Recording&, const TimeSpan&)>& work) const {
    const TimeSpan asked = span();
    const ReviewedRecording opened = openReviewed(paths.front());
    const Recording& recording = opened.recording;
    for (const QString& warning : opened.warnings)
        printNotice(warning);
    try {
        const TimeSpan inside = asked.intersection(recording.span());
        if (recording.segments.empty())
            throw Error(Tr::tr("the file holds no signal"));
        if (inside.empty())
            throw Error(Tr::tr("the recording ends at %1 s").arg(recording.durationSeconds()));
        work(recording, inside);
    } catch (const Error& error) {
        throw Error(paths.front(), error.message());
    }
}

} // namespace nasion::cli
