#include "core/base/files.h"
#include "core/review/read_events.h"
#include "core/review/review_edit.h"
#include "core/review/review_file.h"
#include "core/review/write_events.h"
#include "tests/fuzz/fuzzer.h"
#include "tests/fuzz/mutations.h"
#include "tests/support/edf_builder.h"

#include <QStringEncoder>

#include <array>

namespace nasion::fuzz {
namespace {

constexpr std::array exportFormats{EventFormat::Bids, EventFormat::Szcore, EventFormat::Csv,
                                   EventFormat::MneText};

/// An input's first byte chooses the recording that the rest is imported into, and what its times count from.
Recording recordingFor(int choice) {
    Recording recording;
    recording.path = scratchPath("chb01_03.edf");
    if (choice % 3 != 2)
        recording.start = QDateTime(QDate(2021, 4, 17), QTime(9, 30, 15), Qt::UTC);
    recording.segments = {{{0, choice % 3 == 1 ? 3e5 : 3600}, 0, 1}};
    return recording;
}

QByteArray wfdbSeizure() {
    QByteArray bytes;
    const auto put = [&](int code, int value) {
        bytes.append(char(value)).append(char(code << 2 | value >> 8));
    };
    const QByteArray note = "## time resolution: 256";
    put(22, 0);
    put(63, int(note.size()));
    bytes += note + '\0';
    put(59, 0);
    put(0, 1);
    put(0, 5);
    put(32, 10);
    put(33, 1000);
    put(0, 0);
    return bytes;
}

QByteArray annotationsAlone() {
    test::EdfBuilder file;
    file.signalList.clear();
    file.time = "09.30.20";
    const auto stamped = [](int record) {
        return test::tal("+" + QByteArray::number(record) + "||$+1~2|sz|$");
    };
    return file.withAnnotations(stamped, 16).bytes();
}

void requireStorable(const std::vector<Event>& events) {
    Review review;
    applyEdit(review, importEdit(review, events, "importer"));
    const QString path = writeScratchFile("stored", reviewFileBytes({"print", "name", review}));
    Review stored;
    promise(accepts([&] { stored = readReviewFile(path).review; }), "a review with imported marks loads");
    promise(stored == review, "imported marks are stored as they are");
}

} // namespace

QByteArrayList seeds() {
    QByteArrayList files{
        "Start time;End;Label;Channels\n09:31:00;09:31:30,5;sz;\"F7-T7;F8\"\n9:40 AM;9:41 AM;spike;all\n",
        "Title\nonset (ms),duration,event\n,min,\n\"1,500\",2 s,a\n2500,0:01,b\n,3,total\n",
        "onset,duration,description\n2021-04-17 09:30:20.5,1.5,blink\n17/04/21 09:45,0,note\n",
        ("# version = csv_v1.0.0\nchannel,start_time,stop_time,label,confidence\nF7-T3,1.5,9,fnsz,1\n"
         "T3-T5,1.5,9,fnsz,1\nTERM,9,20,bckg,1\n"),
        ("# MNE-Annotations\n# orig_time : 2021-04-17 09:30:20\n# onset, duration, description, ch_names\n"
         "1,2,caf\\u00e9,F7:T7\n"),
        "version = tse_v1.0.0\n\n0.0 10.5 bckg 1.0\n10.5 20 gnsz 0.9\n",
        ("File Name: chb01_03.edf\nNumber of Seizures in File: 1\nSeizure Start Time: 2996 seconds\n"
         "Seizure End Time: 3036 seconds\n"),
        "Inicio|Fim|Outro\r\n1,5|2,5|convuls\xE3o\r\n",
        QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(u"onset\tlabel\n1\té\n"),
        wfdbSeizure(),
        annotationsAlone()};
    const std::vector<Event> events{{{1.5, 20}, "sz", {"F7-T7"}, 0.9, "=a, \"b\"", "A"}, {{30, 0}, "spike"}};
    for (const EventFormat format : exportFormats) {
        writeEvents(scratchPath("seed"), format, events, recordingFor(0));
        files.append(readFile(scratchPath("seed"), 1 << 20));
    }
    for (QByteArray& file : files)
        file.prepend('\0');
    return files;
}

QByteArray mutate(const QByteArray& input, Random& random) {
    return random.chance(0.2) ? char(random.below(256)) + input.mid(1) : withNumberChanged(input, random);
}

void exercise(const QByteArray& input) {
    const int choice = input.isEmpty() ? 0 : uchar(input[0]);
    const Recording recording = recordingFor(choice);
    const QString path = writeScratchFile(choice >= 240 ? "input.seizures" : "input.txt", input.mid(1));
    const std::vector<Event> events = readEvents(path, recording, TimeOrigin(choice / 3 % 3)).events;
    requireStorable(events);
    writeEvents(scratchPath("export"), exportFormats[choice / 9 % exportFormats.size()], events, recording);
    accepts([&] { readEvents(scratchPath("export"), recording); });
}

} // namespace nasion::fuzz
