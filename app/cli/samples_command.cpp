#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/recording/open_recording.h"

#include <array>
#include <charconv>
#include <cstdio>

namespace nasion::cli {
namespace {

struct SamplesOptions {
    QString file;
    int channel = 0;
    bool keepUnits = false;
};

/// Unlike printf, to_chars follows no locale and gives a float's shortest exact digits.
void printSamples(const SignalBlock& block) {
    std::array<char, 128> line{};
    char* const limit = line.data() + line.size() - 2;
    for (int sample = 0; sample < block.sampleCount; ++sample) {
        char* end =
            std::to_chars(line.data(), limit, block.secondsAt(sample), std::chars_format::fixed, 7).ptr;
        *end++ = '\t';
        end = std::to_chars(end, limit, block.values[sample], std::chars_format::fixed).ptr;
        *end++ = '\n';
        std::fwrite(line.data(), 1, end - line.data(), stdout);
    }
}

int runSamples(const SamplesOptions& options) {
    const Recording recording = indexRecording(
        openRecordingHeader(options.file, options.keepUnits ? UnitRepair::Off : UnitRepair::Automatic));
    if (options.channel < 0 || options.channel >= std::ssize(recording.channels))
        throw Error(options.file, Tr::tr("there is no channel %1; it has %2, counted from 0")
                                      .arg(options.channel)
                                      .arg(recording.channels.size()));
    if (recording.segments.empty())
        throw Error(options.file, Tr::tr("the file holds no data"));
    for (const QString& warning : recording.warnings)
        printNotice(options.file + ": " + warning);

    constexpr qint64 samplesPerRead = 1 << 16;
    for (const Segment& segment : recording.segments) {
        const qint64 total = segment.recordCount * recording.channels[options.channel].samplesPerRecord;
        for (qint64 first = 0; first < total; first += samplesPerRead)
            printSamples(recording.read({&options.channel, 1}, segment, first,
                                        int(std::min(samplesPerRead, total - first))));
    }
    return 0;
}

} // namespace

Command samplesCommand() {
    auto options = std::make_shared<SamplesOptions>();
    return {
        "samples",
        Tr::tr("Print one channel: seconds, a tab, and the value (voltages in µV)"),
        {{"file", &options->file, Tr::tr("An EDF or BDF file"), true},
         {"--channel", &options->channel, Tr::tr("Its index, from 0"), true},
         {"--keep-units", &options->keepUnits, Tr::tr("Trust the header's unit even when it seems wrong")}},
        [options] { return runSamples(*options); }};
}

} // namespace nasion::cli
