#include "core/recording/open_recording.h"
#include "core/recording/page.h"
#include "core/recording/write_edf.h"
#include "tests/fuzz/fuzzer.h"
#include "tests/fuzz/mutations.h"
#include "tests/support/edf_builder.h"

#include <algorithm>
#include <cmath>

namespace nasion::fuzz {
namespace {

void readEachChannel(const Recording& recording) {
    for (int channel = 0; channel < std::ssize(recording.channels); ++channel) {
        const Segment& last = recording.segments.back();
        const qint64 end = last.recordCount * recording.channels[channel].samplesPerRecord;
        const SignalBlock block = recording.read({&channel, 1}, last, end - 20, 40);
        promise(std::ranges::all_of(block.values, [](float value) { return std::isfinite(value); }),
                "samples are finite");
    }
}

void exportFirstSeconds(const Recording& recording) {
    const QString path = scratchPath(recording.format.startsWith("BDF") ? "copy.bdf" : "copy.edf");
    const TimeSpan clip{0, std::min(recording.durationSeconds(), 8.0)};
    if (accepts([&] { writeEdf(path, recording, {}, clip); }))
        promise(accepts([&] { openRecording(path); }), "an export opens");
}

} // namespace

QByteArrayList seeds() {
    test::EdfBuilder plain, banana, mixed, millivolts, biosemi;
    plain.signalList = {{"EEG Fp1-Ref", 8}, {"EEG F7-Ref", 8}};
    banana.signalList.clear();
    for (const char* label : {"Fp1", "F7", "T3", "T5", "O1", "A1", "ECG1", "ECG2"})
        banana.signalList.push_back({label, 16});
    banana.recordCount = 2;
    banana.recordSeconds = "0.1";
    mixed.signalList = {{"Fp1-F7", 20}, {"F7-T7", 10}, {"T7-P7", 5}, {"P7-O1", 20}, {"-", 0}};
    millivolts.signalList = {{"C3", 8, "mV"}, {"EOG", 8, "V"}};
    biosemi.signalList = {{"A1", 8}, {"Status", 8}};
    biosemi.bdf = true;
    test::EdfBuilder annotated = plain;
    annotated.reserved = "EDF+C";
    annotated.patient = "P1 F 02-MAY-1951 Name";
    annotated.description = "Startdate 17-APR-2021 X X X";
    annotated.withAnnotations(
        [](int record) { return test::tal("+" + QByteArray::number(record) + ".5||$+1.25~2|sz@@F7|é|$"); },
        24);
    return {plain.bytes(),
            banana.bytes(),
            mixed.bytes(),
            millivolts.bytes(),
            annotated.bytes(),
            biosemi.bytes(),
            biosemi.withRecordsAt({0, 3}).bytes(),
            mixed.withRecordsAt({0, 1, 5, 7.5}).bytes()};
}

QByteArray mutate(const QByteArray& input, Random& random) {
    // Header fields start at multiples of eight bytes, and must keep their width.
    constexpr int width = 8;
    std::vector<int> numberFields{236, 244};
    for (int start = 168; start + width <= input.size(); start += width) {
        bool isNumber = false;
        input.mid(start, width).trimmed().toDouble(&isNumber);
        if (isNumber)
            numberFields.push_back(start);
    }
    const qsizetype stamp = input.indexOf('+', random.below(int(input.size())));
    const QByteArray number = awkwardNumber(random);
    if (stamp >= 0 && random.chance(0.3))
        return QByteArray(input).replace(stamp + 1, number.size() + 3, number + test::tal("||$"));
    const int start = random.chance(0.2) ? 244 : numberFields[random.below(int(numberFields.size()))];
    return QByteArray(input).replace(start, width, number.leftJustified(width));
}

void exercise(const QByteArray& input) {
    const Recording recording = openRecording(writeScratchFile("input.edf", input));
    const std::vector<Derivation> rows = pageDerivations(recording, firstMontageFor(recording));
    deriveAverageReference(recording, mappableElectrodes(recording));
    for (const double onsetSeconds : {0.0, std::max(0.0, recording.durationSeconds() - 1)})
        accepts([&] { readPage(recording, rows, {onsetSeconds, 10}, {}, 1000); });
    if (!recording.segments.empty())
        readEachChannel(recording);
    exportFirstSeconds(recording);
}

} // namespace nasion::fuzz
